// arcproof expand: the digits and convergents of a number.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "prover/cli/commands.hpp"
#include "prover/language/print.hpp"
#include "prover/tools/expand/expansion.hpp"

namespace arcproof::cli {
namespace {

using Status = Expansion::Status;

struct ExpandArguments {
    std::string file, number;
    std::int64_t digits = 0;
    bool json = false;
};

const char* status_name(Status status) {
    switch (status) {
    case Status::Complete: return "complete";
    case Status::Periodic: return "periodic";
    case Status::Truncated: return "truncated";
    default: return "undecided";
    }
}

std::string json_text(const std::optional<Complex>& number) { return number ? number->str() : "inf"; }

void print_json(const Expansion& expansion) {
    const auto texts = [](const auto& numbers) {
        std::vector<std::string> out;
        out.reserve(numbers.size());
        for (const auto& number : numbers) out.push_back(json_text(number));
        return out;
    };
    nlohmann::ordered_json json{{"digits", texts(expansion.digits)},
                                {"convergents", texts(expansion.convergents)},
                                {"status", status_name(expansion.status)}};
    if (expansion.status == Status::Periodic) {
        json["preperiod"] = texts(expansion.preperiod);
        json["period"] = texts(expansion.period);
    }
    if (expansion.status == Status::Undecided) json["reason"] = expansion.reason;
    fmt::print("{}\n", json.dump(2));
}

std::string listed(const std::vector<Complex>& digits) {
    std::string text;
    for (const Complex& digit : digits) text += (text.empty() ? "" : ", ") + number_text(digit);
    return text;
}

std::string conclusion(const Expansion& expansion) {
    switch (expansion.status) {
    case Status::Complete: return "the last convergent is the number";
    case Status::Periodic:
        return (expansion.preperiod.empty() ? "" : listed(expansion.preperiod) + ", then ") +
               fmt::format("({}) for ever; the period has length {}", listed(expansion.period),
                           expansion.period.size());
    case Status::Truncated: return "ask for more with --digits";
    default: return expansion.reason;
    }
}

void print_table(const Expansion& expansion) {
    constexpr std::size_t widest = 24;
    std::size_t width = std::string_view("digit").size();
    for (const Complex& digit : expansion.digits) width = std::max(width, std::min(number_text(digit).size(), widest));
    const std::size_t index_width = std::to_string(expansion.digits.size()).size();
    const auto row = [&](const std::string& index, const std::string& digit, const std::string& convergent) {
        fmt::print("{:>{}}  {:<{}}  {}\n", index, index_width, digit, width, convergent);
    };
    if (!expansion.digits.empty()) row("n", "digit", "convergent");
    for (std::size_t n = 0; n < expansion.digits.size(); ++n) {
        const std::optional<Complex>& convergent = expansion.convergents[n];
        row(std::to_string(n), number_text(expansion.digits[n]), convergent ? number_text(*convergent) : "inf");
    }
    fmt::print("{}: {}\n", status_name(expansion.status), conclusion(expansion));
}

Expansion compute(const ExpandArguments& arguments, const Limits& limits) {
    const Document document = load_file(arguments.file);
    if (document.statement.digits.kind == Digits::Kind::None) {
        throw UsageError(arguments.file + " has no digit rule, such as `digit m + n*i for m, n: nearest`");
    }
    const auto count = arguments.digits > 0 ? std::optional<std::size_t>(arguments.digits) : std::nullopt;
    try {
        Model model(document.statement, limits);
        return expand(document, model.map().families[0], arguments.number, count, limits);
    } catch (const Undecided& error) {
        Expansion nothing;
        nothing.status = Status::Undecided;
        nothing.reason = error.what();
        return nothing;
    }
}

} // namespace

void add_expand(CommandLine& line) {
    const auto arguments = std::make_shared<ExpandArguments>();
    line.add("expand", "Print the digits and convergents of a number",
             [arguments](const Resources& resources) {
                 const Expansion expansion = compute(*arguments, resources.limits());
                 (arguments->json ? print_json : print_table)(expansion);
                 return expansion.status == Status::Undecided ? Exit::SomethingUndecided : Exit::Success;
             })
        .option("FILE", arguments->file, "The .cf file with the digit rules")
        .option("NUMBER", arguments->number, "Such as '(3 + 4i)/7', 'sqrt(2)' or 'exp(1 + i)'")
        .option("--digits", arguments->digits, 1, Expansion::most_digits,
                "How many digits (default: a whole finite expansion or period, or else 20)")
        .flag("--json", arguments->json, "Print the expansion as JSON");
}

} // namespace arcproof::cli
