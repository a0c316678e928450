# `discover` against CGAL's arrangement of the same circles.

# time_cgal MODE FILE: sets `seconds` to the median of three constructions, and `peak` and `faces`.
time_cgal() {
    local times=() _
    for _ in 1 2 3; do
        measure_once cgal-arrangement "$@" || fail "cgal-arrangement failed: $(<err)"
        read -r seconds _ faces <out
        times+=("$seconds")
    done
    seconds=$(median "${times[@]}")
}

bench_discover() {
    local name one all mode
    local -A inserted=([whole]="whole circles" [clipped]="arcs inside K")
    table "discover against CGAL" "Run" "Result" "Time" "Peak memory" "Against 1 thread" "Against $cores threads"
    for name in square-10-10 square-22; do
        measure arcproof discover "$root/examples/discover/$name.cf" --json --jobs 1
        one=$seconds
        row "\`$name\`: arcproof, 1 thread" "$(json_number pieces) pieces" "$(as_time "$one")" "$(as_size "$peak")" "" ""
        measure arcproof discover "$root/examples/discover/$name.cf" --json
        all=$seconds
        row "arcproof, $cores threads" "the same" "$(as_time "$all")" "$(as_size "$peak")" "" ""
        measure "$baseline" discover "$root/examples/discover/$name.cf" --json --jobs 1
        row "arcproof 1.0.0, 1 thread" "the same" "$(as_time "$seconds")" "$(as_size "$peak")" \
            "$(as_ratio "$seconds" "$one")" "$(as_ratio "$seconds" "$all")"
        for mode in whole clipped; do
            time_cgal $mode "proofs/$name.found.cf"
            row "CGAL, ${inserted[$mode]}" "$faces faces" "$(as_time "$seconds")" "$(as_size "$peak")" \
                "$(as_ratio "$seconds" "$one")" "$(as_ratio "$seconds" "$all")"
        done
    done
}
