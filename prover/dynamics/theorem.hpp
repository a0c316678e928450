// What the program finds, as a value: a map, named sets and claims. Theorem::text() is the one place that writes it as
// a .cf file, and that text goes through the parser, the prover and the checker like a user's.
#pragma once

#include <variant>

#include "geometry/shapes/shape.hpp"
#include "prover/dynamics/parameter_values.hpp"
#include "prover/language/print/notation.hpp"
#include "prover/proof/prove.hpp"

namespace arcproof {

// An exact set, and the formula by which it is written. That may use the names of earlier sets.
struct WrittenSet {
    Shape shape;
    Expression formula;

    std::string text() const { return cf_text(formula); }
    bool operator==(const WrittenSet& other) const { return text() == other.text(); }
};

// The sets NAME[1], ..., NAME[N].
struct NamedSets {
    // Each of the `count` sets from the position `first` on is unit·X, or unit·conj(X), for the set X that stands
    // `back` places before it. One line defines them all, with this variable.
    struct Images {
        std::size_t first, count, back;
        Complex unit;
        bool mirror;
        std::string variable;
    };

    std::string name;
    std::vector<WrittenSet> sets{};
    std::vector<Images> images{};   // in the order of their positions
    bool has_hole_per_line = false; // each formula is the complement of a long union

    std::size_t size() const { return sets.size(); }
    std::vector<Shape> shapes() const;
    Expression label(std::size_t position) const; // NAME[position + 1]
    Expression list() const;                      // NAME[1..N]
};

// A claim before it is read.
struct Assertion {
    std::string name;
    Claim::Kind kind;
    // Its arguments, as far as it has any. Each is the union of its terms, and a line may be broken between those.
    std::vector<Expression> left{}, right{};
    bool expect_refuted = false;
    std::string left_out{}; // if not empty: why it is written only as a comment

    std::string formula() const; // what follows the colon, on one line
};

// That the map is well defined: `choice` for digit rules, and `map` for branches.
Assertion well_defined(const Statement& statement, bool expect_refuted = false);

// Cheap to copy, as copies share their sets.
class Theorem {
public:
    Theorem() = default;
    // It has the document's definitions, and none of its claims.
    explicit Theorem(const Document& document);

    // For a document with a free parameter: the theorem is only about these of its values.
    Theorem& confine(const ValueInterval& values);
    Theorem& fix(const RealAlgebraic& value);

    // These add to its end. A paragraph starts with an empty line, and then has the comment, if there is one.
    Theorem& paragraph(const std::string& comment = "");
    Theorem& comment(const std::string& line);
    Theorem& define(NamedSets sets);
    Theorem& claim(Assertion assertion);
    // The claim with this name becomes a comment, which gives the reason.
    void leave_out(const std::string& name, const std::string& reason);
    Theorem without_last_paragraph() const;

    // The names that the document defines, which those of further sets must avoid.
    const std::vector<std::string>& taken_names() const { return taken_names_; }
    // Those that were defined last, or the ones that many before. They live as long as any copy of the theorem does.
    const NamedSets& last_sets(std::size_t before = 0) const;

    std::string text() const;
    // Reads the text. Throws Undecided if it is past the limits of the language.
    Document load() const;

private:
    using Sets = std::shared_ptr<const NamedSets>;

    std::string definitions() const;

    std::string definitions_, parameter_;
    std::size_t declaration_ = 0; // as in Document
    std::vector<std::string> taken_names_;
    std::variant<std::monostate, ValueInterval, RealAlgebraic> values_; // of the parameter, if not all
    std::vector<std::variant<std::string, Sets, Assertion>> entries_;   // a string is a comment, or an empty line
};

// A theorem with its file. Every claim in it has the verdict that it expects.
struct ProvedTheorem {
    Theorem content{};
    std::string text{}, certificate{};
    Document document{};               // the text, as the prover read it; all its sets lie in its one field
    std::vector<std::string> claims{}; // the names of those that are proved

    // Puts a comment at the top of the text.
    void add_heading(const std::string& line) { text.insert(0, "# " + line + "\n\n"); }
};

// The checker's limits are for a whole certificate. If they stopped one of the claims, this leaves out the first proved
// claim of `building by` or `building` before it. False if there is none.
bool make_room(Theorem& theorem, const std::vector<Claim>& claims, const std::vector<Outcome>& outcomes);

// The theorem must have a claim, and the last is taken to be its aim. Throws Undecided, which names the claim that
// failed. It makes room as long as that may help.
ProvedTheorem prove_theorem(Theorem theorem, const Context& context);
// The same for an aim that may well be false. Nothing if it is refuted.
std::optional<ProvedTheorem> prove_guess(Theorem theorem, const Context& context);

// One try, which may end in any verdicts.
struct Trial {
    ProvedTheorem file; // only if they are the expected ones is it worthy of that name
    std::vector<Outcome> outcomes;

    bool proves_all() const { return file.claims.size() == outcomes.size(); }
};
// Throws Undecided only as Theorem::load() does.
Trial try_theorem(Theorem theorem, const Context& context);

} // namespace arcproof
