//! The tags of the XML files within a workbook.

use quick_xml::events::attributes::Attribute;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, escape};
use std::io::{Cursor, Read};
use zip::ZipArchive;

/// One file of a zip archive, whatever the letter case of its name.
pub fn unzip(bytes: &[u8], name: &str) -> Option<String> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let is_it = |own: &str| own.replace('\\', "/").eq_ignore_ascii_case(name);
    let index = archive
        .file_names()
        .position(|own| own.is_ok_and(|own| is_it(&own)))?;

    let mut xml = Vec::new();
    archive.by_index(index).ok()?.read_to_end(&mut xml).ok()?;
    Some(String::from_utf8_lossy(&xml).into_owned())
}

/// Events up to the end or to a fault. This is no stricter than calamine, so that it sees whatever
/// calamine would go on to unfold.
pub fn events(xml: &str) -> impl Iterator<Item = Event<'_>> {
    let mut reader = Reader::from_str(xml);
    let config = reader.config_mut();
    config.check_end_names = false;
    config.allow_unmatched_ends = true;
    config.allow_dangling_amp = true;
    config.expand_empty_elements = true;

    std::iter::from_fn(move || {
        reader
            .read_event()
            .ok()
            .filter(|event| *event != Event::Eof)
    })
}

pub fn tags(xml: &str) -> impl Iterator<Item = BytesStart<'_>> {
    events(xml).filter_map(|event| match event {
        Event::Start(tag) => Some(tag),
        _ => None,
    })
}

pub fn attributes<'a>(tag: &'a BytesStart) -> impl Iterator<Item = Attribute<'a>> {
    let mut attributes = tag.attributes();
    attributes.with_checks(false);
    attributes.flatten()
}

/// By its name without a prefix.
pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = attributes(tag).find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(escape::unescape(&found.value).ok()?.into_owned())
}

pub fn number(tag: &BytesStart, name: &str) -> Option<usize> {
    attribute(tag, name)?.parse().ok()
}

pub fn is_set(tag: &BytesStart, name: &str) -> bool {
    matches!(attribute(tag, name).as_deref(), Some("1" | "true"))
}
