# `discover --dual`, which finds and proves `trapping` or `bijective`, against version 1.0.0.

bench_dual() {
    local name claim
    table "discover --dual against version 1.0.0" "File" "Pieces" "Claim" "${baseline_columns[@]}"
    for name in square-6 eisenstein-36; do
        against_baseline discover "$root"/examples/*/"$name.cf" --dual --json
        claim=$(grep -oE '^claim (trapping|bijective)' proofs/*.cert) || fail "no sets L_i were proved for $name"
        row "\`$name\`" "$(json_number pieces)" "\`${claim#claim }\`" "${comparison[@]}"
    done
}
