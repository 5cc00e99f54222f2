# shellcheck shell=bash
# The Debian packages that each job needs, and the means to install them. Sourced by ./run and .ci/run.

build_packages=(g++ cmake ninja-build qt6-base-dev qt6-svg-dev qt6-charts-dev libqt6opengl6-dev libgl-dev
    libeigen3-dev libmuparser-dev libcli11-dev libzip-dev zlib1g-dev libfast-float-dev
    qt6-qpa-plugins fonts-dejavu-core fonts-inter pybind11-dev python3-dev python3-numpy)
test_packages=(python3-pytest python3-scipy mypy)
lint_packages=(clang-format clang-tidy flake8 mypy python3-scipy)
fuzz_packages=(clang libclang-rt-dev)
arm64_packages=(g++-aarch64-linux-gnu qemu-user)
packaging_packages=(dpkg-dev file)
bench_packages=(libbenchmark-dev libgsl-dev libspiro-dev python3-scipy)

say() { printf '%s\n' "$*" >&2; }

# Installs those of the named packages that are missing. Without apt it only lists them, and lets CMake find out.
install_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        say "This system has no apt. Batten needs your system's versions of these Debian packages:"
        say "  $*"
        return
    fi

    local package missing=()
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    local as_root=()
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            say "Packages are missing, and there is no sudo. As root, run:"
            say "  apt-get install --no-install-recommends ${missing[*]}"
            exit 1
        fi
        as_root=(sudo)
    fi
    say "Installing: ${missing[*]}"
    "${as_root[@]}" apt-get -qq update >&2 || say "Some package lists could not be updated; trying with the old ones."
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends "${missing[@]}" >/dev/null
}
