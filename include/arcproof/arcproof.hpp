// The C++ interface of arcproof: load a .cf file, prove its claims, check a certificate.
// It needs C++17. Nothing here prints, writes a file or exits, and several threads may call it at once.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)

namespace arcproof::api {

// Such as "1.0.0".
std::string version();

// A file cannot be read, or is not valid. what() has the file, line, column, source line and cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// A loaded .cf file. It never changes, and copies share their contents.
class Problem {
public:
    // Copying also stands in for moving, so that no Problem is ever empty.
    Problem(const Problem&) = default;
    Problem& operator=(const Problem&) = default;
    ~Problem() = default;

    std::vector<std::string> claim_names() const;
    // About text that may be meant otherwise than it is read, and claims that say nothing. It takes a short search.
    std::vector<std::string> warnings() const;

private:
    friend struct Access;
    struct Contents;
    explicit Problem(std::shared_ptr<const Contents> contents);

    std::shared_ptr<const Contents> contents_;
};

// Both throw InputError. In load_text, `path` names the text in messages, and includes are relative to it.
Problem load(const std::filesystem::path& path);
Problem load_text(std::string_view text, const std::filesystem::path& path = "input.cf");

// The same, as with --set: each text fixes the file's parameter of that name, or replaces the definition of that name.
using Settings = std::map<std::string, std::string>;
Problem load(const std::filesystem::path& path, const Settings& settings);
Problem load_text(std::string_view text, const std::filesystem::path& path, const Settings& settings);

// As the options of the same names on the command line. 0 is the default: no time limit, the usual limit on work,
// every core. A call throws std::invalid_argument if a value is outside the command line's range.
struct Options {
    double timeout = 0; // seconds
    std::int64_t work = 0;
    int jobs = 0;
};

enum class Verdict { Proved, Refuted, Undecided };

// "proved", "refuted" or "undecided".
std::string to_string(Verdict verdict);

// Why a claim is false. Numbers are exact, in the .cf language: "3/4 - 1/2*i". A field that does not apply is empty.
struct Witness {
    std::string cause; // such as "gap", "spill" or "overlap"
    std::string explanation;
    std::string z, w, digit, piece;
    // Of the claim's `for`, or of the branch that `digit` belongs to; and the file's parameter, under its name.
    std::map<std::string, std::string> variables;
};

struct Outcome {
    std::string name; // of the claim
    Verdict verdict = Verdict::Undecided;
    Verdict expected = Verdict::Proved; // Refuted under `expect refuted`
    std::optional<Witness> witness;     // if refuted
    std::string reason;                 // if undecided
};

struct ProveResult {
    std::vector<Outcome> claims; // in the order of the file
    std::string certificate;     // of the decided claims, accepted by the checker; empty if there are none

    // Whether there is a claim, and each has its expected verdict.
    bool as_expected() const;
};

// Reaching a limit leaves claims undecided. An internal fault throws std::logic_error.
ProveResult prove(const Problem& problem, const Options& options = {});

struct CheckedClaim {
    std::string name;
    Verdict verdict = Verdict::Undecided; // always Proved or Refuted
};

struct CheckResult {
    bool valid = false;
    bool over_limit = false;          // it is not valid because a limit was reached; no wrong step was found
    std::string error;                // why it is not valid
    std::vector<CheckedClaim> claims; // empty unless it is valid
};

// `certificate` is the text of a certificate, not its path. Of the options, only the time limit applies.
CheckResult check(std::string_view certificate, const Options& options = {});
// Valid only if the certificate also states exactly the claims of `against`.
CheckResult check(std::string_view certificate, const Problem& against, const Options& options = {});

} // namespace arcproof::api

#pragma GCC visibility pop
