#!/usr/bin/env bash
# Builds the game for browsers, as a folder that any web server can serve. See docs/browser.md.
set -euo pipefail
[ $# = 1 ] || { echo "usage: $0 DIR" >&2; exit 2; }
mkdir -p "$1"
folder="$(cd "$1" && pwd)"
cd "$(dirname "$0")/../.."

target=wasm32-unknown-unknown
work="${CARGO_TARGET_DIR:-target}/web"
source tools/web/toolchain.sh

# The crate type is given here because in Cargo.toml it would slow every desktop build.
for package in hexfront hexfront-unpacker; do
    web_cargo rustc --locked --package $package --lib --crate-type cdylib --profile web --target $target --target-dir "$work"
done
cargo run --locked --manifest-path tools/web/bundler/Cargo.toml --target-dir "$work/bundler" -- \
    "$work/$target"/web/{hexfront,hexfront_unpacker}.wasm "$folder"
echo "Serve it with: python3 -m http.server --directory $folder"
