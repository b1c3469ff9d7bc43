//! Writes the two parts of the program that are made from other files.

mod catalogue;
mod examples;

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=studies");
    println!("cargo::rerun-if-changed={}", catalogue::FOLDER);
    println!("cargo::rerun-if-changed={}", catalogue::CHINESE_FOLDER);
    println!("cargo::rerun-if-changed={}", catalogue::EXAMPLE);

    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("examples.rs"), examples::source()?)?;
    fs::write(out.join("entries.rs"), catalogue::source()?)?;
    Ok(())
}
