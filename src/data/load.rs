//! One source, from its keys to its data sets.

use super::keys::SourceKind;
use super::kinds::{degradation, lifetimes, outages, repairs};
use super::layout::reader::Reader;
use super::layout::selection;
use super::problems::Problems;
use super::request::Request;
use super::sheets::open::open;
use crate::findings::Source;
use crate::flow::{Grouped, Product};

pub struct Loaded {
    pub source: Source,
    pub products: Grouped<Product>,
    pub headers: Vec<String>,
    pub has_timestamps: bool,
}

pub fn load(request: &Request) -> Result<Loaded, Problems> {
    request.keys.check(&request.path)?;

    let (table, sha256) = open(request)?;
    let mut reader = Reader::new(request, table, sha256)?;
    selection::apply(&mut reader)?;

    let products = match request.keys.kind {
        SourceKind::Lifetimes => lifetimes::read(&mut reader)?,
        SourceKind::Degradation => degradation::read(&mut reader)?,
        SourceKind::Outages => outages::read(&mut reader)?,
        SourceKind::Repairs => repairs::read(&mut reader)?,
    };
    let has_timestamps = products.iter().any(|(_, product)| is_dated_log(product));

    Ok(Loaded {
        source: reader.source,
        products,
        headers: reader.table.headers,
        has_timestamps,
    })
}

fn is_dated_log(product: &Product) -> bool {
    let log = product.outages.as_ref();
    log.is_some_and(|log| log.clock.zone.is_some())
}
