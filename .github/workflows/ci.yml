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
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        runtime: [node20, node22, node24, deno, bun]
    steps:
      - uses: actions/checkout@v4
      # This Node only starts npm. The five runtimes are pinned dev dependencies.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Install the tools that some tests compare with
        run: sudo apt-get update && sudo apt-get install -y imagemagick libjxr-tools sqlite3 xz-utils
      - run: npm test -- ${{ matrix.runtime }}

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
            "test:better-sqlite3",
            "api:check",
            "docs:api",
            "test:packaging",
            "test:checkout",
            "test:demos",
            "test:browser",
            "test:bundles",
            "test:ruffle",
            "test:redis",
            "test:ffmpeg",
          ]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - if: contains(fromJSON('["test:ruffle", "test:redis", "test:ffmpeg"]'), matrix.script)
        run: sudo apt-get update && sudo apt-get install -y haxe redis-server ffmpeg flvmeta
      - run: npm run setup && npm run build
      - run: npm run ${{ matrix.script }}
