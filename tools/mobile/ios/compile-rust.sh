#!/usr/bin/env bash
# Xcode's build phase: the game's own binary is the app's executable.
set -euo pipefail
cd "$SRCROOT/../../.."

case "$PLATFORM_NAME" in
    iphoneos) target=aarch64-apple-ios ;;
    iphonesimulator) target=aarch64-apple-ios-sim ;;
    *) echo "error: Hexfront is not built for $PLATFORM_NAME" >&2; exit 1 ;;
esac

# Xcode points PATH and SDKROOT at iOS, but build scripts have to be linked for the Mac.
export PATH="$HOME/.cargo/bin:/opt/homebrew/bin:/usr/local/bin:/usr/bin:/bin"
unset SDKROOT
cargo build --locked --release --bin hexfront --target "$target" --target-dir target
cp "target/$target/release/hexfront" "$TARGET_BUILD_DIR/$EXECUTABLE_PATH"
