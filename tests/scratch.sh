# Sourced by the shell tests: moves into an empty folder outside the checkout, which is removed afterwards.

root=$(dirname "$(dirname "$(realpath "${BASH_SOURCE[0]}")")")
scratch=$(mktemp -d -t arcproof-test-XXXXXX)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Debian's packages serve its own Python, which need not be the first on PATH.
python=${ARCPROOF_PYTHON:-$(PATH=/usr/bin:$PATH type -P python3 || true)}
export PYTHONDONTWRITEBYTECODE=1 IPYTHONDIR=$scratch/.ipython JUPYTER_DATA_DIR=$scratch/.jupyter

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# copy_sources FOLDER: the project's own files, without anything that was built or proved in the checkout.
copy_sources() {
    local entry
    mkdir -p "$1"
    for entry in CMakeLists.txt README.md cmake base geometry certificates prover include python examples docs scripts tests bench; do
        if [[ -e $root/$entry ]]; then cp -R "$root/$entry" "$1"; fi
    done
}

# commit_all FOLDER: makes the folder a git repository, with all its files committed on the branch main.
commit_all() {
    export GIT_CONFIG_GLOBAL=/dev/null
    git -C "$1" init --quiet --initial-branch=main
    git -C "$1" add --all
    git -C "$1" -c user.name=test -c user.email=test@example.org commit --quiet --message "The sources"
}

# prints TEXT COMMAND...: the command succeeds, and its output holds the text.
prints() {
    local output
    output=$("${@:2}") || fail "${*:2} exited with $?: $output"
    [[ $output == *"$1"* ]] || fail "${*:2} did not print \"$1\": $output"
}
