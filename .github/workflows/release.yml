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
        # Each Mac builds for its own processor, since npm installs native modules only for that.
        os: [windows-latest, macos-latest, macos-15-intel, ubuntu-24.04]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci
      - run: npm run installer
      - name: Install, and plan the example (Windows)
        if: runner.os == 'Windows'
        run: |
          Start-Process (Get-Item release/Trapline-*.exe).FullName -ArgumentList /S -Wait
          node scripts/start-window.js "$env:ProgramFiles/Trapline/Trapline.exe"
      - name: Install, and plan the example (macOS)
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/Trapline-*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/disk"
          ditto "$RUNNER_TEMP/disk/Trapline.app" /Applications/Trapline.app
          hdiutil detach "$RUNNER_TEMP/disk"
          node scripts/start-window.js /Applications/Trapline.app/Contents/MacOS/Trapline
      - name: Plan the example from the AppImage (Linux)
        if: runner.os == 'Linux'
        run: xvfb-run --auto-servernum node scripts/start-window.js release/Trapline-*.AppImage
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
