# Sourced by the scripts: the Debian packages that each of them needs, and how to install and build.
# Everything here prints to standard error, and leaves standard input alone.

root=$(dirname "$(dirname "$(realpath "${BASH_SOURCE[0]}")")")

build_packages=(g++ cmake ninja-build libgmp-dev libmpfr-dev libflint-dev libcli11-dev libfmt-dev nlohmann-json3-dev
    libtbb-dev libpng-dev)
test_packages=(doctest-dev z3 parallel chromium texlive-latex-base texlive-pictures libxml2-utils
    librsvg2-bin poppler-utils git dpkg-dev file groff-base)
lint_packages=(clang-format clang-tidy libcgal-dev)
bench_packages=(z3 cvc5 libcgal-dev time)

# Exits with 70, so that a failed set-up is never taken for a verdict.
fail() {
    echo "arcproof: $*" >&2
    exit 70
}

install_missing() {
    local package missing=() sudo=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if [[ $(id -u) != 0 ]]; then
        command -v sudo >/dev/null || fail "ask an administrator to run: apt-get install ${missing[*]}"
        sudo=(sudo)
    fi
    echo "arcproof: installing the missing packages${sudo[*]:+ with sudo}: ${missing[*]}" >&2
    local apt=("${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
    # One unreachable source fails the update, and the packages may well come from another.
    "${apt[@]}" update </dev/null >&2 || true
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}" </dev/null >&2 ||
        fail "could not install ${missing[*]}"
}

# install_packages [PACKAGE...]: the build's packages and these. Without apt, CMake says what is missing.
install_packages() {
    command -v dpkg-query >/dev/null && command -v apt-get >/dev/null || return 0
    install_missing "${build_packages[@]}" "$@"
    # FLINT 3 contains Arb.
    [[ -e /usr/include/flint/arb.h ]] || install_missing libflint-arb-dev
}

# Whether the folder holds a finished configuration of this checkout, and not of the place it was copied from.
is_configured() {
    [[ -f $1/build.ninja || -f $1/Makefile ]] && is_own_cache "$1"
}

is_own_cache() {
    [[ $(sed -n 's/^CMAKE_HOME_DIRECTORY:INTERNAL=//p' "$1/CMakeCache.txt" 2>/dev/null) -ef $root ]]
}

# configure FOLDER [CMAKE OPTION...]
configure() {
    local folder=$1 generator=()
    shift
    if ! is_own_cache "$folder"; then
        rm -rf "$folder"/{CMakeCache.txt,CMakeFiles,build.ninja,Makefile}
        if command -v ninja >/dev/null; then generator=(-G Ninja); fi
    fi
    cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" </dev/null >&2 ||
        fail "could not configure $folder"
}

# build FOLDER [TARGET...]: prints nothing if there is nothing to do. Several scripts may call it at once.
build() (
    folder=$1
    shift
    mkdir -p "$folder" || fail "could not make $folder"
    exec 9<"$folder"
    if command -v flock >/dev/null; then flock 9 || true; fi
    is_configured "$folder" || configure "$folder" 9<&-
    set -o pipefail
    cmake --build "$folder" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" ${1:+--target "$@"} </dev/null 9<&- |
        sed -uE '/Re-checking globbed directories|^ninja: no work to do|Built target/d' >&2 || fail "the build failed"
)

# run_tests FOLDER [CTEST OPTION...]
run_tests() {
    ctest --test-dir "$1" --parallel "$(nproc)" --output-on-failure --no-tests=error "${@:2}"
}
