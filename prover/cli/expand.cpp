// arcproof expand: the digits and convergents of a number.
#include <fmt/format.h>

#include "prover/cli/commands.hpp"
#include "prover/cli/expand_output.hpp"
#include "prover/cli/expand_word.hpp"
#include "prover/cli/input.hpp"

namespace arcproof::cli {
namespace {

struct ExpandArguments {
    std::string file, number;
    std::int64_t digits = 0;
    bool word = false, json = false;
};

Exit run_expand(const ExpandArguments& arguments, const Resources& resources) {
    using expand::Expansion;
    const Context context = resources.context();
    const Document document = load_input(arguments.file, resources, true);
    require_one_value(document, arguments.file);
    if (document.statement.digits.kind == Digits::Kind::None) {
        throw UsageError(arguments.file +
                         " has no digit rule, such as `digit m + n*i for m, n: nearest`, and no branch");
    }
    const auto count = arguments.digits > 0 ? std::optional<std::size_t>(arguments.digits) : std::nullopt;
    std::optional<System> system;
    const PiecewiseMap* map = nullptr;
    Expansion expansion;
    try {
        map = &system.emplace(document.statement, context).map();
        expansion = arguments.word || is_word(arguments.number)
                        ? expansion_of_word(arguments.number, document, *system, count, context)
                        : expand::expansion_of(arguments.number, document, *system, count, context);
    } catch (const Undecided& error) {
        expansion.status = Expansion::Status::Undecided;
        expansion.reason = error.what();
    }
    fmt::print("{}", arguments.json ? expansion_json(expansion, map) : expansion_table(expansion, map));
    return expansion.status == Expansion::Status::Undecided ? Exit::SomethingUndecided : Exit::Success;
}

} // namespace

void add_expand(CommandLine& line) {
    const auto arguments = std::make_shared<ExpandArguments>();
    line.add("expand", "Print the digits and convergents of a number, or the number that has given digits",
             [arguments](const Resources& resources) { return run_expand(*arguments, resources); })
        .option("FILE", arguments->file, "The .cf file with the digit rules or branches")
        .option("NUMBER", arguments->number,
                "Such as '(3 + 4i)/7', 'sqrt(2)' or 'exp(1 + i)'; or digits, such as '1, (1, 2)'")
        .flag("--word", arguments->word, "Read NUMBER as a list of digits or branches, whose bracketed tail repeats")
        .option("--digits", arguments->digits, 1, expand::Expansion::most_digits,
                "How many digits (default: a whole finite expansion or period, or else 20)")
        .flag("--json", arguments->json, "Print the expansion as JSON");
}

} // namespace arcproof::cli
