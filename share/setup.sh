# Sourced by share/quickstart, .ci/run and the run scripts in tests: installs what is missing, and builds.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

declare -ra build_packages=(g++ make cmake ninja-build ccache pkg-config libboost-dev libboost-graph-dev
  libboost-program-options-dev libfmt-dev nlohmann-json3-dev libutf8proc-dev)
declare -a test_packages=(libgtest-dev libgmock-dev librapidcheck-dev clang tcc flex libfl-dev bison graphviz autoconf
  automake libreadline-dev git dpkg-dev file zsh vim)
declare -ra bench_packages=(libbenchmark-dev flex re2c bison lemon time)
# Ubuntu has Chromium only as a snap. The test of the page is skipped without it.
if grep -qsx 'ID=debian' /etc/os-release; then test_packages+=(chromium); fi
# On ARM itself, the ordinary tests run the NEON code.
if [[ $(uname -m) == x86_64 ]]; then test_packages+=(g++-aarch64-linux-gnu qemu-user); fi

# install_packages NAME...: installs those that are missing. Where there is no apt, it lists them and goes on.
install_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu. If the build fails, install your system's equivalents of: $*"
    return
  fi
  local -a missing=() as_root=()
  local package installed
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}, ${Provides},\n' | sed -n 's/^installed//p')
  for package in "$@"; do
    [[ $installed == *" $package,"* || $installed == *" $package ("* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing with apt-get: ${missing[*]}"
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo here. Ask an administrator to run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# configure FOLDER [CMAKE-OPTION...]: a folder that plain cmake made keeps its generator.
configure() {
  local folder=$root/$1
  local -a generator=()
  if [[ ! -f $folder/CMakeCache.txt ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
  cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "${@:2}"
}

cores() { getconf _NPROCESSORS_ONLN; }

# build FOLDER [TARGET...]
build() {
  cmake --build "$root/$1" --parallel "$(cores)" ${2:+--target} "${@:2}"
}
