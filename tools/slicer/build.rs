//! Tells the tests whether this machine has the classic sheets.

use std::{env, path::Path};

fn main() {
    // A relative path counts from the workspace's root, as it does for the game's tests.
    let shared = env::var("HEXFRONT_SHARED").unwrap_or_else(|_| "../shared".into());
    let sheets = Path::new("../..").join(shared).join("classic/Images");
    println!("cargo::rerun-if-env-changed=HEXFRONT_SHARED");
    println!("cargo::rustc-env=CLASSIC_SHEETS={}", sheets.display());
    println!("cargo::rustc-check-cfg=cfg(has_shared)");
    if sheets.is_dir() {
        println!("cargo::rustc-cfg=has_shared");
    }
}
