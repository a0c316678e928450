// A second opinion: evaluates regions and claims at single points, straight from their definitions, by brute force over
// a window of digits. It shares only exact numbers and the statement with the prover.
#pragma once

#include "prover/proof/prove.hpp"

namespace support {

// Everything throws OnBoundary if a tie makes the answer uncertain.
class Direct {
public:
    using Complex = arcproof::Complex;
    struct OnBoundary {};

    explicit Direct(const arcproof::Statement& statement) : statement_(statement) {}

    bool contains(arcproof::RegionId id, const Complex& z, const arcproof::Index& v = {}) const;
    // The members of the family within this many steps of z.
    std::vector<Complex> members_near(const arcproof::Family& family, const Complex& z, int radius) const;
    std::vector<Complex> digits_of(const Complex& z) const;

    // Whether the claim visibly fails at z; at (z, w) for a natural extension; or, for building and its kin, at z and w
    // under the digit.
    bool fails_at(const arcproof::Claim& claim, const Complex& z, const Complex& w, const Complex& digit,
                  const arcproof::Index& v) const;

private:
    template <class Visit>
    void members_near(const arcproof::Family& family, const Complex& z, int radius, const Visit& visit) const;
    std::vector<Complex> digits_near(const Complex& z, int radius) const;
    bool has_digit(const Complex& z, const Complex& digit) const;
    bool in_fundamental(const Complex& z) const;
    bool in_image(arcproof::RegionId id, const Complex& z, const Complex& digit) const;
    std::vector<std::size_t> pieces_of(const arcproof::Claim& claim, const Complex& z) const;
    bool extension_fails(const arcproof::Claim& claim, const Complex& z, const Complex& w, const Complex& digit) const;
    Complex apply(const arcproof::Mobius& map, const Complex& z) const;

    const arcproof::Statement& statement_;
};

} // namespace support
