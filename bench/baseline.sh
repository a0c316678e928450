# Version 1.0.0, against which this version is measured.

baseline_commit=4bd5713

# build_baseline FOLDER: with the compiler of this version's build.
build_baseline() {
    mkdir "$1"
    git -C "$root" archive $baseline_commit | tar -x -C "$1" ||
        fail "commit $baseline_commit is not in this checkout; fetch it, or set ARCPROOF_BASELINE"
    echo "arcproof: building version 1.0.0" >&2
    quietly cmake -S "$1" -B "$1/build" -DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_COMPILER="$(compiler)" &&
        quietly cmake --build "$1/build" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$cores}" --target arcproof ||
        fail "could not build version 1.0.0"
}

# Sets `baseline` to the program.
find_baseline() {
    [[ -n ${ARCPROOF_BASELINE-} ]] || build_baseline "$work/baseline"
    baseline=$(realpath -m "${ARCPROOF_BASELINE:-$work/baseline/build/bin/arcproof}")
    [[ $("$baseline" --version) == "arcproof 1.0.0" ]] || fail "$baseline is not version 1.0.0 of arcproof"
}

baseline_columns=("1.0.0" "Now" "Ratio" "Certificate, 1.0.0" "Now" "Ratio" "Peak memory, 1.0.0" "Now")

# against_baseline ARGUMENT...: runs both versions, and fills `comparison` with the values of the columns above.
# Sets `old_seconds` too. The output of this version stays in ./out.
against_baseline() {
    local old_size old_peak size
    measure "$baseline" "$@"
    old_seconds=$seconds old_peak=$peak old_size=$(size_of proofs/*.cert)
    measure arcproof "$@"
    size=$(size_of proofs/*.cert)
    comparison=("$(as_time "$old_seconds")" "$(as_time "$seconds")" "$(as_ratio "$old_seconds" "$seconds")"
        "$(as_size "$old_size")" "$(as_size "$size")" "$(as_ratio "$old_size" "$size")"
        "$(as_size "$old_peak")" "$(as_size "$peak")")
}
