# shellcheck shell=bash
# Sourced by every script. Each need_ function installs one thing if it is missing, and says so.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

TRUNK_VERSION=0.21.14
# The tool and the library must be the same version.
WASM_BINDGEN_VERSION=$(grep -A1 -x 'name = "wasm-bindgen"' Cargo.lock | tail -1 | cut -d'"' -f2)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/pathlens
export PATHLENS_DIST=${PATHLENS_DIST:-dist}
export PATH=$PWD/node_modules/.bin:$cache/tools/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

say() { printf '==> %s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null; }

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

# shellcheck source=scripts/lib/system.sh
source scripts/lib/system.sh
# shellcheck source=scripts/lib/rust.sh
source scripts/lib/rust.sh

need_node_packages() {
  have npm || need_from_system node
  local version stamp=node_modules/.installed-lock.json
  version=$(node -p process.versions.node)
  ((${version%%.*} >= 20)) || fail "Pathlens needs Node.js 20 or later, and this is $version."
  cmp -s package-lock.json $stamp && return
  say "Installing the packages of package.json into node_modules"
  npm ci --no-audit --no-fund >&2
  cp package-lock.json $stamp
}

# need_python_packages NAME REQUIREMENTS
need_python_packages() {
  local folder=$cache/$1 wanted=$2
  if ! cmp -s "$wanted" "$folder/installed.txt"; then
    python3 -c 'import ensurepip' 2>/dev/null || need_from_system python
    say "Installing $(xargs <"$wanted") into $folder"
    python3 -m venv --clear "$folder"
    "$folder/bin/pip" install --quiet --disable-pip-version-check --requirement "$wanted" >&2
    cp "$wanted" "$folder/installed.txt"
  fi
  PATH=$folder/bin:$PATH
}

need_linters() { need_python_packages linters scripts/lib/linters.txt; }

# playwright.config.ts and the Firefox and WebKit tests look in the same places.
need_browser() {
  [[ -n ${PATHLENS_CHROMIUM:-} ]] || have google-chrome || have chromium || have chromium-browser ||
    need_from_system chromium
}

need_other_browsers() {
  [[ -n ${PATHLENS_FIREFOX:-} ]] || have firefox-esr || have firefox || need_from_system firefox
  [[ -n ${PATHLENS_WEBKIT:-} ]] || { have WebKitWebDriver && have xvfb-run; } || need_from_system webkit
}

is_installed() { [[ $("$1" --version 2>/dev/null) == "$1 $2" ]]; }

# compile_tool CRATE PROGRAM VERSION [OPTION...]
compile_tool() {
  local crate=$1 program=$2 version=$3
  say "Compiling $crate $version into $cache/tools (a few minutes, once)"
  # A lightly optimised tool compiles much sooner, and is fast enough.
  CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_OPT_LEVEL=1 \
    cargo install --force --root "$cache/tools" --bin "$program" "$crate@$version" "${@:4}"
  hash -r
}

# conda-forge has Trunk ready built, which saves compiling it. Returns false if that build cannot be had.
fetch_trunk() {
  local conda folder=$cache/tools/trunk
  conda=$(command -v micromamba || command -v conda) || return
  say "Installing Trunk $TRUNK_VERSION from conda-forge into $folder"
  rm -rf "$folder"
  "$conda" create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "trunk=$TRUNK_VERSION" >&2 &&
    mkdir -p "$cache/tools/bin" && ln -sf ../trunk/bin/trunk "$cache/tools/bin/trunk" && hash -r &&
    is_installed trunk $TRUNK_VERSION
}

need_wasm_bindgen() {
  is_installed wasm-bindgen "$WASM_BINDGEN_VERSION" && return
  # Only the crates that read and write WebAssembly need to be fast. The default features add TLS, for a test runner.
  local crate options=(--no-default-features --config profile.release.opt-level=0)
  for crate in walrus wasmparser wasm-encoder; do
    options+=(--config "profile.release.package.$crate.opt-level=1")
  done
  compile_tool wasm-bindgen-cli wasm-bindgen "$WASM_BINDGEN_VERSION" "${options[@]}"
}

need_build_tools() {
  need_node_packages
  need_rust
  is_installed trunk $TRUNK_VERSION || fetch_trunk || compile_tool trunk trunk $TRUNK_VERSION --locked
  need_wasm_bindgen
  # Trunk runs offline, so that it takes wasm-bindgen and wasm-opt from PATH and downloads nothing.
  cargo fetch --locked
}

# Returns true if the arguments are --dev, and false if there are none.
asks_for_dev() {
  [[ $* == "" || $* == --dev ]] || fail "Usage: $0 [--dev]"
  [[ $* == --dev ]]
}
