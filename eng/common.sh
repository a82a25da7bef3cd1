# shellcheck shell=bash
# Shared by the scripts in this folder.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

# install_packages PACKAGE...: installs Debian packages, and says so. Returns 1 where it cannot.
install_packages() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-true}" >/dev/null; then
    echo "Missing, and cannot be installed from here: $*. Install the like with your package manager." >&2
    return 1
  fi
  echo "Installing with apt-get, since missing: $*" >&2
  local log
  log=$(
    "${as_root[@]}" apt-get update -qq 2>&1 || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" 2>&1 </dev/null
  ) || { echo "$log" >&2; return 1; }
}

has_libz3() {
  [ -n "${TROPCERT_LIBZ3:-}" ] || { PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null || true; } | grep 'libz3\.so' >/dev/null
}

# need PROGRAM:PACKAGE...: installs Z3, and the package of each program that is missing.
need() {
  local missing=() pair
  # The library's .NET binding is for x64; elsewhere the z3 program takes its place.
  if [ "$(uname -sm)" = "Linux x86_64" ]; then has_libz3 || missing+=(libz3-4); else set -- z3:z3 "$@"; fi
  for pair in "$@"; do
    command -v "${pair%%:*}" >/dev/null || missing+=("${pair#*:}")
  done
  [ ${#missing[@]} = 0 ] || install_packages "${missing[@]}"
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
  local log
  log=$("$@" 2>&1 </dev/null) || { echo "$log" >&2; return 1; }
}

# Builds artifacts/tropcert/tropcert, unless it is newer than every source.
build_program() {
  local stamp="$root/artifacts/tropcert/.built"
  local sources=("$root"/{src,eng,Directory.*.props} "$root"/specs/{lemmas.claims,coq/Definitions.v,coq/Language.v})
  if [ ! -e "$stamp" ] || [ -n "$(find "${sources[@]}" \( -name bin -o -name obj \) -prune -o -type f -newer "$stamp" -print)" ]; then
    echo "Building tropcert..." >&2
    quietly dotnet build "$root/src/TropCert.Cli" -c Release -o "$root/artifacts/tropcert" && touch "$stamp"
  fi
}
