# shellcheck shell=bash
# What the scripts here share: installing what is missing, and building.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Each need is PROBE:PACKAGE. A probe is a command, a path, a pkg-config module after "@", or "font".
# shellcheck disable=SC2034  # used by the scripts that source this
PLAY_NEEDS=(cc:gcc meson:meson ninja:ninja-build pkg-config:pkg-config @sdl2:libsdl2-dev
  @SDL2_ttf:libsdl2-ttf-dev @SDL2_image:libsdl2-image-dev @yaml-0.1:libyaml-dev
  @expat:libexpat1-dev @zlib:zlib1g-dev @libzstd:libzstd-dev
  @fontconfig:libfontconfig-dev fc-list:fontconfig font:fonts-dejavu-core)
# shellcheck disable=SC2034
TEST_NEEDS=("${PLAY_NEEDS[@]}" @cmocka:libcmocka-dev @jansson:libjansson-dev Xvfb:xvfb
  xdotool:xdotool parallel:parallel script:bsdutils yq:yq
  jsonschema:python3-jsonschema setfacl:acl @x11:libx11-dev @xkbcommon:libxkbcommon-dev
  setxkbmap:x11-xkb-utils)
# shellcheck disable=SC2034
LINT_NEEDS=("${TEST_NEEDS[@]}" clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck)
# shellcheck disable=SC2034
COMPARE_NEEDS=("${PLAY_NEEDS[@]}" gcc:gcc clang:clang)

is_present() {
  case $1 in
    font) [ -n "$(fc-list 2>/dev/null)" ] ;;
    @*) pkg-config --exists "${1#@}" 2>/dev/null ;;
    /*) [ -e "$1" ] ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

install_missing() {
  local need missing=() as_root=()
  for need in "$@"; do
    is_present "${need%%:*}" || missing+=("${need#*:}")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "Please install these, or your system's equivalents, and run this again:" >&2
    printf '  %s\n' "${missing[@]}" >&2
    exit 1
  fi
  if [ "$(id -u)" -ne 0 ]; then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
      exit 1
    fi
    as_root=(sudo)
  fi
  echo "Installing${as_root:+ with sudo}: ${missing[*]}"
  # One unreachable source fails an update, and the install may well work without it.
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends libc6-dev "${missing[@]}" >/dev/null
}

# Runs a command, showing its output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || {
    echo "$output" >&2
    return 1
  }
}

# configure FOLDER [MESON OPTIONS...]
configure() {
  local folder=$1 pch=true
  shift
  if [ ! -f "$folder/build.ninja" ]; then
    # Precompiled headers speed a build up, but ccache, which does more, cannot cache with them.
    if is_present ccache && [ -z "${CCACHE_DISABLE:-}" ]; then pch=false; fi
    quietly meson setup "$folder" "$ROOT" -Db_pch=$pch "$@"
  elif [ $# -gt 0 ]; then
    quietly meson configure "$folder" "$@"
  fi
}

install_sanitizers() {
  install_missing clang:clang ld.lld:lld
  install_missing "$(clang --print-runtime-dir)/libclang_rt.fuzzer-$(uname -m).a:libclang-rt-dev" \
    /usr/share/doc/libomp-dev:libomp-dev
}

# configure_sanitized FOLDER COVERAGE_FLAG [MESON OPTIONS...]
# A build under AddressSanitizer and UndefinedBehaviorSanitizer, with counters for libFuzzer.
configure_sanitized() {
  install_sanitizers
  CC=clang CC_LD=lld configure "$1" -Doptimization=1 -Ddebug=false -Db_lundef=false \
    -Db_sanitize=address,undefined "-Dc_args=$2 -gline-tables-only -fno-sanitize-recover=all" "${@:3}"
}

# The tests and the quick fuzz share this one.
configure_build_sanitize() {
  install_missing "${TEST_NEEDS[@]}"
  configure_sanitized "$ROOT/build-sanitize" -fsanitize-coverage=inline-8bit-counters,pc-table \
    -Dtests=enabled
}

# splice_tables PAGE TABLES
# In both, a table follows a line "<!-- table: NAME -->". Those of TABLES replace the page's.
splice_tables() {
  local page
  page=$(echo "$2" | awk '
    NR == FNR { if (/^<!-- table: /) name = $3; else table[name] = table[name] $0 "\n"; next }
    replacing && /^\|/ { next }
    { print; replacing = /^<!-- table: / && $3 in table }
    replacing { printf "%s", table[$3] }' - "$1")
  echo "$page" >"$1"
  echo "$2" | grep -v '^<!--'
}
