# Sourced by the tests that build the example project of docs/library.md.
source "$(dirname "${BASH_SOURCE[0]}")/../docs/blocks.sh"
source "$(dirname "${BASH_SOURCE[0]}")/../scratch.sh"

split_blocks "$root/docs/library.md" blocks
mkdir consumer
for block in "$scratch"/blocks/*.{cpp,cmake}; do (cd consumer && save_block "$block"); done

# configure_consumer [CMAKE OPTION...]
configure_consumer() { cmake -S consumer -B consumer/build -G Ninja "$@"; }

build_and_run_consumer() {
    cmake --build consumer/build
    for line in "the certificate is valid" "has 7 pieces" "the entropy is at least 3.19522736"; do
        prints "$line" consumer/build/verdicts "$root/examples/paper/real.cf"
    done
}
