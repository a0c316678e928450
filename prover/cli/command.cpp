#include "prover/cli/command.hpp"

#include <map>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include "base/escapes.hpp"
#include "base/parallel.hpp"
#include "prover/language/evaluate/names.hpp"
#include "prover/search/survey/settings.hpp"

namespace arcproof::cli {
namespace {

bool is_positional(const std::string& name) { return !name.starts_with('-'); }

// CLI11 reads a word in brackets or braces as a list, and which words it does so with depends on its version. So a word
// that ends with one, or with one and then spaces, is given a further space, which the option takes off again.
bool ends_with_bracket(const std::string& word) {
    const std::size_t last = word.find_last_not_of(' ');
    return last != std::string::npos && (word[last] == ']' || word[last] == '}');
}

std::string without_added_space(std::string word) {
    if (word.ends_with(' ') && ends_with_bracket(word)) word.pop_back();
    return word;
}

// The words, last first, as CLI11 takes them. It would read a NUMBER such as -pi as an option, so that gets the
// minus sign that the language reads as well.
std::vector<std::string> reversed_words(const CLI::App& app, int argc, char** argv) {
    const auto takes_number = [&](const CLI::App* command) {
        return argc > 1 && command->check_name(argv[1]) && command->get_option_no_throw("NUMBER") != nullptr;
    };
    const bool numbers = !app.get_subcommands(takes_number).empty();
    std::vector<std::string> words;
    for (int k = argc - 1; k > 0; --k) {
        std::string& word = words.emplace_back(argv[k]);
        if (numbers && word.size() > 1 && word[0] == '-' && word.find_first_of("-hj0123456789", 1) != 1)
            word.replace(0, 1, "−");
        if (ends_with_bracket(word)) word += ' ';
    }
    return words;
}

void refuse_unknown_command(const CLI::App& app, int argc, char** argv) {
    if (argc < 2 || !is_positional(argv[1])) return;
    std::string names;
    for (const CLI::App* command : app.get_subcommands({})) {
        if (command->check_name(argv[1])) return;
        names += (names.empty() ? "" : ", ") + command->get_name();
    }
    throw UsageError(
        fmt::format("`{}` is no command. The commands are {}; each explains itself with --help", argv[1], names));
}

// CLI11 would read 010 as octal.
std::string without_leading_zeros(std::string word) {
    const std::size_t first = std::min(word.find_first_not_of("+- "), word.size());
    while (word.size() > first + 1 && word[first] == '0' &&
           std::isdigit(static_cast<unsigned char>(word[first + 1])) != 0)
        word.erase(first, 1);
    return word;
}

// CLI11 would list the words that are left over, last first, and among them files that it took for nothing.
void refuse_unknown_option(const CLI::App& app, int argc, char** argv) {
    const std::vector<CLI::App*> chosen = app.get_subcommands();
    const CLI::App& command = chosen.empty() ? app : *chosen.front();
    std::vector<std::string> known;
    for (const CLI::Option* option : command.get_options()) {
        for (const std::string& name : option->get_lnames()) known.push_back("--" + name);
    }
    const std::vector<std::string> left_over = app.remaining(true);
    const std::string whose = chosen.empty() ? "arcproof" : "arcproof " + command.get_name();
    for (int k = 1; k < argc && std::string_view(argv[k]) != "--"; ++k) {
        const std::string word = argv[k];
        const std::string name = word.substr(0, word.find('='));
        const bool lacks_dash = std::ranges::find(known, "-" + name) != known.end();
        const bool is_left_over = std::ranges::find(left_over, word) != left_over.end();
        if (is_positional(word) || (!lacks_dash && !is_left_over)) continue;
        const std::string close = language::did_you_mean(name, {known.begin(), known.end()});
        throw UsageError(fmt::format("`{}` is no option of `{}`{}", visible_text(name), whose,
                                     close.empty() ? "; --help lists them" : close));
    }
    if (left_over.empty()) return;
    throw UsageError(
        fmt::format("`{}` is one argument too many for `{}`; see --help", visible_text(left_over.front()), whose));
}

// CLI11 calls a value "not in range" even if it is only written in the wrong way.
CLI::Validator explained(const CLI::Validator& check, const std::string& wanted) {
    return {[=](std::string& value) { return check(value).empty() ? "" : "needs " + wanted + ", not `" + value + "`"; },
            ""};
}

Setting setting_from(const std::vector<std::string>& items) {
    try {
        return one_setting(items);
    } catch (const BadValues& error) {
        throw UsageError(std::string("--set: ") + error.what());
    }
}

} // namespace

Context Resources::context() const {
    Context context{.work = static_cast<std::uint64_t>(work), .threads = static_cast<int>(jobs)};
    context.set_timeout(timeout);
    return context;
}

Command& Command::option(const std::string& name, std::string& value, const std::string& help) {
    if (app_ == nullptr) return *this;
    app_->add_option(name, value, help)
        ->transform(without_added_space)
        ->capture_default_str()
        ->required(is_positional(name));
    return *this;
}

Command& Command::option(const std::string& name, std::vector<std::string>& values, const std::string& help) {
    if (app_ == nullptr) return *this;
    app_->add_option(name, values, help)
        ->transform(without_added_space)
        ->required(is_positional(name))
        ->allow_extra_args(is_positional(name));
    return *this;
}

Command& Command::option(const std::string& name, std::int64_t& value, std::int64_t least, std::int64_t most,
                         const std::string& help) {
    if (app_ == nullptr) return *this;
    CLI::Option* added = app_->add_option(name, value, help)
                             ->transform(without_leading_zeros)
                             ->check(explained(CLI::Range(least, most),
                                               fmt::format("a whole number from {} to {}, in digits", least, most)));
    if (value >= least) added->capture_default_str();
    return *this;
}

Command& Command::flag(const std::string& name, bool& value, const std::string& help) {
    if (app_ == nullptr) return *this;
    app_->add_flag(name, value, help);
    return *this;
}

bool wants_json_messages(int argc, char** argv) {
    for (int k = 1; k < argc && std::string_view(argv[k]) != "--"; ++k) {
        if (std::string_view(argv[k]) == "--json-messages") return true;
    }
    return false;
}

struct CommandLine::State {
    int argc = 0;
    char** argv = nullptr;
    CLI::App app{"Exact proofs about complex continued fraction algorithms.", "arcproof"};
    std::map<const CLI::App*, Action> actions;
    Resources resources;
    std::vector<std::string> set_items;
};

CommandLine::CommandLine(int argc, char** argv) : state_(std::make_unique<State>()) {
    state_->argc = argc;
    state_->argv = argv;
    state_->app.set_version_flag("--version", "arcproof " ARCPROOF_VERSION);
    state_->app.require_subcommand(0, 1);
}

CommandLine::~CommandLine() = default;

Command CommandLine::add(const std::string& name, const std::string& summary, Action action) {
    CLI::App& app = *state_->app.add_subcommand(name, summary);
    state_->actions[&app] = std::move(action);
    // Setting up the options of every command would take a tenth of a short run.
    if (state_->argc > 1 && is_positional(state_->argv[1]) && name != state_->argv[1]) return Command(nullptr);
    Resources& resources = state_->resources;
    app.add_option("--timeout", resources.timeout, "Give up as undecided after this many seconds")
        ->check(explained(CLI::Range(0.0, 1e9), "a number of seconds from 0 to 1e9, with no unit"));
    return Command(&app)
        .option("--set", state_->set_items, "NAME=VALUE: fix the parameter, or replace a definition. May be repeated")
        .flag("--strict", resources.strict, "Treat a warning about a file as an error")
        .flag("--json-messages", resources.json_messages, "Print each error and warning as a line of JSON")
        .option("--work", resources.work, 1, 1'000'000'000, "Give up on a part of a claim after this many steps")
        .option("-j,--jobs", resources.jobs, 1, 4096, "Use this many threads (default: every core)");
}

Exit CommandLine::run() {
    CLI::App& app = state_->app;
    refuse_unknown_command(app, state_->argc, state_->argv);
    try {
        app.parse(reversed_words(app, state_->argc, state_->argv));
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() != 0) refuse_unknown_option(app, state_->argc, state_->argv);
        if (error.get_exit_code() != 0 && wants_json_messages(state_->argc, state_->argv))
            throw UsageError(error.what());
        return app.exit(error) == 0 ? Exit::Success : Exit::BadInput;
    }
    if (app.get_subcommands().empty()) throw UsageError("no command was given\n\n" + app.help());
    Resources& resources = state_->resources;
    resources.setting = setting_from(state_->set_items);
    const Action& action = state_->actions.at(app.get_subcommands().front());
    Exit exit = Exit::Fault;
    run_on_threads(static_cast<int>(resources.jobs), [&] { exit = action(resources); });
    return exit;
}

} // namespace arcproof::cli
