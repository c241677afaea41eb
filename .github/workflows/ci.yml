# This workflow has not been run on GitHub. Its steps call the same npm scripts as .ci/run.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: "1"

jobs:
  test:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        runtime: [node20, node22, node24, deno, bun]
    steps:
      - uses: actions/checkout@v7
      # This Node only starts npm. The five runtimes are pinned dev dependencies.
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - name: Install the tools that some tests compare with
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y acl imagemagick libjxr-tools lsof sqlite3 xz-utils
      - run: npm test ${{ matrix.runtime }}

  windows:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: npm start
      - run: npm run setup
      - run: npm run check -- windows

  check:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        script:
          [
            lint,
            typecheck,
            size,
            "check -- better-sqlite3",
            "api:check",
            "docs:api",
            "check -- packaging",
            "check -- checkout",
            "check -- demos",
            "check -- browser",
            "check -- bundles",
            "check -- ruffle",
            "check -- royale",
            "check -- redis",
            "check -- ffmpeg",
          ]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - if: contains(fromJSON('["check -- ruffle", "check -- redis", "check -- ffmpeg", "check -- packaging"]'), matrix.script)
        run: sudo apt-get update && sudo apt-get install -y haxe redis-server ffmpeg flvmeta nginx-light
      - run: npm run setup && npm run build
      - run: npm run ${{ matrix.script }}
