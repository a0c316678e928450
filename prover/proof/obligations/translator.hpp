// Translates regions into formulas, for one way of placing the points z and w. Section 3 of docs/certificates.md
// defines the translation, and the checker repeats it on its own.
#pragma once

#include <deque>
#include <functional>

#include "geometry/solver/sweep.hpp"
#include "prover/proof/obligations/facts.hpp"
#include "prover/proof/obligations/membership.hpp"

namespace arcproof {

// The point is map(u + shift(v)), for a coordinate u in the window.
struct Frame {
    Mobius map{};
    Offset shift{}; // with no constant part
    std::optional<Box> window{};

    bool operator==(const Frame&) const = default;
};

using Frames = std::array<Frame, 2>;

// A point derived from z or w. Every region is unknown at PointId::Invalid.
enum class PointId : std::uint32_t { Invalid = 0 };

struct Neighbour {
    Variables variables;
    Formula admitted;
};

// What a better placement would have to provide, as noticed while translating. All is in terms of the coordinate u.
struct PlacementNeeds {
    std::vector<Mobius> charts;   // substituting one of these for u would straighten a union or a moving region
    std::vector<Complex> periods; // the steps of the unions that had no window
    std::vector<Offset> shifts;   // with which forms move
};

class Translator {
public:
    // For all values of the variables.
    Translator(Solver& solver, const Facts& facts, const Frames& frames);
    // For one value of the variables.
    Translator(Solver& solver, const Facts& facts, const Frames& frames, const Index& variables);
    // At one sample, where each formula is true, false or unknown. If `thorough`, no part of a region is skipped.
    Translator(Solver& solver, const Facts& facts, const Sample& sample, bool thorough = false);

    PointId point(Point which) const { return points_[which]; }
    PointId plus(PointId x, const Offset& offset);
    PointId mapped(PointId x, const Mobius& map);
    const Variables& variables() const { return variables_; }
    Offset digit() const { return facts_->lattice().offset.after(variables_); } // a(v), under digit rules

    Formula in(RegionId region, PointId x) { return in(region, x, variables_); }
    Formula in(RegionId region, PointId x, const Variables& v);
    Formula in(const Form& form, PointId x);
    Formula in(const Box& box, PointId x);
    Formula in_fundamental(PointId x) { return facts_->fundamental ? in(*facts_->fundamental, x) : Formula::Unknown; }
    Formula in_image(RegionId region, PointId x); // G(region)

    Formula admits(const Family& family, const Variables& v);
    Formula belongs(const Offset& a, const Family& family);
    Formula has_digit(const Offset& a, PointId x); // under digit rules: x + a has the digit a
    // Nothing if they cannot be listed.
    std::optional<std::vector<Neighbour>> near(PointId x, const Family& family, const Box& bound);

    // Evaluates `make` once in this translator for each key.
    Formula once(const void* key, const std::function<Formula()>& make);

    Solver& solver() { return *solver_; }
    Formulas& formulas() { return solver_->formulas; }
    const Facts& facts() const { return *facts_; }
    const PlacementNeeds& needs() const { return needs_; }
    bool is_thorough() const { return thorough_; }
    bool touched_boundary() const { return touched_boundary_; } // the sample is on a circle, or at a pole

private:
    // map(u + shift(v)). At a sample the map is the constant b.
    struct Place {
        Point point;
        Mobius map;
        Offset shift;

        std::size_t hash() const { return hash_combine(map.hash(), shift.hash() + point); }
        bool operator==(const Place&) const = default;
    };

    PointId intern(Place place);
    const Place& place(PointId x) const { return *places_[static_cast<std::size_t>(x)]; }
    bool straighten(const Place& x);
    Formula translate(const Region& region, PointId x, const Variables& v);
    Formula in_each(const Region& region, PointId x, const Variables& v);
    Formula in_union(RegionId id, PointId x);
    Formula in_cell(const Offset& a, PointId x);

    Solver* solver_;
    const Facts* facts_;
    Mobius inverse_;
    Variables variables_ = free_variables();
    std::array<std::optional<Box>, 2> windows_;
    std::array<PointId, 2> points_{};
    bool at_sample_ = false;
    bool thorough_ = false;
    bool touched_boundary_ = false;
    std::unordered_map<Place, PointId, Hash> terms_;
    std::vector<const Place*> places_{nullptr};
    WordMap<Formula> translated_; // closed regions, by term
    std::vector<Formula> parts_;  // a stack, of the parts of the regions that are being translated
    std::unordered_map<const void*, Formula> shared_;
    std::unordered_map<Offset, std::vector<Formula>, Hash>
        entries_of_digits_; // whether each entry of the table applies
    PlacementNeeds needs_;
};

} // namespace arcproof
