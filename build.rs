//! Rebuilds when a file that `include_dir!` embeds is added, changed or removed.

fn main() {
    println!("cargo::rerun-if-changed=assets");
    println!("cargo::rerun-if-changed=data");
}
