# Sourced by the tests that compare the two checkers. The first argument of the test is the build folder.

build=$(realpath "$1")
PATH=$build/bin:$PATH
source "$(dirname "${BASH_SOURCE[0]}")/../../scratch.sh"

# same_output FOLDER: both checkers print the same verdicts for the certificates in the folder. They are left in
# FOLDER.out.
same_output() {
    local checker
    find "$1" -name '*.cert' | sort >"$1.list"
    [[ -s $1.list ]] || fail "there is no certificate in $1"
    for checker in arcproof-check arcproof-verified; do
        # xargs exits with 123 if a certificate is rejected.
        xargs "$checker" <"$1.list" >"$1.$checker" 2>"$1.$checker.errors" || [[ $? == 123 ]] || fail "$checker crashed"
    done
    diff "$1.arcproof-check" "$1.arcproof-verified" || fail "the checkers differ on $1"
    if grep 'unexpected error' "$1.arcproof-verified.errors"; then fail "arcproof-verified broke down"; fi
    mv "$1.arcproof-verified" "$1.out"
    echo "$1: the checkers agree on $(wc -l <"$1.list") certificates, and accept $(grep -c ': valid, ' "$1.out")"
}
