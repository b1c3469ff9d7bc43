//! Builds the bundled studies and their data into the binary, for `runner init`.

use std::{fs, io};

/// A slice of (the name within a new project, the content).
pub fn source() -> io::Result<String> {
    let mut entries = Vec::new();
    for (prefix, ending) in [("", ".toml"), ("data/", ".csv")] {
        for entry in fs::read_dir(format!("studies/{prefix}"))? {
            let name = entry?.file_name().to_string_lossy().into_owned();
            if name.ends_with(ending) {
                let path =
                    format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/studies/{prefix}{name}\")");
                entries.push(format!("(\"{prefix}{name}\", include_str!({path})),\n"));
            }
        }
    }

    entries.sort();
    Ok(format!("&[{}]", entries.concat()))
}
