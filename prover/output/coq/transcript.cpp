#include "prover/output/coq/transcript.hpp"

#include <algorithm>
#include <cctype>
#include <map>

#include <fmt/format.h>

#include "base/precondition.hpp"
#include "prover/output/coq/terms.hpp"

namespace arcproof::coq {
namespace {

constexpr std::string_view transcript_start =
    R"((* Written by arcproof. To check it, build the library with `scripts/verify --version`, and run
     coqc -R build/coq Arcproof FILE.v
   The statement comes first and the theorems last; certificates/coq/Meaning.v says what they mean. The certificate
   between them need not be read. *)
From Arcproof Require Import Transcript.
Local Open Scope Q_scope.

Definition q (rational : Q) : numeral := Numeral [[rational]] [[1]].

)";

// Coq reads a long list slowly, and with a deep stack.
constexpr std::size_t lines_in_a_definition = 100;

std::string_view name_on(std::string_view line) {
    const std::size_t start = line.find('"') + 1;
    return line.substr(start, line.rfind('"') - start);
}

// Coq looks for strings and for comments inside a comment, so the characters that make them are left out.
std::string as_comment(std::string_view text) {
    std::string safe(text);
    std::ranges::replace_if(
        safe, [](char c) { return c == '"' || c == '*'; }, '?');
    return fmt::format("(* {} *)", safe);
}

class Transcriber {
public:
    explicit Transcriber(std::string_view certificate) : unread_(certificate) {}

    std::string write(const std::vector<bool>& verdicts) {
        const bool has_parameter = write_statement();
        const std::string certificate = has_parameter ? sections() : "Plain " + write_proof("end");
        print("\nDefinition the_certificate : certificate proof :=\n  {}.\n", certificate);
        write_theorems(verdicts);
        return std::move(text_);
    }

private:
    template <class... Arguments>
    void print(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
        text_ += fmt::format(format, std::forward<Arguments>(arguments)...);
    }

    std::string_view next_text() const { return unread_.substr(0, unread_.find('\n')); }
    bool next_is(std::string_view keyword) const { return next_text().substr(0, next_text().find(' ')) == keyword; }
    bool next_is_numbered(char letter) const { return unread_.at(0) == letter && std::isdigit(unread_.at(1)) != 0; }

    // The next line, without its first token.
    TermWriter take_line(Notation notation = Notation::Statement) {
        TermWriter line = take_whole_line(notation);
        line.take();
        return line;
    }

    TermWriter take_whole_line(Notation notation) {
        const std::string_view line = next_text();
        unread_.remove_prefix(std::min(line.size() + 1, unread_.size()));
        return {line, earlier_, notation};
    }

    static std::string generator(TermWriter& line) {
        return line.accept("root") ? line.fill("(Root {algebraic} {rational} {rational})")
                                   : fmt::format("(SquareRoot {})", line.take());
    }

    void write_region(Notation notation) {
        TermWriter line = take_whole_line(notation);
        const std::string_view name = line.take();
        const bool is_condition = line.defines_condition();
        if (is_condition)
            print("Definition {} : condition := {}.\n", name, line.fill("{new condition}"));
        else if (notation == Notation::Statement)
            print("Definition {} : region numeral := {}.\n", name, line.fill("{new region}"));
        else
            print("Definition {} {{K}} (n : reader K) : region K := {}.\n", name, line.fill("{new region}"));
        earlier_.is_condition.push_back(is_condition);
    }

    void write_regions() {
        while (next_is_numbered('r')) write_region(Notation::Statement);
        earlier_.stated = earlier_.is_condition.size();
        while (next_is("name")) {
            const std::string_view label = name_on(next_text());
            print("{}\n", as_comment(fmt::format("{} is {}", take_line().take(), label)));
        }
    }

    std::string digit_rule() {
        static const std::map<std::string_view, std::string_view> line_patterns = {
            {"regions", "({family}, {region})"},
            {"nearest", "{family}"},
            {"nearest-to", "{family}"},
            {"branches", "BranchLine {map} {family} {region} {region}"}};
        TermWriter line = take_line();
        earlier_.has_branches = line.peek() == "branches";
        const auto pattern = line_patterns.find(line.peek());
        std::string term = line.fill("{digits}");
        if (pattern == line_patterns.end()) return term;
        std::vector<std::string> rules;
        while (next_is("rule") || next_is("branch")) rules.push_back(take_line().fill(pattern->second));
        return term + "\n    " + list_term(rules, ";\n     ");
    }

    std::string write_claims() {
        std::vector<std::string> claims;
        while (next_is("claim")) {
            names_.push_back(name_on(next_text()));
            claims.push_back(fmt::format("claim_{}", names_.size()));
            print("\n{}\nDefinition {} : claim numeral := {}.\n", as_comment(names_.back()), claims.back(),
                  take_line().fill("{claim}"));
        }
        return list_term(claims);
    }

    // Returns whether there is a parameter.
    bool write_statement() {
        take_line();
        TermWriter space = take_line();
        const bool is_plane = space.take() == "plane";
        const std::string field = is_plane ? "(SquareRoot 1)" : generator(space);
        const std::string parameter = next_is("parameter") ? take_line().fill("(Some ({end}, {end}))") : "None";
        const std::string inversion = take_line().fill("{point} {mirrored}");
        write_regions();
        print("\nDefinition the_algorithm : algorithm numeral :=\n  Algorithm {} {} ({}).\n",
              is_plane ? fmt::format("(Plane {})", space.take()) : "Line", inversion, digit_rule());
        const std::string claims = write_claims();
        print("\nDefinition the_statement : statement :=\n  Statement {} {} the_algorithm {}.\n", field, parameter,
              claims);
        take_line();
        return parameter != "None";
    }

    std::vector<std::string> write_regions_and_list_lines(std::string_view last_word) {
        std::vector<std::string> lines;
        while (!next_is(last_word)) {
            if (next_is_numbered('r'))
                write_region(Notation::Proof);
            else if (next_is_numbered('f'))
                lines.push_back(take_line(Notation::Proof).fill("FormLine {subject} {form}"));
            else if (next_is_numbered('p'))
                lines.push_back(take_line(Notation::Proof).fill("StepLine ({rule})"));
            else
                lines.push_back(take_whole_line(Notation::Proof).fill("{fact or verdict}"));
        }
        take_line();
        return lines;
    }

    // Each proof numbers its regions afresh, so each has a module of its own. Returns the name of its script.
    std::string write_proof(std::string_view last_word) {
        const std::string module = fmt::format("Proof_{}", ++proofs_);
        print("\nModule {}.\n", module);
        earlier_.is_condition.resize(earlier_.stated);
        const std::vector<std::string> lines = write_regions_and_list_lines(last_word);
        std::vector<std::string> parts;
        for (std::size_t start = 0; start < lines.size(); start += lines_in_a_definition) {
            const auto part = std::span(lines).subspan(start, std::min(lines_in_a_definition, lines.size() - start));
            print("Definition from_{} {{K}} (n : reader K) : proof K :=\n {}.\n", start, list_term(part, ";\n  "));
            parts.push_back(fmt::format("from_{} n", start));
        }
        print("Definition lines := script_of (fun K n => concat {}).\nEnd {}.\n", list_term(parts), module);
        return module + ".lines";
    }

    std::string sections() {
        std::vector<std::string> terms;
        while (!next_is("end")) {
            TermWriter line = take_whole_line(Notation::Statement);
            const bool is_point = line.take() == "at";
            std::string term = is_point ? "At " + generator(line) : "Upto";
            term += line.fill(is_point ? " {algebraic} {algebraic} " : " {end?} ");
            terms.push_back(term + write_proof("done"));
        }
        return "Sections " + list_term(terms, ";\n    ");
    }

    void write_theorems(const std::vector<bool>& verdicts) {
        ARCPROOF_EXPECTS(verdicts.size() == names_.size());
        std::vector<std::string> terms(verdicts.size());
        std::ranges::transform(verdicts, terms.begin(), [](bool proved) { return proved ? "true" : "false"; });
        print("\nLemma accepted : check the_statement the_certificate = Some {0}.\n"
              "Proof. vm_cast_no_check (eq_refl (Some {0})). Qed.\n",
              list_term(terms));
        for (std::size_t k = 0; k < names_.size(); ++k)
            print("\n{}\nTheorem {} : {} the_statement claim_{}.\n"
                  "Proof. exact (verdict_of_claim accepted {} claim_{} {} eq_refl eq_refl). Qed.\n",
                  as_comment(names_[k]), identifier_from(fmt::format("verdict {} {}", k + 1, names_[k])),
                  verdicts[k] ? "proved" : "refuted", k + 1, k, k + 1, terms[k]);
    }

    std::string_view unread_;
    std::string text_{transcript_start};
    EarlierLines earlier_;
    std::vector<std::string_view> names_;
    std::size_t proofs_ = 0;
};

} // namespace

std::string transcript(std::string_view certificate, const std::vector<bool>& verdicts) {
    return Transcriber(certificate).write(verdicts);
}

std::string identifier_from(std::string_view text) {
    const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    std::string identifier(text);
    std::ranges::replace_if(
        identifier, [&](char c) { return !is_letter(c) && (c < '0' || c > '9'); }, '_');
    return !identifier.empty() && is_letter(identifier[0]) ? identifier : "cf" + identifier;
}

} // namespace arcproof::coq
