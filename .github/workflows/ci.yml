# This workflow has never been run. .ci/workflow lints it, and what is known to pass is .ci/run.
# Every push is tested and builds the APK. A tag also builds the other downloads, and releases them.
name: CI

on: [push, pull_request]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: dtolnay/rust-toolchain@1.95.0
        with:
          components: clippy, rustfmt
      - uses: Swatinem/rust-cache@v2
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends lgeneral-data lgc-pg \
            xvfb xdotool mesa-vulkan-drivers libvulkan1 libx11-xcb1 libxkbcommon-x11-0 libxcursor1 libxi6 \
            x11-xkb-utils xclip libfontconfig1 fonts-wqy-microhei
      - run: cargo fmt --all --check
      - run: cargo clippy --locked --workspace --all-targets -- -D warnings
      - run: cargo test --workspace
      - if: runner.os == 'Linux'
        run: |
          cargo test --workspace --lib system_fonts -- --ignored
          cargo test --workspace --test window -- --ignored --test-threads=1

  apk:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: dtolnay/rust-toolchain@1.95.0
        with:
          targets: aarch64-linux-android
      - uses: Swatinem/rust-cache@v2
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: gradle/actions/setup-gradle@v5
        with:
          gradle-version: "8.11.1"
      - run: cargo install --locked cargo-ndk
      - env:
          KEYSTORE: ${{ github.ref_type == 'tag' && secrets.ANDROID_KEYSTORE || '' }}
          HEXFRONT_KEYSTORE_PASSWORD: ${{ github.ref_type == 'tag' && secrets.ANDROID_KEYSTORE_PASSWORD || '' }}
        run: |
          if [ -n "$KEYSTORE" ]; then
            export HEXFRONT_KEYSTORE="$RUNNER_TEMP/hexfront.keystore"
            base64 --decode <<<"$KEYSTORE" >"$HEXFRONT_KEYSTORE"
          fi
          ANDROID_NDK_HOME="$ANDROID_NDK_LATEST_HOME" tools/mobile/android/build.sh
          cp tools/mobile/android/app/build/outputs/apk/release/app-release.apk hexfront-android.apk
      - uses: actions/upload-artifact@v6
        with:
          name: android
          path: hexfront-android.apk
          if-no-files-found: error

  desktop:
    if: github.ref_type == 'tag'
    strategy:
      matrix:
        include:
          # The oldest, because a program runs on no older C library than it was built with.
          - { system: linux, os: ubuntu-22.04 }
          - { system: windows, os: windows-latest }
          - { system: macos, os: macos-latest }
    runs-on: ${{ matrix.os }}
    env:
      CARGO_PROFILE_RELEASE_STRIP: symbols
    steps:
      - uses: actions/checkout@v5
      - uses: dtolnay/rust-toolchain@1.95.0
      - if: matrix.system == 'linux'
        run: |
          cargo build --locked --release
          tools/desktop/package.sh linux target/release/hexfront hexfront
          hexfront/bin/hexfront check
          tar -czf hexfront-linux-x86_64.tar.gz hexfront
      - if: matrix.system == 'windows'
        env:
          # So that players need no Visual C++ runtime.
          RUSTFLAGS: -C target-feature=+crt-static
        run: |
          cargo build --locked --release --target x86_64-pc-windows-msvc
          tools/desktop/package.sh windows target/x86_64-pc-windows-msvc/release/hexfront.exe hexfront
          hexfront/hexfront.exe check
          7z a hexfront-windows-x86_64.zip hexfront
      - if: matrix.system == 'macos'
        run: |
          rustup target add aarch64-apple-darwin x86_64-apple-darwin
          cargo build --locked --release --target aarch64-apple-darwin --target x86_64-apple-darwin
          lipo -create -output target/universal target/*-apple-darwin/release/hexfront
          tools/desktop/package.sh macos target/universal hexfront
          codesign --force --sign - hexfront/Hexfront.app
          hexfront/Hexfront.app/Contents/MacOS/hexfront check
          ditto -c -k --keepParent hexfront/Hexfront.app hexfront-macos.zip
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.system }}
          path: hexfront-${{ matrix.system }}*
          if-no-files-found: error

  web:
    if: github.ref_type == 'tag'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: dtolnay/rust-toolchain@1.95.0
        with:
          targets: wasm32-unknown-unknown
      - run: |
          tools/web/build.sh hexfront-web
          zip -r hexfront-web.zip hexfront-web
      - uses: actions/upload-artifact@v6
        with:
          name: web
          path: hexfront-web.zip
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: [test, apk, desktop, web]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: downloads
          merge-multiple: true
      # A tag that was made on GitHub's page for releases has its release already.
      - run: |
          if gh release view "$GITHUB_REF_NAME"; then
            gh release upload "$GITHUB_REF_NAME" downloads/* --clobber
          else
            gh release create "$GITHUB_REF_NAME" downloads/* --verify-tag --generate-notes
          fi
