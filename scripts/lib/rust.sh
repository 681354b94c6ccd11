# shellcheck shell=bash
# Finds a Rust compiler that can build for the browser. Part of setup.sh.

WASM=wasm32-unknown-unknown

need_rust() {
  have cc || need_from_system compiler
  compgen -G "$(rustc --print target-libdir --target $WASM 2>/dev/null)/libstd-*" >/dev/null && return
  # Once Debian's compiler is set up, stay with it: each switch of compiler rebuilds everything.
  if [[ ! -d $(debian_sysroot) ]] && have rustup; then
    say "Adding the $WASM target with rustup"
    rustup target add $WASM && return
    say "rustup could not add it; falling back to Debian's compiler"
  fi
  use_debian_rust
}

need_rust_linters() {
  need_rust
  { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1 && return
  say "Adding clippy and rustfmt with rustup"
  rustup component add clippy rustfmt
}

debian_sysroot() {
  echo "${cache:?}/debian-rust-$(/usr/bin/rustc --version 2>/dev/null | cut -d' ' -f2)"
}

use_debian_rust() {
  if [[ $(system) != debian ]]; then
    fail "Pathlens needs Rust with the $WASM target. Install rustup, then run:" "  rustup target add $WASM"
  fi
  need_apt_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  local llvm sysroot
  llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  need_apt_packages "lld-$llvm"
  sysroot=$(debian_sysroot)
  [[ -d $sysroot ]] || build_sysroot "$sysroot"
  export PATH=$sysroot/bin:$PATH
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$llvm
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--sysroot=$sysroot
}

# Works in a scratch folder and moves the result into place, so an interrupted run leaves no half of one.
build_sysroot() (
  say "Building the $WASM standard library into $1 (a minute or two, once)"
  mkdir -p "$cache"
  scratch=$(mktemp -d "$cache/scratch.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch" || exit
  libraries=sysroot/lib/rustlib/$WASM/lib
  mkdir -p src sysroot/bin $libraries
  touch src/lib.rs
  printf '[package]\nname = "empty"\nedition = "2021"\n' >Cargo.toml
  # Link-time optimisation needs the bitcode.
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    /usr/bin/cargo build --release --target $WASM --target-dir target -Zbuild-std=std,panic_abort
  cp target/$WASM/release/deps/*.{rlib,rmeta} $libraries
  rm $libraries/libempty-*
  ln -s /usr/bin/{cargo,cargo-clippy,cargo-fmt,clippy-driver,rustc,rustdoc,rustfmt} sysroot/bin
  mv sysroot "$1"
)
