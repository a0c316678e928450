// Settling an atom on a digit set must agree with its sign at each point and digit. The coefficients are tiny, so
// tangencies are common.
#include "certificates/checker/atoms.hpp"

#include <doctest/doctest.h>
#include <random>

using namespace arcproof::checker;

namespace {

class Trial {
public:
    explicit Trial(unsigned seed) : random_(seed) {
        budget.next_poll = UINT64_MAX;
        in_plane = seed % 3 != 0;
        radicand = 1 + seed % 2 + (in_plane ? 0 : 1);
        const Number x = small(), y = in_plane ? small() : 0;
        window_ = {{x, x + 1}, {y, in_plane ? y + 2 : y}};
        atom_ = {Atom::Kind::form,
                 {0, point(), point()},
                 0,
                 {point_z, {small(), point(), small() * 3 + Number(1) / 4}},
                 seed % 5 < 3 ? &window_ : nullptr};
        set_ = {small(), small(), {direction(), direction()}};
        settled = atoms_.settle(atoms_.atom(atom_), set_, true);
    }

    // Whether the settled formula, at a random point and digit, is unknown or has the atom's own value.
    bool agrees_somewhere() {
        Variables v{{set_.m}, {set_.n}};
        for (const auto& [m, n, range] : set_.directions) {
            const Number count = range.high ? *range.high * between(0, 1) : between(range.low ? 0 : -5, 5);
            v = {v.m + Affine{m * count}, v.n + Affine{n * count}};
        }
        const Number u = atom_.window
                             ? *window_.x.low + Number(between(0, 4)) / 4 + (*window_.y.low + between(0, 2)) * omega()
                             : point() * 3;
        const Form at_base = shifted(atom_.literal.form, set_.at_base(atom_.function));
        const Number wanted = value(atom_.literal.form, u + substitute(atom_.function, v).b), given = value(at_base, u);
        if (wanted.is_zero() || given.is_zero()) return true;
        const Formula literal = atoms_.literal({point_z, at_base});
        return formulas_.assume(settled, given > 0 ? literal : !literal) != truth(wanted < 0);
    }

    Formula settled;

private:
    static Number value(const Form& f, const Number& u) { return f.a * norm(u) + re(f.b * u) + f.c; }
    long between(long low, long high) { return low + static_cast<long>(random_() % (high - low + 1)); }
    Number small() { return between(-1, 1); }
    Number point() { return {between(-1, 1), between(-1, 1)}; }
    DigitSet::Direction direction() {
        const std::array<Interval, 4> ranges = {{{}, {0, {}}, {0, 0}, {0, 2}}};
        return {small(), small(), ranges.at(random_() % 4)};
    }

    std::mt19937 random_;
    Formulas formulas_;
    Atoms atoms_{formulas_};
    Box window_;
    Atom atom_;
    DigitSet set_;
};

} // namespace

TEST_CASE("a settled form is right at every point and digit") {
    int decided = 0, literals = 0;
    for (unsigned seed = 0; seed < 4000; ++seed) {
        Trial trial(seed);
        bool agrees = true;
        for (int k = 0; k < 20; ++k) agrees = agrees && trial.agrees_somewhere();
        CHECK_MESSAGE(agrees, "seed ", seed);
        if (trial.settled != unknown) ++(trial.settled == always || trial.settled == never ? decided : literals);
    }
    CHECK(decided > 400);
    CHECK(literals > 400);
}
