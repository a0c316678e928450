# Sourced by the shell tests: moves into an empty folder outside the checkout, which is removed afterwards.

root=$(dirname "$(dirname "$(realpath "${BASH_SOURCE[0]}")")")
scratch=$(mktemp -d -t arcproof-test-XXXXXX)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# copy_sources FOLDER: the project's own files, without anything that was built or proved in the checkout.
copy_sources() {
    local entry
    mkdir -p "$1"
    for entry in CMakeLists.txt README.md cmake geometry certificates prover include examples docs scripts tests bench; do
        if [[ -e $root/$entry ]]; then cp -R "$root/$entry" "$1"; fi
    done
}

# prints TEXT COMMAND...: the command succeeds, and its output holds the text.
prints() {
    local output
    output=$("${@:2}") || fail "${*:2} exited with $?: $output"
    [[ $output == *"$1"* ]] || fail "${*:2} did not print \"$1\": $output"
}
