# shellcheck shell=bash
# What comes from the system's own packages: installed where apt has it, and otherwise asked for. Part of setup.sh.

# Prints debian, ubuntu, fedora, arch, macos or other. A derived system counts as what it is derived from.
system() {
  if [[ $(uname) == Darwin ]]; then
    echo macos
    return
  fi
  local names name
  names=" $(sed -nE 's/^ID(_LIKE)?=//p' /etc/os-release 2>/dev/null | xargs || true) "
  for name in ubuntu debian fedora arch other; do
    [[ $names == *" $name "* ]] && break
  done
  echo "$name"
}

need_apt_packages() {
  local package missing=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || fail "Installing system packages needs administrator rights. Run this, then try again:" \
    "  sudo apt-get update && sudo apt-get install --no-install-recommends ${missing[*]}" ${otherwise:+"$otherwise"}
  say "Installing system packages: ${missing[*]}"
  apt-get update -qq >&2
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# need_from_system compiler|node|python|chromium|firefox|webkit
need_from_system() {
  local what debian ubuntu='' fedora='' arch='' macos='' otherwise=''
  case $1 in
  compiler)
    what='a C compiler' debian='gcc libc6-dev' ubuntu=$debian fedora=gcc arch=gcc macos='xcode-select --install'
    ;;
  node)
    what='Node.js 20 or later' debian='nodejs npm' fedora='nodejs npm' arch='nodejs npm' macos='brew install node'
    otherwise='Node.js is also at https://nodejs.org.'
    ;;
  python)
    what='Python 3 with venv' debian='python3 python3-venv' ubuntu=$debian fedora=python3 arch=python
    macos='brew install python'
    ;;
  chromium)
    what='Chromium or Chrome' debian=chromium fedora=chromium arch=chromium macos='brew install --cask google-chrome'
    otherwise='If it is not on PATH, set PATHLENS_CHROMIUM to its program.'
    ;;
  firefox)
    what=Firefox debian=firefox-esr fedora=firefox arch=firefox macos='brew install --cask firefox'
    otherwise='If it is not on PATH, set PATHLENS_FIREFOX to its program.'
    ;;
  webkit)
    what="WebKitGTK's WebKitWebDriver, and xvfb-run" debian='webkit2gtk-driver xvfb xauth' ubuntu=$debian
    otherwise='Set PATHLENS_WEBKIT to that driver if it is not on PATH, or to none to leave WebKit out.'
    ;;
  esac
  local apt='' command=''
  case $(system) in
  debian) apt=$debian ;;
  ubuntu) apt=$ubuntu ;;
  fedora) command=${fedora:+sudo dnf install $fedora} ;;
  arch) command=${arch:+sudo pacman -S $arch} ;;
  macos) command=$macos ;;
  esac
  [[ -n $apt ]] ||
    fail "Pathlens needs $what. Install it, then try again." ${command:+"  $command"} ${otherwise:+"$otherwise"}
  # shellcheck disable=SC2086 # A list of names.
  need_apt_packages $apt
}
