# Sourced by the scripts: the packages that each of them needs, and how to install and build.
# Everything here prints to standard error, and leaves standard input alone.
# It keeps to what macOS has: bash 3.2, where an empty array is an error under `set -u`, and no GNU tools.

root=$(CDPATH='' cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

build_packages=(g++ cmake ninja-build libgmp-dev libmpfr-dev libflint-dev libcli11-dev libfmt-dev nlohmann-json3-dev
    libtbb-dev libpng-dev)
test_packages=(doctest-dev z3 parallel chromium texlive-latex-base texlive-pictures libxml2-utils
    librsvg2-bin poppler-utils git dpkg-dev file groff-base make python3-pip python3-setuptools python3-wheel
    python3-venv python3-sympy python3-ipykernel python3-nbclient python3-yaml)
lint_packages=(clang-format clang-tidy libcgal-dev flake8 mypy)
clang_packages=(clang-16 libc++-16-dev)
coq_packages=(coq libzarith-ocaml-dev ocaml-findlib gcc make)
bench_packages=(z3 cvc5 libcgal-dev time git)
homebrew_packages=(cmake ninja gmp mpfr flint cli11 fmt nlohmann-json tbb libpng doctest)

# Exits with 70, so that a failed set-up is never taken for a verdict.
fail() {
    echo "arcproof: $*" >&2
    exit 70
}

has() { command -v "$1" >/dev/null; }
has_apt() { has dpkg-query && has apt-get; }

# quietly COMMAND...: shows the end of the command's output only if it fails.
quietly() {
    local output
    output=$("$@" </dev/null 2>&1) || { tail -n 20 <<<"$output" >&2 && return 1; }
}

install_with_apt() {
    local package missing=() sudo=
    for package in "$@"; do
        [[ " $(dpkg-query -W -f='${db:Status-Status} ' "$package" 2>/dev/null)" == *" installed"* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if [[ $(id -u) != 0 ]]; then
        has sudo || fail "ask an administrator to run: apt-get install ${missing[*]}"
        sudo=sudo
    fi
    echo "arcproof: installing the missing packages${sudo:+ with sudo}: ${missing[*]}" >&2
    local apt=(${sudo:+"$sudo"} env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
    # One unreachable source fails the update, and the packages may well come from another.
    quietly "${apt[@]}" update || true
    quietly "${apt[@]}" install -y --no-install-recommends "${missing[@]}" || fail "could not install ${missing[*]}"
}

# The libraries may have come from elsewhere, so this asks first, and the build goes on whatever the answer is.
offer_homebrew() {
    local prefix package answer=n missing=()
    prefix=$(brew --prefix </dev/null) || return 0
    export CMAKE_PREFIX_PATH=${CMAKE_PREFIX_PATH:+$CMAKE_PREFIX_PATH:}$prefix
    for package in "${homebrew_packages[@]}"; do
        [[ -d $prefix/opt/$package ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "arcproof: Homebrew can install what may be missing: brew install ${missing[*]}" >&2
    if [[ -t 2 ]]; then read -r -p "Run that now? [Y/n] " answer </dev/tty || answer=n; fi
    [[ $answer == [Nn]* ]] || quietly brew install "${missing[@]}" || fail "could not install ${missing[*]}"
}

# install_packages [DEBIAN PACKAGE...]: the build's packages and these.
install_packages() {
    if has_apt; then
        install_with_apt "${build_packages[@]}" ${1+"$@"}
        # FLINT 3 contains Arb.
        [[ -e /usr/include/flint/arb.h ]] || install_with_apt libflint-arb-dev
    elif has brew && ! is_configured "$root/build"; then
        offer_homebrew
    fi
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
    local folder=$1 generator='' advice=''
    shift
    if ! is_own_cache "$folder"; then
        rm -rf "$folder"/{CMakeCache.txt,CMakeFiles,build.ninja,Makefile}
        if has ninja; then generator=-GNinja; fi
    fi
    has_apt || advice="; with Homebrew, the packages come from: brew install ${homebrew_packages[*]}"
    cmake -S "$root" -B "$folder" $generator --log-level=WARNING ${1+"$@"} </dev/null >&2 ||
        fail "could not configure $folder$advice"
}

# Waits until no other process has locked the file that is open as descriptor 9.
lock_descriptor_9() {
    if has flock; then flock 9; elif has perl; then perl -e 'open(F, "<&=9") and flock(F, 2)'; fi
}

without_chatter() { grep --line-buffered -vE 'Re-checking globbed directories|^ninja: no work to do|Built target' || true; }

# build FOLDER [TARGET...]: prints nothing if there is nothing to do. Several scripts may call it at once.
build() (
    folder=$1
    shift
    mkdir -p "$folder" || fail "could not make $folder"
    exec 9<"$folder"
    lock_descriptor_9 || true
    is_configured "$folder" || configure "$folder" 9<&-
    set -o pipefail
    (($# == 0)) || set -- --target "$@"
    cmake --build "$folder" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$cores}" ${1+"$@"} </dev/null 9<&- |
        without_chatter >&2 || fail "the build failed"
)

# Installs what is missing, checks and audits the proofs, and builds build/bin/arcproof-verified, without the C++ build.
build_verified_checker() (
    if has_apt; then install_with_apt "${coq_packages[@]}"; fi
    { has coqc && has ocamlfind; } || fail "the verified checker needs Coq 8.16, OCaml, findlib and Zarith"
    mkdir -p "$root/build/coq" || fail "could not make $root/build/coq"
    exec 9<"$root/build/coq"
    lock_descriptor_9 || true
    cd "$root/certificates/coq"
    ./audit sources || fail "the sources of the verified checker are refused"
    make -s -r -j "$cores" -f Makefile </dev/null 9<&- >&2 || fail "the build failed"
    ./audit theorem "$root/build/coq" </dev/null || fail "the theorem about the verified checker is refused"
)

# run_tests FOLDER [CTEST OPTION...]
run_tests() {
    ctest --parallel "$cores" --output-on-failure --no-tests=error --test-dir "$@"
}
