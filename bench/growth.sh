# How time, memory and certificates grow with the answer, and what a second thread gains.

bench_growth() {
    local centre distance
    table "discover, for the unit square with this centre" "Centre" "Circles" "Pieces" "${cost_columns[@]}"
    for centre in "(1 + i)/10" 1/22 1/42 1/54 1/62; do
        echo "digit m + n*i for m, n: $centre + { |Re z| <= 1/2, |Im z| <= 1/2 }" >square.cf
        costs discover square.cf --json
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
