// The C++ interface of arcproof: load a .cf file, and then call one function for each command.
// It needs C++17. Nothing here prints, writes a file or exits, and several threads may call it at once.
#pragma once

#include <atomic>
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
    // Another thread may set it to true, and the call then soon returns with Stop::Cancelled. It must outlive the call.
    const std::atomic<bool>* cancel = nullptr;
};

// Why an answer is missing, or falls short of what was asked.
enum class Stop {
    None,
    NoMethod, // the question is outside what can be decided, or no search found anything
    Work,
    Time,
    Cancelled,
    Size, // another limit, of a search or of the checker
    Memory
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
    Stop stop = Stop::None;             // the same, as a code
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
    Stop stop = Stop::None;           // which limit, if it is `over_limit`
};

// `certificate` is the text of a certificate, not its path. Of the options, only the time limit and `cancel` apply.
CheckResult check(std::string_view certificate, const Options& options = {});
// Valid only if the certificate also states exactly the claims of `against`.
CheckResult check(std::string_view certificate, const Problem& against, const Options& options = {});

// ---- The other commands. Each keeps what it has found when it has to stop. Numbers and regions are exact texts in
// the .cf language. A problem that does not suit the command, such as one without a map, gives InputError.

struct Status {
    Stop stop = Stop::None;
    std::string reason; // in words, unless it is Stop::None
};

// A file that arcproof has written, and whose claims have the verdicts that it expects.
struct Theorem {
    Problem problem; // the file, loaded
    std::string text, certificate;
    std::vector<std::string> claims; // the names of those that are proved
    std::vector<std::string> pieces; // the K_i, unless there are too many to list
    std::vector<std::string> fibres; // the L_i, if any were found
    bool bijective = false;          // otherwise any fibres are only a trapping region
};

struct DiscoverRequest {
    bool dual = false;       // as --dual
    bool all_pieces = false; // as --pieces
    int refine = 0;          // as --refine
};

struct Discovery : Status {
    std::size_t pieces = 0; // their number; 0 with a free parameter
    // At most one. With a free parameter, which needs `dual`: one for each part of its interval that has a natural
    // extension, and then one for each value between two such parts.
    std::vector<Theorem> theorems;
    std::string refutation; // of survey() only: why the digits are no choice function, or the branches no map
};

Discovery discover(const Problem& problem, const DiscoverRequest& request = {}, const Options& options = {});
// One result for each of the values, which are added to the problem's own settings. Each has the whole time limit.
std::vector<Discovery> survey(const Problem& problem, const std::vector<Settings>& values,
                              const DiscoverRequest& request = {}, const Options& options = {});

// A building partition: the file's own, or else the coarsest.
struct Description : Status {
    std::vector<std::string> pieces;
    std::vector<std::vector<std::size_t>> successors; // for each piece, the positions of those in its image
    std::vector<std::vector<std::size_t>> recurrent_classes;
};

Description describe(const Problem& problem, const Options& options = {});

struct Derivation : Status {
    std::string text, latex; // the equations, as a .cf file and as a document
};

// For the partition of the claim with this name, or else the file's own.
Derivation derive(const Problem& problem, const std::string& claim = "", const Options& options = {});

struct Expansion : Status {
    std::vector<std::string> digits, branches; // one for each step; a branch is its formula
    std::vector<std::string> convergents;      // the same, if the map has any
    bool complete = false;                     // the orbit has ended
    std::size_t preperiod = 0, period = 0;     // their lengths, if the orbit repeats
    std::string value;                         // if the number was given by its digits, as in "1, (1, 2)"
};

// With 0 digits it gives a whole finite expansion or period, or else 20.
Expansion expand(const Problem& problem, const std::string& number, int digits = 0, const Options& options = {});

// Rigorous decimal bounds; or "inf".
struct Bounds {
    std::string lower, upper;
};

struct MeasureRequest {
    int places = 0;                       // as --digits; 0 is its default
    std::vector<std::string> frequencies; // digits, or formulas of branches
    std::vector<std::string> densities;   // points
    bool use_operator = false;
};

struct Measurement : Status {
    // The entropy and the frequencies are means. They are those of almost every orbit if `ergodic` is true.
    std::optional<Bounds> entropy, levy;
    std::vector<Bounds> frequencies; // as requested, if there is an entropy
    std::optional<bool> ergodic;     // nothing if it is unknown
    std::string ergodic_by;          // the theorem of the manual on which that rests
    // Of the first proved `bijective` claim. There are densities only if its mass is finite and not 0.
    std::optional<Bounds> mass;
    std::vector<Bounds> densities;
};

Measurement measure(const Problem& problem, const MeasureRequest& request = {}, const Options& options = {});

struct Figure {
    std::string name, title, caption;
    std::string svg, tikz; // empty for an experiment with random orbits,
    std::string png;       // which has these bytes instead
};

struct Gallery : Status {
    std::vector<Figure> figures;
};

// The kinds are those of --only. Without any, it draws all that apply.
Gallery draw(const Problem& problem, const std::vector<std::string>& kinds = {}, const Options& options = {});

// The contents of one file.
struct Text : Status {
    std::string text;
};

Text report(const Problem& problem, const Options& options = {}); // in HTML
Text export_smt2(const Problem& problem, const Options& options = {});
Text export_coq(const Problem& problem, const Options& options = {});

} // namespace arcproof::api

#pragma GCC visibility pop
