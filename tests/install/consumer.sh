# Sourced by the tests that build the example project of docs/install.md.
source "$(dirname "${BASH_SOURCE[0]}")/../docs/blocks.sh"
source "$(dirname "${BASH_SOURCE[0]}")/../scratch.sh"

split_blocks "$root/docs/install.md" blocks
mkdir consumer
for block in "$scratch"/blocks/*.{cpp,cmake}; do (cd consumer && save_block "$block"); done

# configure_consumer [CMAKE OPTION...]
configure_consumer() { cmake -S consumer -B consumer/build -G Ninja "$@"; }

build_and_run_consumer() {
    cmake --build consumer/build
    prints "the certificate is valid" consumer/build/verdicts "$root/examples/paper/real.cf"
}
