# .ci/run is written for Debian. This runs the tests that need only Node, Git and npm on the other systems.
name: Windows and macOS

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci --no-audit --no-fund
      - name: What goes wrong on Windows only
        if: runner.os == 'Windows'
        run: node scripts/windows/loop.js
      # Tests start sh and its tools, which only Git Bash has on its PATH.
      - run: npm test
        shell: bash
