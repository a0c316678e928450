// arcproof derive: the decompositions of S(K_i) and L_i, as claims or as LaTeX.
#include <cstdio>

#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/output/latex/equations.hpp"

namespace arcproof::cli {
namespace {

struct Options {
    std::string file, claim;
    bool latex = false;
};

Exit run(const Options& options, const Resources& resources) {
    const Context context = resources.context();
    const Document document = load_input(options.file, resources);
    try {
        const derive::Derivation found = derive::derive_equations(document, options.claim, context);
        const std::string text = options.latex ? derive::latex_document(document, found) : found.theorem.text();
        std::fwrite(text.data(), 1, text.size(), stdout);
    } catch (const derive::NoPartition& error) {
        throw InputError({options.file}, error.what());
    }
    return Exit::Success;
}

} // namespace

void add_derive(CommandLine& line) {
    const auto options = std::make_shared<Options>();
    line.add("derive", "Print the images of each K_i, and each L_i, as proved unions of translates",
             [options](const Resources& resources) { return run(*options, resources); })
        .option("FILE", options->file, "A .cf file with a map and a partition")
        .option("--claim", options->claim, "Use the partition of the claim with this name")
        .flag("--latex", options->latex, "Print LaTeX instead of a .cf file");
}

} // namespace arcproof::cli
