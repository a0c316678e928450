// arcproof describe: a loaded file as data. docs/describe.md has the fields of the JSON.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include "geometry/numbers/number_field.hpp"
#include "geometry/numbers/parameter.hpp"
#include "geometry/shapes/lattice.hpp"
#include "prover/cli/commands.hpp"
#include "prover/cli/describe_formulas.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/output.hpp"
#include "prover/dynamics/transition_graph.hpp"
#include "prover/language/print/branch_text.hpp"
#include "prover/language/print/print.hpp"
#include "prover/language/print/shape_text.hpp"
#include "prover/search/building.hpp"

namespace arcproof::cli {
namespace {

using Json = nlohmann::ordered_json;

struct DescribeArguments {
    std::string file;
    std::int64_t max_circles = static_cast<std::int64_t>(SearchOptions{}.max_circles);
    bool partition = false, extension = false, graph = false;

    // A statement that records its boundaries is not for proofs, so it can describe the map only.
    bool wants_map_only() const { return !partition && !extension && !graph; }
};

Json space_json(const Space& space) {
    Json json{{"kind", space.line ? "line" : "plane"}};
    const FieldHandle field = space.real_field();
    Json polynomial = Json::array();
    for (const Real& coefficient : field->modulus().coefficients()) polynomial.push_back(coefficient.str());
    json["field"] = {{"name", field->name()},
                     {"polynomial", polynomial},
                     {"interval", Json::array({field->theta().low.str(), field->theta().high.str()})}};
    if (!space.line) json["d"] = space.d;
    if (space.parameter) json["parameter"] = space.parameter->name();
    return json;
}

Json lattice_json(const Offset& offset, int arity) {
    Json steps = Json::array();
    if (arity > 0) steps.push_back(offset.p.str());
    if (arity > 1) steps.push_back(offset.q.str());
    return {{"base", offset.base.str()}, {"steps", steps}};
}

// A part of an edge's digits. Its variables each run over a range of integers.
Json digit_set_json(const DigitSet& set, const Offset& frame) {
    const DigitFamily digits = family_of(set, frame);
    const VariableNames names = digits.arity == 2 ? VariableNames{"m", "n"} : VariableNames{"n", "m"};
    const auto end = [](const std::optional<Real>& value) { return value ? Json(value->str()) : Json(); };
    Json json = lattice_json(digits.offset, digits.arity);
    json["ranges"] = Json::array();
    std::vector<std::string> variables;
    std::vector<std::string> conditions;
    for (int axis = 0; axis < 2; ++axis) {
        if (set.is_single(axis) || frame.along(set.step[axis]).is_zero()) continue;
        const Range& range = set.range[axis];
        const std::string& name = variables.emplace_back(names.at(variables.size()));
        if (range.lo) conditions.push_back(range.hi ? "0 <= " + name + " <= " + range.hi->str() : name + " >= 0");
        json["ranges"].push_back(Json::array({end(range.lo), end(range.hi)}));
    }
    json["text"] =
        fmt::format("{}{}{}{}{}", cf_text(offset_expression(digits.offset, names)), variables.empty() ? "" : " for ",
                    fmt::join(variables, ", "), conditions.empty() ? "" : " if ", fmt::join(conditions, " and "));
    return json;
}

Json graph_json(const TransitionGraph& graph) {
    Json edges = Json::array();
    for (std::size_t source = 0; source < graph.piece_count(); ++source) {
        for (const Transition& edge : graph.edges_from(source)) {
            const BranchFamily& family = graph.map().families[edge.family];
            Json digits = Json::array();
            for (const DigitSet& set : edge.digits) {
                digits.push_back(digit_set_json(set, family.has_single_digit() ? Offset(family.lattice.base)
                                                                               : graph.frame(edge.family)));
            }
            PieceSet targets;
            std::ranges::merge(edge.covered, edge.cut, std::back_inserter(targets));
            edges.push_back({{"source", source},
                             {"family", edge.family},
                             {"digits", digits},
                             {"targets", targets},
                             {"cut", edge.cut}});
        }
    }
    Json classes = Json::array();
    for (const RecurrentClass& one : graph.recurrent_classes())
        classes.push_back({{"pieces", one.pieces}, {"period", one.period}});
    return {{"edges", edges}, {"recurrent_classes", classes}};
}

// Writes the parts of a description that have regions, which share one list of formulas.
class Description {
public:
    explicit Description(System& system) : system_(system) {}

    const Json& formulas() const { return formulas_.json(); }

    Json map(bool with_boundaries) {
        const PiecewiseMap& map = system_.map();
        Json families = Json::array();
        for (const BranchFamily& one : map.families) {
            families.push_back(family(one));
            if (with_boundaries) families.back()["written"] = written(one);
        }
        return {{"kind", map.has_digit_rules() ? "digits" : "branches"},
                {"domain", boxed_region(map.domain)},
                {"families", families}};
    }

    Json named_regions(const std::vector<Shape>& shapes, const std::vector<std::string>& names, bool boxed = false) {
        Json list = Json::array();
        for (std::size_t k = 0; k < shapes.size(); ++k) {
            list.push_back(boxed ? boxed_region(shapes[k]) : region(shapes[k]));
            list.back()["name"] = names.at(k);
        }
        return list;
    }

    Json extension() {
        const std::optional<Claim> claim = system_.extension();
        if (!claim) return {};
        return {{"kind", claim->kind == Claim::Kind::Bijective ? "bijective"
                         : claim->kind == Claim::Kind::System  ? "system"
                                                               : "trapping"},
                {"pieces", named_regions(system_.shapes(claim->sets), claim->set_labels)},
                {"fibres", named_regions(system_.shapes(claim->duals), claim->dual_labels, true)}};
    }

private:
    Json region(const Shape& shape) {
        return {{"text", shape_text(shape, system_.space())}, {"formula", formulas_.of_shape(shape)}};
    }

    Json boxed_region(const Shape& shape) {
        Json json = region(shape);
        if (const std::optional<Box> box = system_.decider().bounding_box(shape)) {
            const std::int64_t d = system_.space().stretch();
            json["box"] = {{"low", Complex(box->x.lo.value(), box->y.lo.value(), d).str()},
                           {"high", Complex(box->x.hi.value(), box->y.hi.value(), d).str()}};
        }
        return json;
    }

    Json digits(const Family& digits, const Regions& conditions) {
        Json json = lattice_json(digits.offset, digits.arity);
        json["condition"] = formulas_.of_condition(conditions, digits.condition);
        return json;
    }

    Json family(const BranchFamily& family) {
        const Mobius& m = family.mobius;
        const int rank = family.has_single_digit() ? 0 : family.space.line ? 1 : 2;
        Json json{{"formula", branch_formula(m, rank == 0 ? family.lattice.base : Complex())},
                  {"mobius",
                   {{"text", branch_formula(m, {})},
                    {"a", m.a.str()},
                    {"b", m.b.str()},
                    {"c", m.c.str()},
                    {"d", m.d.str()},
                    {"conjugate", m.mirror}}},
                  {"source", region(family.source)},
                  {"lattice", lattice_json(family.lattice, rank)},
                  {"reach", Json::array()}};
        for (int axis = 0; axis < rank; ++axis) {
            const Range range = Basis(family.lattice, family.space).range(axis, family.target_box);
            json["reach"].push_back(Json::array({range.lo.value().str(), range.hi.value().str()}));
        }
        for (const BranchFamily::Entry& entry : family.table) {
            json["targets"].push_back(region(entry.target));
            json["targets"].back()["digits"] = digits(entry.digits, *family.conditions);
        }
        if (family.rule) json["line"] = family.rule->line;
        return json;
    }

    // The regions whose `<` and `<=` settle a tie between branches.
    Json written(const BranchFamily& family) {
        const Statement& statement = system_.statement();
        const Digits& given = statement.digits;
        Json targets = Json::array();
        const auto add_target = [&](const Family& of, const std::vector<RegionId>& regions) {
            targets.push_back(
                {{"digits", digits(of, statement.regions)}, {"formula", formulas_.as_written(statement, regions)}});
        };
        std::vector<RegionId> source;
        if (family.rule) {
            source = {given.domain, family.rule->source};
            add_target(family.table.front().digits, {given.domain, family.rule->target});
        } else if (given.kind == Digits::Kind::Regions) {
            for (const DigitRule& rule : given.rules) add_target(rule.family, {rule.region});
        }
        return {{"source", formulas_.as_written(statement, source)}, {"targets", targets}};
    }

    System& system_;
    FormulaList formulas_;
};

// The file's own partition, or else the coarsest; and its graph if that is wanted.
void add_partition(Json& json, Description& description, System& system, const DescribeArguments& arguments) {
    BuildingPartition partition;
    bool is_building = true;
    if (const std::optional<Claim> own = system.partition()) {
        partition = {own->sets.size(), system.shapes(own->sets), own->set_labels};
        is_building = system.proves(restated(Claim::Kind::Building, *own));
    } else {
        partition =
            building_partition(system, {.search = {system.context(), static_cast<std::size_t>(arguments.max_circles)}});
    }
    json["partition"] = {{"building", is_building},
                         {"pieces", description.named_regions(partition.pieces, partition.labels)}};
    if (!arguments.graph) return;
    json["graph"] = graph_json(
        {system.map(), std::move(partition.pieces), system.context(), {system.statement().digits.rules, is_building}});
}

Exit describe(const DescribeArguments& arguments, const Resources& resources) {
    const Context context = resources.context();
    System system(load_input(arguments.file, resources, arguments.wants_map_only()), context);
    Description description(system);
    Json json{{"status", "described"}, {"space", space_json(system.space())}, {"map", nullptr}};
    // A file without a map still has its space, unless more was asked for.
    const auto without_map = [&](const char* status, const std::string& reason) {
        if (!arguments.wants_map_only()) throw;
        json["status"] = status;
        json["reason"] = reason;
    };
    try {
        require_map(system.document(), arguments.file);
        require_one_value(system.document(), arguments.file);
        json["map"] = description.map(arguments.wants_map_only());
    } catch (const InputError& error) {
        without_map("no map", error.cause);
    } catch (const Undecided& error) {
        without_map("undecided", error.what());
    }
    if (arguments.partition || arguments.graph) add_partition(json, description, system, arguments);
    if (arguments.extension) json["extension"] = description.extension();
    json["formulas"] = description.formulas();
    fmt::print("{}", json_line(json));
    return json["status"] == "undecided" ? Exit::SomethingUndecided : Exit::Success;
}

} // namespace

void add_describe(CommandLine& line) {
    const auto arguments = std::make_shared<DescribeArguments>();
    line.add("describe", "Print a file's map, partition, sets L_i and transition graph as JSON",
             [arguments](const Resources& resources) { return describe(*arguments, resources); })
        .option("FILE", arguments->file, "A .cf file")
        .flag("--partition", arguments->partition, "Add the file's partition, or else the coarsest building one")
        .flag("--graph", arguments->graph, "Add that partition and its transition graph")
        .flag("--extension", arguments->extension, "Add the file's proved sets K_i and L_i")
        .option("--max-circles", arguments->max_circles, 1, 1'000'000,
                "Give up a search when there are more circles than this");
}

} // namespace arcproof::cli
