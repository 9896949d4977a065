name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

jobs:
  installer:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            app: release/win-unpacked/Trapline.exe
          - os: macos-latest
            app: release/mac-arm64/Trapline.app/Contents/MacOS/Trapline
          - os: ubuntu-latest
            app: release/linux-unpacked/trapline
            display: xvfb-run --auto-servernum
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci
      - run: npm run installer
      - name: Start the window and plan the example
        run: ${{ matrix.display }} node scripts/start-window.js ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ matrix.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: installer
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" Trapline-* --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
