name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# A new run cancels an older one of the same branch, so that a slow, older run cannot publish last.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        stage: [lint, rust, browser]
    # A fixed system and compiler, so that a renamed package or a new lint cannot stop a deploy.
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    env:
      STAGE: ${{ matrix.stage }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: |
          rustup toolchain install 1.95.0 --profile minimal --component clippy,rustfmt
          rustup default 1.95.0
      # The scripts never call sudo.
      - if: matrix.stage == 'browser'
        run: sudo apt-get update && sudo apt-get install --no-install-recommends webkit2gtk-driver xvfb xauth
      # The tools take minutes to build and seldom change, so they have a cache of their own.
      - if: matrix.stage == 'browser'
        id: tools
        run: |
          source scripts/lib/setup.sh
          echo "versions=$TRUNK_VERSION-$WASM_BINDGEN_VERSION" >>"$GITHUB_OUTPUT"
      - if: matrix.stage == 'browser'
        uses: actions/cache@v6
        with:
          path: ~/.cache/pathlens/tools
          key: tools-ubuntu-24.04-${{ steps.tools.outputs.versions }}
      - uses: actions/cache@v6
        with:
          path: |
            ~/.cargo/registry
            ~/.npm
            target
          key: ${{ matrix.stage }}-${{ hashFiles('Cargo.lock', 'Cargo.toml', 'package-lock.json', '.github/workflows/pages.yml') }}
          restore-keys: ${{ matrix.stage }}-
      - run: scripts/test "$STAGE"
      # The browser stage leaves the site that it tested in dist/.
      - if: matrix.stage == 'browser'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
