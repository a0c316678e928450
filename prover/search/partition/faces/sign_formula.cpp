#include "prover/search/partition/faces/sign_formula.hpp"

namespace arcproof {

SignFormula::SignFormula(const Shape& shape, const CircleSet& circles) : compiled_(shape) {
    for (const Form& form : compiled_.forms()) circles_.push_back(circles.find(form).value());
}

bool SignFormula::holds(Bits signs) const {
    return compiled_.holds([&](std::size_t form) { return bit(signs, circles_[form]); });
}

} // namespace arcproof
