// What every subcommand shares: declaring its arguments, the common options, and the exit codes.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "base/context.hpp"

namespace CLI {
class App;
}

namespace arcproof::cli {

// run_program() turns InputError, UsageError and OutputError into BadInput, Undecided into SomethingUndecided, and any
// other exception into Fault, each with its message.
enum class Exit { Success = 0, Unexpected = 1, BadInput = 2, SomethingUndecided = 3, Fault = 70 };

class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// --timeout, --work, --jobs, --set, --strict and --json-messages, which every subcommand takes. --jobs is applied to
// oneTBB before the action runs.
struct Resources {
    double timeout = 0; // seconds; 0 is none
    std::int64_t work = static_cast<std::int64_t>(Context{}.work);
    std::int64_t jobs = 0;                        // 0 is every core
    std::map<std::string, std::string> setting{}; // the text of each value of --set, for LoadOptions::overrides
    bool strict = false;
    bool json_messages = false;

    Context context() const; // with the time counted from now
};

using Action = std::function<Exit(const Resources&)>;

// Keeps CLI11, which is slow to compile, in one file. A name without dashes is a required positional argument.
// The variables must outlive the run: keep them in a shared_ptr that the action holds.
class Command {
public:
    // Without an app it ignores the options.
    explicit Command(CLI::App* app) : app_(app) {}

    Command& option(const std::string& name, std::string& value, const std::string& help);
    Command& option(const std::string& name, std::vector<std::string>& values, const std::string& help);
    Command& option(const std::string& name, std::int64_t& value, std::int64_t least, std::int64_t most,
                    const std::string& help);
    Command& flag(const std::string& name, bool& value, const std::string& help);

private:
    CLI::App* app_;
};

// Whether --json-messages is among the words. This is known even if they cannot be parsed.
bool wants_json_messages(int argc, char** argv);

class CommandLine {
public:
    CommandLine(int argc, char** argv);
    ~CommandLine();
    CommandLine(const CommandLine&) = delete;
    CommandLine& operator=(const CommandLine&) = delete;

    Command add(const std::string& name, const std::string& summary, Action action);
    Exit run();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace arcproof::cli
