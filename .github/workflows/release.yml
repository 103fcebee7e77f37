# A tag `vVERSION` makes a draft release with an archive and a wheel for each system, after the tests pass there.
name: Release

on:
  push:
    tags: ["v[0-9]*"]
  # Builds and tests, and releases nothing unless it is started on a tag.
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    name: ${{ matrix.target }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: x86_64-unknown-linux-gnu, runner: ubuntu-24.04 }
          - { target: aarch64-unknown-linux-gnu, runner: ubuntu-24.04-arm }
          - { target: aarch64-apple-darwin, runner: macos-15 }
          - { target: x86_64-apple-darwin, runner: macos-15-intel }
          - { target: x86_64-pc-windows-msvc, runner: windows-2025 }
    env:
      TARGET: ${{ matrix.target }}
      # The programs then need no C library of the system's.
      CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUSTFLAGS: -C target-feature=+crt-static
      CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUSTFLAGS: -C target-feature=+crt-static
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"

      - name: Install the tools
        run: |
          rustup toolchain install stable --profile minimal --target "$TARGET" --no-self-update
          rustup default stable
          python -m pip install 'maturin~=1.9'

      - name: Hold the tag to the crate's version
        run: |
          version=$(cargo pkgid | sed 's/.*[#@]//')
          if [ "$GITHUB_REF_TYPE" = tag ] && [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error file=Cargo.toml::the version is $version, but the tag is $GITHUB_REF_NAME"
            exit 1
          fi
          echo "ARCHIVE=pleach-$version-$TARGET" >>"$GITHUB_ENV"

      - name: Test
        run: cargo test --locked --no-fail-fast --target "$TARGET"

      - name: Build the wheel
        run: |
          maturin build --locked --release --target "$TARGET" --out dist
          # A static program runs whichever C library the system has, but pip goes by the tag.
          if [ "$RUNNER_OS" = Linux ]; then
            python -m pip install wheel
            python -m wheel tags --remove --platform-tag "+musllinux_1_1_${TARGET%%-*}" dist/*.whl
          fi

      - name: Install the wheel, and merge with it
        run: |
          python -m venv installed
          if [ "$RUNNER_OS" = Windows ]; then programs=installed/Scripts; else programs=installed/bin; fi
          "$programs/python" -m pip install --no-index dist/*.whl
          bash .ci/merge-with "$programs"

      - name: Pack the wheel's programs as an archive
        run: |
          python -m zipfile --extract dist/*.whl unpacked
          mv unpacked/*.data/scripts "$ARCHIVE"
          chmod +x "$ARCHIVE"/*
          bash .ci/merge-with "$ARCHIVE"
          cp README.md LICENSE-* "$ARCHIVE"
          if [ "$RUNNER_OS" = Windows ]; then
            python -m zipfile --create "dist/$ARCHIVE.zip" "$ARCHIVE"
          else
            tar -czf "dist/$ARCHIVE.tar.gz" "$ARCHIVE"
          fi

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: dist
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          merge-multiple: true

      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum pleach-* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes pleach-* SHA256SUMS
