#!/usr/bin/env bash
# Builds an APK. See docs/mobile.md for what it needs, and for the key that signs it.
set -euo pipefail
shell="$(cd "$(dirname "$0")" && pwd)"
cd "$shell/../../.."

# The crate type is given here because in Cargo.toml it would slow every desktop build.
cargo ndk --target arm64-v8a --platform 26 --output-dir "$shell/jniLibs" \
    rustc --locked --release --lib --crate-type cdylib
gradle --project-dir "$shell" assembleRelease
echo "$shell/app/build/outputs/apk/release/app-release.apk"
