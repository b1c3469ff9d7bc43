//! Builds the bundled studies and their data into the binary, for `runner init`.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=studies");
    let mut entries = Vec::new();
    for (folder, prefix, ending) in [("studies", "", ".toml"), ("studies/data", "data/", ".csv")] {
        for entry in fs::read_dir(folder)? {
            let name = entry?.file_name().to_string_lossy().into_owned();
            if name.ends_with(ending) {
                entries.push(format!(
                    "(\"{prefix}{name}\", include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{folder}/{name}\"))),\n"
                ));
            }
        }
    }
    entries.sort();
    fs::write(
        PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("examples.rs"),
        format!("&[{}]", entries.concat()),
    )
}
