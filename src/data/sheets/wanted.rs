//! What a file is searched for.

use crate::data::keys::{Layout, SourceKeys, SourceKind};
use crate::data::request::Request;
use crate::data::spelling::is_same;
use crate::study::KeyPath;

pub struct Wanted<'a> {
    pub keys: &'a SourceKeys,
    pub path: &'a KeyPath,
    /// Every header that the study would use if the file had it.
    pub headers: Vec<&'a str>,
    /// Those that the source's keys name, which the file must have.
    pub named: Vec<&'a str>,
    /// Lists of headers, of which the file must have one. Each starts with a column that holds
    /// numbers or dates. There are none where every header is a name of the user's own.
    pub forms: Vec<Vec<&'a str>>,
    /// Those that are only ever read as numbers.
    pub numeric: Vec<&'a str>,
}

impl<'a> Wanted<'a> {
    pub fn of(request: &'a Request) -> Self {
        let keys = request.keys;
        let headers_of = |roles: &[&'static str]| -> Vec<&'a str> {
            roles.iter().flat_map(|role| keys.headers(role)).collect()
        };

        let mut named: Vec<&str> = Vec::new();
        for (header, _) in request.named_headers() {
            if !keys.is_added(header) {
                named.push(header);
            }
        }
        let forms = required_roles(keys).iter().map(|roles| headers_of(roles));

        let headers = request.wanted_headers();
        let mut numeric = headers_of(&["time", "value", "lower", "upper", "count", "entry"]);
        numeric.retain(|header| {
            headers
                .iter()
                .filter(|&other| is_same(other, header))
                .count()
                == 1
        });

        Self {
            keys,
            path: &request.path,
            headers,
            named,
            forms: forms.filter(|form| !form.is_empty()).collect(),
            numeric,
        }
    }

    pub fn uses(&self, header: &str) -> bool {
        let is_it = |wanted: &&str| is_same(wanted, header);
        self.keys.layout() != Layout::Long || self.headers.iter().any(is_it)
    }

    pub fn is_numeric(&self, header: &str) -> bool {
        self.numeric.iter().any(|own| is_same(own, header))
    }

    /// Whether `properties` takes this line.
    pub fn is_property(&self, line: usize) -> bool {
        self.keys.properties.values().any(|own| own.0 == line)
    }
}

fn required_roles(keys: &SourceKeys) -> &'static [&'static [&'static str]] {
    match (keys.kind, keys.layout()) {
        (SourceKind::Lifetimes, Layout::Wide) => &[],
        (_, Layout::Nevada) => &[&["shipped"]],
        (SourceKind::Lifetimes, _) => &[
            &["time"],
            &["lower", "upper"],
            &["upper", "lower"],
            &["start", "end"],
        ],
        (SourceKind::Degradation, Layout::Wide) | (SourceKind::Repairs, _) => &[&["time"]],
        (SourceKind::Degradation | SourceKind::Specimens, _) => &[&["time", "value"]],
        (SourceKind::Outages, _) => &[&["start"]],
    }
}
