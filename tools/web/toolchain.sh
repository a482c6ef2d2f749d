# Sourced. Defines `web_cargo`, a Cargo that can build for $target, and the `web_clippy` that goes with it.

if [ -d "$(rustc --print target-libdir --target "$target")" ]; then
    web_clippy=clippy-driver
    web_cargo() { cargo "$@"; }
elif [ -x /usr/bin/cargo ] && [ -d "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library" ]; then
    web_clippy=/usr/bin/clippy-driver
    # Debian's toolchain can build its own standard library. The linker is rustup's.
    web_cargo() {
        CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="$(rustc --print target-libdir)/../bin/rust-lld" \
            RUSTC_BOOTSTRAP=1 RUSTC=/usr/bin/rustc /usr/bin/cargo -Zbuild-std=std,panic_abort "$@"
    }
else
    echo "error: Rust cannot build for browsers yet. Run: rustup target add $target" >&2
    echo "Where that is not possible, install Debian's rustc-web, cargo-web and rust-web-src." >&2
    exit 1
fi
