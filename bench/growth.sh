# How time, memory and certificates grow with the answer, and checking against proving.

cost_columns=("1 thread" "$cores threads" "Peak memory" "Certificates" "Checking" "Checking / 1 thread")

# costs ARGUMENT...: runs arcproof and then the checker, and fills `cost` with the values of the columns above.
# The output of arcproof stays in ./out.
costs() {
    local one
    measure arcproof "$@" --jobs 1
    one=$seconds
    measure arcproof "$@"
    cost=("$(as_time "$one")" "$(as_time "$seconds")" "$(as_size "$peak")" "$(as_size "$(size_of proofs/*.cert)")")
    rm -rf made && mv proofs made && mv out made/out
    measure arcproof-check made/*.cert
    cost+=("$(as_time "$seconds")" "$(as_ratio "$seconds" "$one")")
    mv made/out out
}

bench_growth() {
    local centre distance
    table "discover, for the unit square with this centre" "Centre" "Circles" "Pieces" "${cost_columns[@]}"
    for centre in 1/6 "(1 + i)/10" 1/22 1/42 1/54; do
        echo "digit m + n*i for m, n: $centre + { |Re z| <= 1/2, |Im z| <= 1/2 }" >square.cf
        costs discover square.cf --json --work 1000000000
        row "$centre" "$(json_number circles)" "$(json_number pieces)" "${cost[@]}"
    done

    table "prove, for claims with a far feature" "Distance" "${cost_columns[@]}"
    for distance in 100 1000 10000; do
        sed "s/^D = .*/D = $distance/" "$root/bench/far.cf" >far.cf
        costs prove far.cf
        row "$distance" "${cost[@]}"
    done

    table "prove, and start-up" "Run" "${cost_columns[@]}"
    costs prove "$root"/examples/paper/*.cf
    row "\`examples/paper/\`" "${cost[@]}"
    costs prove "$root"/examples/beyond/*.cf
    row "\`examples/beyond/\`" "${cost[@]}"
    echo 'claim "trivial": all = all' >trivial.cf
    costs prove trivial.cf
    row "one trivial claim" "${cost[@]}"
}
