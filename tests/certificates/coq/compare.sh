# Sourced by the tests that compare the two checkers. The first argument of the test is the build folder.

build=$(realpath "$1")
PATH=$build/bin:$PATH
source "$(dirname "${BASH_SOURCE[0]}")/../../scratch.sh"

# check_all FOLDER CHECKER [OPTION...]. xargs exits with 123 if a certificate is rejected.
check_all() { xargs "${@:2}" <"$1.list" >"$1.$2" 2>"$1.$2.errors" || [[ $? == 123 ]] || fail "$2 crashed"; }

# same_output FOLDER [OPTION...]: both checkers print the same for the certificates in the folder. It is left in
# FOLDER.out.
same_output() {
    find "$1" -name '*.cert' | sort >"$1.list"
    [[ -s $1.list ]] || fail "there is no certificate in $1"
    check_all "$1" arcproof-check "${@:2}"
    check_all "$1" arcproof-verified --seconds 5 "${@:2}" # A rare mutant would otherwise use its whole minute.
    diff "$1.arcproof-check" "$1.arcproof-verified" || fail "the checkers differ on $1"
    if grep 'unexpected error' "$1.arcproof-verified.errors"; then fail "arcproof-verified broke down"; fi
    mv "$1.arcproof-verified" "$1.out"
    echo "$1: the checkers agree on $(wc -l <"$1.list") certificates, and accept $(grep -c ': valid, ' "$1.out")"
}
