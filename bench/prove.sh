# `prove` on the paper's files against SMT solvers on the exported obligations.

query_limit_ms=1000
file_limit_seconds=5

# The settings that did best in trials. @ stands for a script's name without its ending.
declare -A solver_commands=(
    ["Z3"]="z3 -t:$query_limit_ms @.smt2"
    ["Z3, nlsat"]="z3 -t:$query_limit_ms @.nlsat.smt2"
    ["cvc5"]="cvc5 --incremental --nl-ext-tplanes-interleave --tlimit-per=$query_limit_ms @.smt2"
)
solvers=("Z3" "Z3, nlsat" "cvc5")

# solve SOLVER STEM: one process for the whole script. Sets `seconds` and `peak`, and the count of queries left `open`.
solve() {
    local command
    read -ra command <<<"${solver_commands[$1]//@/smt/$2}"
    measure_once timeout --foreground $file_limit_seconds "${command[@]}" || (($? == 124)) ||
        fail "${command[*]} failed: $(tail -n 3 out err)"
    sed -nE 's/^\(set-info :status (.*)\)$/\1/p' "smt/$2.smt2" | paste - out >answers
    ! grep -vP '^(sat|unsat)\t(\1|unknown|)$' answers >&2 || fail "$1 disagrees with arcproof on $2"
    open=$(grep -cvP '\t(sat|unsat)$' answers || true)
}

# Adds a solver's run on one file to the totals.
tally() {
    total[$1]=$(calculate "${total[$1]-0} + $seconds")
    longest[$1]=$(largest "${longest[$1]-0}" "$seconds")
    most_memory[$1]=$(largest "${most_memory[$1]-0}" "$peak")
    left_open[$1]=$((${left_open[$1]-0} + open))
}

# compare_on FILE: prints its row, and adds it to the totals of each solver and of the `best` one for this file.
compare_on() {
    local stem solver ours best="" cells=()
    stem=$(basename "$1" .cf)
    sed 's/^(check-sat)$/(check-sat-using qfnra-nlsat)/' "smt/$stem.smt2" >"smt/$stem.nlsat.smt2"
    measure arcproof prove "$1" --jobs 1
    ours=$seconds
    for solver in "${solvers[@]}"; do
        solve "$solver" "$stem"
        tally "$solver"
        cells+=("$(as_time "$seconds")$( ((open == 0)) || echo " ($open open)")")
        best+="$seconds $peak $open"$'\n'
    done
    read -r seconds peak open < <(printf %s "$best" | sort -g)
    tally best
    row "\`$stem\`" "$(grep -c '^(check-sat' "smt/$stem.smt2")" "$(as_time "$ours")" "${cells[@]}" \
        "$(as_ratio "$seconds" "$ours")"
}

prove_alone() { measure arcproof prove "${files[@]}" --jobs 1; }
prove_on_all() { measure arcproof prove "${files[@]}"; }
proved_before_alone() { measure "$baseline" prove "${files[@]}" --jobs 1; }
proved_before_on_all() { measure "$baseline" prove "${files[@]}"; }

z3_on_every_file() {
    local script sum=0
    for script in smt/*.nlsat.smt2; do
        solve Z3 "$(basename "$script" .nlsat.smt2)"
        sum=$(calculate "$sum + $seconds")
    done
    seconds=$sum
}

bench_prove() {
    local files=("$root"/examples/paper/*.cf) file solver one all old_one old_all shared name
    local -A total longest most_memory left_open
    arcproof export "${files[@]}" --smt2 smt >/dev/null

    table "prove against SMT solvers, file by file, on one thread" File Queries arcproof "${solvers[@]}" "Best / arcproof"
    for file in "${files[@]}"; do
        if [[ -e smt/$(basename "$file" .cf).smt2 ]]; then compare_on "$file"; fi
    done

    table "prove against SMT solvers, on all the paper's files" "Run" "Left open" "Peak memory" "1 thread" "Ratio" \
        "$cores threads" "Ratio"
    in_turns proved_before_alone proved_before_on_all prove_on_all prove_alone z3_on_every_file
    one=${seconds_of[prove_alone]} all=${seconds_of[prove_on_all]} total[Z3]=${seconds_of[z3_on_every_file]}
    old_one=${seconds_of[proved_before_alone]} old_all=${seconds_of[proved_before_on_all]}
    row arcproof 0 "$(as_size "${peak_of[prove_on_all]}")" "$(as_time "$one")" "" "$(as_time "$all")" ""
    row "arcproof 1.0.0" 0 "$(as_size "${peak_of[proved_before_on_all]}")" "$(as_time "$old_one")" \
        "$(as_ratio "$old_one" "$one")" "$(as_time "$old_all")" "$(as_ratio "$old_all" "$all")"
    for solver in "${solvers[@]}" best; do
        # No schedule of the files on the cores can do better than this.
        shared=$(largest "$(calculate "${total[$solver]} / $cores")" "${longest[$solver]}")
        name=${solver/best/the best for each file}
        row "$name" "${left_open[$solver]}" "$(as_size "${most_memory[$solver]}")" "$(as_time "${total[$solver]}")" \
            "$(as_ratio "${total[$solver]}" "$one")" "$(as_time "$shared")" "$(as_ratio "$shared" "$all")"
    done
}
