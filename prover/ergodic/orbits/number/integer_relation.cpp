#include "prover/ergodic/orbits/number/integer_relation.hpp"

#include "geometry/numbers/meter.hpp"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>

namespace arcproof::expand {
namespace {

constexpr slong coefficient_bits = 20;

class IntegerMatrix {
public:
    IntegerMatrix(slong rows, slong columns) { fmpz_mat_init(value_, rows, columns); }
    IntegerMatrix(const IntegerMatrix&) = delete;
    IntegerMatrix& operator=(const IntegerMatrix&) = delete;
    ~IntegerMatrix() { fmpz_mat_clear(value_); }

    fmpz* at(slong row, slong column) { return fmpz_mat_entry(value_, row, column); }
    void reduce_by_lll() {
        fmpz_lll_t options;
        fmpz_lll_context_init_default(options);
        fmpz_lll(value_, nullptr, options);
    }

private:
    fmpz_mat_t value_;
};

std::optional<std::vector<Real>> relation_in_row(IntegerMatrix& basis, slong row,
                                                 const std::vector<ComplexBall>& values) {
    const int sign = fmpz_sgn(basis.at(row, 0));
    std::vector<Real> relation;
    ComplexBall sum;
    for (const ComplexBall& value : values) {
        const fmpz* entry = basis.at(row, std::ssize(relation));
        if (sign == 0 || fmpz_bits(entry) > coefficient_bits) return std::nullopt;
        const int coefficient = sign * static_cast<int>(fmpz_get_si(entry));
        relation.emplace_back(coefficient);
        sum += value * coefficient;
    }
    return sum.overlaps(0) && sum.is_within(1) ? std::optional(relation) : std::nullopt;
}

} // namespace

// The lattice has a row (e_k, scale·values[k]/values[0]) for each k, so a relation is one of its short vectors.
std::optional<std::vector<Real>> integer_relation(const std::vector<ComplexBall>& values) {
    const slong count = std::ssize(values);
    ArithmeticMeter::charge(4 * values.size() * values.size() * values.size(), 0);
    IntegerMatrix basis(count, count + 1);
    for (slong k = 0; k < count; ++k) {
        ComplexBall ratio = values[k] / values[0];
        // A value that is out of all proportion is left out.
        if (!ratio.is_within(0) || ratio.exceeds(2 * coefficient_bits)) ratio = 0;
        acb_mul_2exp_si(ratio.get(), ratio.get(), (coefficient_bits + 4) * (count + 1));
        fmpz_one(basis.at(k, k));
        arf_get_fmpz(basis.at(k, count), arb_midref(ratio.real_part()), ARF_RND_NEAR);
    }
    basis.reduce_by_lll();
    for (slong row = 0; row < count; ++row) {
        if (auto relation = relation_in_row(basis, row, values)) return relation;
    }
    return std::nullopt;
}

} // namespace arcproof::expand
