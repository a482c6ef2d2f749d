//! Watches the embedded files, tells the tests which outside packs this machine has, and gives a
//! Windows program its resources.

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
    if env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "windows") {
        add_windows_resources();
    }
}

/// The icon, and the manifest that keeps a console from opening. The game runs without either.
fn add_windows_resources() {
    println!("cargo::rerun-if-changed=tools/desktop");
    let compiled = winresource::WindowsResource::new()
        .set("ProductName", "Hexfront")
        .set("FileDescription", "Hexfront")
        .set_icon("tools/desktop/hexfront.ico")
        .set_manifest_file("tools/desktop/hexfront.manifest")
        .compile();
    if let Err(error) = compiled {
        println!("cargo::warning=hexfront.exe will have no icon and no manifest: {error}");
    }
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
