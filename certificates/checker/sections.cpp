#include "sections.hpp"

#include "parameter.hpp"
#include "proof.hpp"

namespace arcproof::checker {
namespace {

// The sections form a chain from left to right: an interval, the point at its end, the next interval, and so on.
// A number means something else in each section, so what has numbers is kept as a place in the text and read again.
class Chain {
public:
    Chain(Reader& in, const Statement& statement, Report& report)
        : in_(in), text_(*statement.parametric), report_(report), last_end_(text_.from),
          always_proved_(statement.claims.size(), true), refuted_(statement.claims.size(), false) {}

    std::vector<std::optional<bool>> read() {
        for (in_.next_line(); !in_.accept("end"); in_.next_line()) {
            constexpr std::array<std::string_view, 2> keywords = {"at", "upto"};
            in_.one_of(keywords, "`at`, `upto` or `end`") == 0 ? read_point() : read_interval();
        }
        std::vector<std::optional<bool>> verdicts(refuted_.size());
        for (std::size_t i = 0; i < verdicts.size(); ++i)
            if (refuted_[i] || (is_complete_ && always_proved_[i])) verdicts[i] = !refuted_[i];
        return verdicts;
    }

private:
    static Root end_at(Reader place, const Symbols& symbols = {}) {
        place.symbols = symbols;
        return place.root();
    }

    void read_interval() {
        ENSURE(last_end_is_covered_,
               "`upto` needs a section `at` the end of the interval before it, and none after the last");
        Reader space = text_.space;
        read_field(space);
        Root from = end_at(last_end_);
        in_.symbols = {};
        is_complete_ = in_.line_ended();
        last_end_ = is_complete_ ? text_.to : in_;
        last_end_is_covered_ = false;
        parameter_interval.emplace(std::move(from), is_complete_ ? end_at(text_.to) : in_.root());
        in_.symbols.alpha = the_parameter();
        add_to_chain(read_proof(in_.symbols));
    }

    void read_point() {
        parameter_interval.reset();
        in_.symbols = {};
        read_field(in_);
        const Symbols symbols{in_.real(), in_.real()};
        const auto& [polynomial, low, high] = text_.field;
        ENSURE(std::is_eq(Root({polynomial.begin(), polynomial.end()}, low, high).compare(*symbols.theta)),
               "the first number of `at` is not the root that generates the statement's field");
        ENSURE(std::is_lt(end_at(text_.from, symbols).compare(*symbols.alpha)) &&
                   std::is_gt(end_at(text_.to, symbols).compare(*symbols.alpha)),
               "the value of `at` is outside the interval of the parameter");
        const bool is_last_end = std::is_eq(end_at(last_end_, symbols).compare(*symbols.alpha));
        const std::vector<std::optional<bool>> verdicts = read_proof(symbols);
        for (std::size_t i = 0; i < verdicts.size(); ++i) refuted_[i] = refuted_[i] || verdicts[i] == false;
        if (!is_last_end || last_end_is_covered_) return;
        last_end_is_covered_ = true;
        add_to_chain(verdicts);
    }

    std::vector<std::optional<bool>> read_proof(const Symbols& symbols) {
        Reader body = text_.body;
        body.symbols = symbols;
        Statement statement(body);
        return check_proof(in_, statement, report_, "done");
    }

    void add_to_chain(const std::vector<std::optional<bool>>& verdicts) {
        for (std::size_t i = 0; i < verdicts.size(); ++i) always_proved_[i] = always_proved_[i] && verdicts[i] == true;
    }

    Reader& in_;
    const ParametricText& text_;
    Report& report_;
    Reader last_end_;
    bool last_end_is_covered_ = true; // the first end is not in the interval
    bool is_complete_ = false;
    std::vector<bool> always_proved_, refuted_;
};

} // namespace

std::vector<std::optional<bool>> check_sections(Reader& in, const Statement& statement, Report& report) {
    return Chain(in, statement, report).read();
}

} // namespace arcproof::checker
