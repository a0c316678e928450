// Seeded random objects with tiny coefficients, so that tangencies and coincidences are common.
#pragma once

#include <random>

#include <doctest/doctest.h>

#include "geometry/shapes/shape.hpp"

namespace support {

class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}

    int between(int least, int most) { return least + static_cast<int>(engine_() % (most - least + 1)); }
    bool coin() { return between(0, 1) == 0; }
    template <class List>
    auto pick(const List& list) {
        return list[between(0, static_cast<int>(list.size()) - 1)];
    }

    arcproof::Real rational(int size, int denominator) {
        const int numerator = between(-size, size);
        return {numerator, between(1, denominator)};
    }
    arcproof::Complex point(std::int64_t d, int size = 6, int denominator = 3) {
        return {rational(size, denominator), rational(size, denominator), d};
    }
    arcproof::Form form() {
        while (true) {
            arcproof::Form f{between(-2, 2), between(-2, 2), between(-2, 2), between(-2, 2)};
            if (!f.is_constant()) return f;
        }
    }
    arcproof::Mobius map(std::int64_t d) {
        while (true) {
            arcproof::Mobius m{point(d, 2, 1), point(d, 2, 1), point(d, 1, 1), point(d, 2, 1), coin()};
            if (m.a * m.d != m.b * m.c) return m;
        }
    }
    arcproof::Shape shape(int depth) {
        if (depth == 0) return arcproof::Shape(form());
        const arcproof::Shape a = shape(depth - 1);
        const arcproof::Shape b = shape(between(0, depth - 1));
        const int kind = between(0, 3);
        return kind == 0 ? a | b : kind == 1 ? a - b : a & b;
    }

private:
    std::mt19937 engine_;
};

} // namespace support
