#!/usr/bin/env bash
# Builds Hexfront.app for the simulator. Any arguments go to xcodebuild instead; see docs/mobile.md.
set -euo pipefail
cd "$(dirname "$0")"
[ $# -gt 0 ] || set -- -sdk iphonesimulator CODE_SIGNING_ALLOWED=NO
xcodebuild -project Hexfront.xcodeproj -target Hexfront -configuration Release "$@" build
