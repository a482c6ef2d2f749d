//! Watches the embedded files, and tells the tests which outside packs this machine has.

use std::{env, path::Path};

fn main() {
    println!("cargo::rerun-if-changed=assets");
    println!("cargo::rerun-if-changed=data");
    locate("has_shared", "HEXFRONT_SHARED", "../shared", "classic");
    locate(
        "has_lgeneral",
        "HEXFRONT_LGENERAL",
        "/usr/share/games/lgeneral",
        "scenarios",
    );
}

/// Hands the folder to the tests as `variable`, and sets `cfg` if it holds `content`.
fn locate(cfg: &str, variable: &str, usual: &str, content: &str) {
    let folder = env::var(variable).unwrap_or_else(|_| usual.into());
    println!("cargo::rerun-if-env-changed={variable}");
    println!("cargo::rustc-env={variable}={folder}");
    println!("cargo::rustc-check-cfg=cfg({cfg})");
    if Path::new(&folder).join(content).is_dir() {
        println!("cargo::rustc-cfg={cfg}");
    }
}
