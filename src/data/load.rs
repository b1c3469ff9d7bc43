//! One source, from its keys to its data sets.

use super::keys::{Layout, SourceKind};
use super::kinds::{degradation, lifetimes, nevada, outages, repairs, specimens};
use super::layout::reader::Reader;
use super::layout::selection;
use super::problems::Problems;
use super::request::Request;
use super::review::{CHECKS, review};
use super::sheets::open::open;
use crate::findings::{Source, accept};
use crate::flow::{Grouped, Product};

pub struct Loaded {
    pub source: Source,
    pub products: Grouped<Product>,
    pub headers: Vec<String>,
    /// Whether it has dates or durations, which make hours the unit of a study that states none.
    pub needs_a_clock: bool,
}

pub fn load(request: &Request) -> Result<Loaded, Problems> {
    let keys = request.keys;
    review(keys, &request.path)?;

    let mut reader = Reader::new(request, open(request)?);
    selection::apply(&mut reader)?;

    let products = match keys.kind {
        SourceKind::Lifetimes if keys.layout() == Layout::Nevada => nevada::read(&mut reader)?,
        SourceKind::Lifetimes => lifetimes::read(&mut reader)?,
        SourceKind::Degradation => degradation::read(&mut reader)?,
        SourceKind::Outages => outages::read(&mut reader)?,
        SourceKind::Repairs => repairs::read(&mut reader)?,
        SourceKind::Specimens => specimens::read(&mut reader)?,
    };
    reader.note_roles();

    let checks = &mut reader.source.checks;
    debug_assert!(checks.keys().all(|name| CHECKS.contains(name)));
    accept(checks, &keys.accept);

    Ok(Loaded {
        source: reader.source,
        products,
        headers: reader.table.headers,
        needs_a_clock: reader.needs_a_clock,
    })
}
