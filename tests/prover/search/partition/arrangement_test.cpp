#include "prover/search/partition/faces/arrangement.hpp"

#include <random>
#include <set>

#include <doctest/doctest.h>

#include "geometry/solver/decide.hpp"
#include "prover/search/partition/faces/short_formula.hpp"
#include "prover/search/partition/faces/sign_formula.hpp"

using namespace arcproof;

namespace {

using SignVectors = std::set<std::vector<bool>>;

// Tiny coefficients make tangencies and common points frequent.
CircleSet random_circles(std::mt19937& random, const Space& space, const Mobius& map = {}) {
    const auto coefficient = [&] { return Real(static_cast<int>(random() % 5) - 2); };
    CircleSet circles;
    while (circles.size() < 7) {
        const Form form{coefficient(), coefficient(), coefficient(), coefficient()};
        const bool is_curve = form.is_line() ? !form.is_constant() : form.squared_radius(space).sign() > 0;
        if (is_curve) circles.add(unoriented(form.image(map)));
    }
    return circles;
}

Shape region_in(const CircleSet& circles) {
    return (Shape(circles.list()[0]) | Shape(-circles.list()[1])) | Shape(circles.list()[2]);
}

// By the decider, which shares no code with the walk.
SignVectors decided_faces(const CircleSet& circles, const Shape& region, const Space& space) {
    Decider decider(space);
    SignVectors found;
    std::vector<bool> signs;
    const std::function<void(const Shape&)> split = [&](const Shape& part) {
        if (decider.is_empty(part)) return;
        if (signs.size() == circles.size()) {
            found.insert(signs);
            return;
        }
        const Shape side(circles.list()[signs.size()]);
        for (const bool positive : {false, true}) {
            signs.push_back(positive);
            split(positive ? part & side : part - side);
            signs.pop_back();
        }
    };
    split(region);
    return found;
}

SignVectors walked_faces(const CircleSet& circles, const Shape& region, const Space& space) {
    const Arrangement arrangement = arrange(circles, region, space);
    SignVectors found;
    for (const std::uint32_t face : arrangement.tour) {
        std::vector<bool> signs(circles.size());
        for (std::size_t k = 0; k < signs.size(); ++k) signs[k] = bit(arrangement.faces.bits(face), k);
        found.insert(signs);
    }
    CHECK(found.size() == arrangement.faces.size());
    return found;
}

Real power_of_ten(int exponent) { return Real::parse("1" + std::string(exponent, '0')); }

} // namespace

TEST_CASE("the walk finds the same faces as the decider") {
    std::mt19937 random(3);
    for (int trial = 0; trial < 240; ++trial) {
        const Space space{false, 1 + trial % 3};
        const CircleSet circles = random_circles(random, space);
        CAPTURE(trial);
        REQUIRE(walked_faces(circles, region_in(circles), space) == decided_faces(circles, region_in(circles), space));
    }
}

TEST_CASE("the faces stay the same under maps that are too much for floating point") {
    for (int trial = 0; trial < 60; ++trial) {
        const Real far = power_of_ten(std::array{9, 20, 200}.at(trial % 3));
        // Both keep the signs of the forms. The first moves the lines' crossings far along them.
        const Mobius map = trial % 2 == 0 ? Mobius::translation({far, far * 3, 1}) : Mobius::scaling(1 / far);
        std::mt19937 random(trial);
        const CircleSet near = random_circles(random, {});
        CircleSet moved;
        for (const Form& circle : near.list()) moved.add(unoriented(circle.image(map)));
        CAPTURE(trial);
        REQUIRE(walked_faces(moved, region_in(moved), {}) == walked_faces(near, region_in(near), {}));
    }
}

TEST_CASE("a sliver of width 10^-30 is a face") {
    const Form disk = Form::disk(0, 1);
    for (const int shift : {-1, 0, 1}) {
        const CircleSet circles(
            {unoriented(disk), unoriented({0, 1, 0, -1 + shift / power_of_ten(30)}), unoriented(Form::disk(2, 1))});
        CAPTURE(shift);
        CHECK(arrange(circles, Shape(disk), {}).faces.size() == (shift > 0 ? 2 : 1));
    }
}

TEST_CASE("a cover holds the chosen faces and no others") {
    std::mt19937 random(4);
    for (int trial = 0; trial < 100; ++trial) {
        const CircleSet circles = random_circles(random, {});
        const Faces faces = arrange(circles, Shape::all(), {}).faces;
        std::vector<std::uint32_t> members;
        for (std::uint32_t face = 0; face < faces.size(); ++face) {
            if (face == 0 || random() % (1 + trial % 8) == 0) members.push_back(face);
        }
        SignFormula formula(Cover(faces, circles.list()).of(members), circles);
        std::vector<std::uint32_t> covered;
        for (std::uint32_t face = 0; face < faces.size(); ++face) {
            if (formula.holds(faces.bits(face))) covered.push_back(face);
        }
        CAPTURE(trial);
        REQUIRE(covered == members);
    }
}
