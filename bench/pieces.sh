# `building` for large listed partitions: against version 1.0.0, its growth, and with one wrong piece.

# Each has more pieces than the one before.
partitions=(square-6 field-d11 square-10-10 square-22)

# Lists the pieces of each partition. NAME.pieces then holds the rule and the pieces, and NAME.cf their claim too.
list_partitions() {
    local name
    table "discover --pieces" "File" "Circles" "Pieces" "Time" "Peak memory" "Certificate"
    for name in "${partitions[@]}"; do
        measure arcproof discover "$root/examples/discover/$name.cf" --pieces --json
        count[$name]=$(json_number pieces) listing_seconds[$name]=$seconds
        row "\`$name\`" "$(json_number circles)" "${count[$name]}" "$(as_time "$seconds")" "$(as_size "$peak")" \
            "$(as_size "$(size_of proofs/*.cert)")"
        grep -v '^claim ' "proofs/$name.found.cf" >"$name.pieces"
        { cat "$name.pieces" && echo "claim \"building\": building K[1..${count[$name]}]"; } >"$name.cf"
    done
}

compare_partitions() {
    local name
    table "building against version 1.0.0" "Run" "Pieces" "${baseline_columns[@]}"
    against_baseline discover "$root/examples/discover/field-d11.cf" --pieces
    row "\`discover --pieces\`, \`field-d11\`" "${count[field-d11]}" "${comparison[@]}"
    for name in square-6 field-d11; do
        against_baseline prove "$name.cf"
        row "\`prove\`, \`$name\`" "${count[$name]}" "${comparison[@]}"
    done
    printf '\nVersion 1.0.0 takes %s as long to prove %s pieces as this version takes to list and prove %s.\n' \
        "$(as_ratio "$old_seconds" "${listing_seconds[square-10-10]}")" "${count[field-d11]}" "${count[square-10-10]}"
}

# exponent X Y [X Y...]: the slope of the line of least squares through the points, on logarithmic axes.
exponent() {
    printf '%s %s\n' "$@" | awk '
        { x = log($1); y = log($2); sx += x; sy += y; sxx += x * x; sxy += x * y }
        END { printf "%.2f", (NR * sxy - sx * sy) / (NR * sxx - sx * sx) }'
}

grow_partitions() {
    local name step points=()
    table "prove, for a listed partition" "File" "Pieces" "${cost_columns[@]}" "Exponent from the row above"
    for name in "${partitions[@]}"; do
        costs prove "$name.cf"
        proof_seconds[$name]=$all_threads
        points+=("${count[$name]}" "$one_thread")
        step=$( ((${#points[@]} < 4)) || exponent "${points[@]: -4}")
        row "\`$name\`" "${count[$name]}" "${cost[@]}" "$step"
    done
    printf '\nFrom %s to %s pieces, the time on one thread grows with the exponent %s.\n' "${points[2]}" "${points[-2]}" \
        "$(exponent "${points[@]:2}")"
}

# refute_partition NAME KEPT: the last two pieces are united as `Wrong`, which is listed after the first KEPT pieces.
refute_partition() {
    local last=${count[$1]}
    cat "$1.pieces" - >wrong.cf <<END
Wrong = K[$((last - 1))] or K[$last]
claim "one piece is off" expect refuted: building K[1..$2], Wrong
END
    measure arcproof prove wrong.cf
    grep -q Wrong out || fail "the witness does not name the wrong piece: $(<out)"
    refutations+=("$(as_time "$seconds")" "$(as_ratio "$seconds" "${proof_seconds[$1]}")")
}

refute_partitions() {
    local name refutations
    table "prove, with one wrong piece" "File" "Pieces" "It is two merged" "Against the proof" "It overlaps another" \
        "Against the proof"
    for name in "${partitions[@]:1}"; do
        refutations=()
        refute_partition "$name" $((${count[$name]} - 2))
        refute_partition "$name" $((${count[$name]} - 1))
        row "\`$name\`" "${count[$name]}" "${refutations[@]}"
    done
}

bench_pieces() {
    local -A count listing_seconds proof_seconds
    list_partitions
    compare_partitions
    grow_partitions
    refute_partitions
}
