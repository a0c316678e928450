# Timing commands, and printing the results as Markdown.

calculate() { awk "BEGIN { printf \"%.6f\", $1 }"; }
largest() { printf '%s\n' "$@" | sort -g | tail -n 1; }
median() { printf '%s\n' "$@" | sort -g | sed -n "$((($# + 1) / 2))p"; }

# measure_once COMMAND...: sets `seconds` to the wall time and `peak` to the peak memory in bytes. The output is in ./out.
measure_once() {
    local start=$EPOCHREALTIME status=0
    command time --quiet --format %M --output peak "$@" >out 2>err || status=$?
    seconds=$(calculate "$EPOCHREALTIME - $start")
    peak=$(($(<peak) * 1024))
    return $status
}

# measure COMMAND...: the same, as the median of nine runs, or of as many as start within two seconds.
# Each run starts with no ./proofs folder, and must succeed.
measure() {
    local times=() peaks=() spent=0
    while ((${#times[@]} < 9 && ${spent%.*} < 2)); do
        rm -rf proofs
        measure_once "$@" || fail "$* failed: $(cat out err)"
        times+=("$seconds") peaks+=("$peak")
        spent=$(calculate "$spent + $seconds")
    done
    seconds=$(median "${times[@]}") peak=$(median "${peaks[@]}")
}

# in_turns FUNCTION...: calls each in turn, five times over, so that a slow spell of the machine hits them all alike.
# Each sets `seconds` and `peak`. Their medians go into `seconds_of` and `peak_of`, by the function's name.
declare -A seconds_of peak_of
in_turns() {
    local -A all_seconds all_peaks
    local name list _
    for _ in 1 2 3 4 5; do
        for name; do
            "$name"
            all_seconds[$name]+=" $seconds" all_peaks[$name]+=" $peak"
        done
    done
    for name; do
        read -ra list <<<"${all_seconds[$name]}" && seconds_of[$name]=$(median "${list[@]}")
        read -ra list <<<"${all_peaks[$name]}" && peak_of[$name]=$(median "${list[@]}")
    done
}

# To three digits, or as a whole number.
figure() { awk -v x="$1" 'BEGIN { printf (x >= 99.95 ? "%.0f" : x >= 9.995 ? "%.1f" : x >= 0.9995 ? "%.2f" : "%#.3g"), x }'; }
as_time() { echo "$(figure "$1") s"; }
as_size() { echo "$(figure "$(calculate "$1 / 1e6")") MB"; }
as_ratio() { echo "$(figure "$(calculate "$1 / $2")")×"; }
size_of() { cat "$@" | wc -c; }
json_number() { grep -oE "\"$1\": ?[0-9]+" out | grep -oE '[0-9]+$'; }

row() { printf '| %s ' "$@" && printf '|\n'; }

# table TITLE COLUMN...
table() {
    printf '\n### %s\n\n' "$1"
    row "${@:2}"
    printf '|---%.0s|' "$2" && printf -- '--:|%.0s' "${@:3}" && printf '\n'
}

cost_columns=("1 thread" "$cores threads" "Ratio" "Peak memory" "Certificates" "Checking")

# costs ARGUMENT...: runs arcproof and then the checker, and fills `cost` with the values of the columns above.
# Sets the times `one_thread` and `all_threads` too. The output of arcproof stays in ./out.
costs() {
    measure arcproof "$@" --jobs 1
    one_thread=$seconds
    measure arcproof "$@"
    all_threads=$seconds
    cost=("$(as_time "$one_thread")" "$(as_time "$all_threads")" "$(as_ratio "$one_thread" "$all_threads")"
        "$(as_size "$peak")" "$(as_size "$(size_of proofs/*.cert)")")
    rm -rf made && mv proofs made && mv out made/out
    measure arcproof-check made/*.cert
    cost+=("$(as_time "$seconds")")
    mv made/out out
}

compiler() { sed -n 's/^CMAKE_CXX_COMPILER:[A-Z]*=//p' "$folder/CMakeCache.txt"; }

describe_machine() {
    local processor memory
    processor=$(sed -n 's/^model name\s*: //p' /proc/cpuinfo | sort -u)
    memory=$(awk '/^MemTotal/ { printf "%.0f", $2 / 2^20 }' /proc/meminfo)
    echo "Measured on $cores cores ($processor) with $memory GiB of memory. The compiler is $("$(compiler)" --version | sed -n 1p)."
    echo "The peers are $(z3 --version | cut -d' ' -f1,3), cvc5 $(cvc5 --version | awk 'NR == 1 { print $5 }')" \
        "and CGAL $(awk '$2 == "CGAL_VERSION" { print $3 }' /usr/include/CGAL/version.h)."
}
