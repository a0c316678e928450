# `discover` against CGAL's arrangement of the same circles.

# time_cgal MODE: sets `seconds` to the time of the construction, and `peak` and `faces[MODE]`.
time_cgal() {
    measure_once cgal-arrangement "$1" "proofs/$example.found.cf" || fail "cgal-arrangement failed: $(<err)"
    read -r seconds _ "faces[$1]" <out
}

discover_alone() { measure arcproof discover "$root/examples/discover/$example.cf" --json --jobs 1; }
discover_on_all() { measure arcproof discover "$root/examples/discover/$example.cf" --json && pieces=$(json_number pieces); }
discover_before() { measure "$baseline" discover "$root/examples/discover/$example.cf" --json --jobs 1; }
cgal_whole() { time_cgal whole; }
cgal_clipped() { time_cgal clipped; }

# peer_row TITLE RESULT FUNCTION
peer_row() {
    row "$1" "$2" "$(as_time "${seconds_of[$3]}")" "$(as_size "${peak_of[$3]}")" \
        "$(as_ratio "${seconds_of[$3]}" "${seconds_of[discover_alone]}")" \
        "$(as_ratio "${seconds_of[$3]}" "${seconds_of[discover_on_all]}")"
}

bench_discover() {
    local example pieces
    local -A faces
    table "discover against CGAL" "Run" "Result" "Time" "Peak memory" "Against 1 thread" "Against $cores threads"
    for example in square-10-10 square-22; do
        in_turns discover_before discover_on_all discover_alone cgal_clipped cgal_whole
        row "\`$example\`: arcproof, 1 thread" "$pieces pieces" "$(as_time "${seconds_of[discover_alone]}")" \
            "$(as_size "${peak_of[discover_alone]}")" "" ""
        row "arcproof, $cores threads" "the same" "$(as_time "${seconds_of[discover_on_all]}")" \
            "$(as_size "${peak_of[discover_on_all]}")" "" ""
        peer_row "arcproof 1.0.0, 1 thread" "the same" discover_before
        peer_row "CGAL, whole circles" "${faces[whole]} faces" cgal_whole
        peer_row "CGAL, arcs inside K" "${faces[clipped]} faces" cgal_clipped
    done
}
