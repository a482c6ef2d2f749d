#!/usr/bin/env bash
# Lays a built game out in FOLDER, as that system's download holds it. See docs/desktop.md.
set -euo pipefail
here="$(cd "$(dirname "$0")" && pwd)"
root="$here/../.."

fail() {
    echo "error: $1" >&2
    echo "usage: $0 linux|macos|windows PROGRAM FOLDER" >&2
    exit 2
}

[ $# = 3 ] || fail "three arguments are needed"
system="$1"
program="$2"
folder="$3"
[ -f "$program" ] || fail "$program is not a file"

put() {
    mkdir -p "$(dirname "$folder/$2")"
    cp "$1" "$folder/$2"
}

case "$system" in
    linux)
        put "$program" bin/hexfront
        put "$here/hexfront.desktop" share/applications/hexfront.desktop
        put "$here/hexfront.png" share/icons/hicolor/256x256/apps/hexfront.png
        documents=share/doc/hexfront
        ;;
    macos)
        put "$program" Hexfront.app/Contents/MacOS/hexfront
        put "$here/hexfront.icns" Hexfront.app/Contents/Resources/hexfront.icns
        version="$(sed -n 's/^version = "\(.*\)"$/\1/p' "$root/Cargo.toml")"
        sed "s/@VERSION@/$version/" "$here/Info.plist" >"$folder/Hexfront.app/Contents/Info.plist"
        documents=Hexfront.app/Contents/Resources
        ;;
    windows)
        put "$program" hexfront.exe
        documents=.
        ;;
    *) fail "no system is called $system" ;;
esac

for document in LICENSE-APACHE LICENSE-MIT docs/credits.md; do
    put "$root/$document" "$documents/$(basename "$document")"
done
