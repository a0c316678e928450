// A complex Arb ball that owns its handle, and its meeting with the exact geometry.
#pragma once

#include "geometry/shapes/box.hpp"
#include "prover/tools/expand/constructible.hpp"

namespace arcproof::orbits {

class Enclosure {
public:
    Enclosure() {
        clean_flint_at_thread_exit();
        acb_init(value_);
    }
    Enclosure(const Algebraic& z, slong precision);
    Enclosure(const Complex& z, slong precision) : Enclosure(Algebraic{z.x, z.y, z.d}, precision) {}
    Enclosure(const Enclosure& other) : Enclosure() { acb_set(value_, other.value_); }
    Enclosure(Enclosure&& other) noexcept : Enclosure() { acb_swap(value_, other.value_); }
    Enclosure& operator=(Enclosure other) noexcept {
        acb_swap(value_, other.value_);
        return *this;
    }
    ~Enclosure() { acb_clear(value_); }

    acb_ptr get() { return value_; }
    acb_srcptr get() const { return value_; }

    bool is_within(slong bits) const; // whether both radii are at most 2^−bits
    bool exceeds(slong bits) const;   // whether all its points are larger than 2^bits
    slong magnitude() const;          // of a finite ball: some k >= 0 with all its points at most 2^k in size

    Enclosure image(const Mobius& map, slong precision) const;
    std::optional<int> sign_of(const Form& form, const Space& space, slong precision) const; // if it is certain
    Box box(const Space& space) const; // around a finite ball, with integer corners

private:
    Ball y(const Space& space, slong precision) const;

    acb_t value_;
};

} // namespace arcproof::orbits
