#include "prover/output/figures/gallery.hpp"

#include <algorithm>

#include "prover/output/figures/kinds.hpp"
#include "prover/output/figures/orbits/density.hpp"
#include "prover/output/figures/parameter_figures.hpp"

namespace arcproof::figures {
namespace {

class Painter {
public:
    struct Kind {
        const char* name;
        void (Painter::*draw)();
    };
    static const std::array<Kind, 12> kinds;

    Painter(System& system, const GalleryOptions& options) : scene_(system), options_(options) {}

    Gallery paint() && {
        for (const Kind& kind : kinds) {
            if (!asked() || options_.only.contains(kind.name)) attempt(kind.name, [&] { (this->*kind.draw)(); });
        }
        if (options_.only.contains(entropy_kind))
            gallery_.omissions.push_back({entropy_kind, {"the file has no free parameter"}});
        return std::move(gallery_);
    }

private:
    bool asked() const { return !options_.only.empty(); }

    void omit(const Omission& omission) {
        const auto same = std::ranges::find(gallery_.omissions, omission.reason.text,
                                            [](const Omission& other) { return other.reason.text; });
        if (same == gallery_.omissions.end()) return gallery_.omissions.push_back(omission);
        same->name += ", " + omission.name;
    }

    void attempt(const std::string& name, const std::function<void()>& draw) {
        try {
            scene_.check_time();
            draw();
        } catch (const NotApplicable& reason) {
            if (asked()) omit({name, {reason.what()}, false});
        } catch (const Undecided& reason) {
            omit({name, reason.reason(), true});
        }
    }

    // One figure for each item: NAME, NAME-2, ...
    template <class Item>
    void each(const std::vector<Item>& items, const std::string& name, Figure (*draw)(Scene&, const Item&)) {
        for (std::size_t k = 0; k < items.size(); ++k) {
            const std::string numbered = k == 0 ? name : name + "-" + std::to_string(k + 1);
            attempt(numbered, [&] { gallery_.figures.emplace_back(draw(scene_, items[k])).name = numbered; });
        }
    }

    Pieces whole_domain() { return {{{scene_.domain(), colours::sky, "K"}}, false, "the whole of K"}; }

    // The partitions that are small enough to colour by; or else K alone.
    std::vector<Pieces> usable_partitions() {
        std::vector<Pieces> usable = scene_.partitions();
        std::erase_if(usable, [](const Pieces& pieces) { return !pieces.are_few(); });
        if (usable.empty()) usable.push_back(whole_domain());
        return usable;
    }

    // Branches that are no map have no partition, but their cylinders and their graph show what is wrong.
    std::vector<Pieces> backgrounds() {
        return scene_.has_digit_rules() || scene_.is_map() ? usable_partitions() : std::vector{whole_domain()};
    }

    const Pieces& preferred(const std::vector<Pieces>& partitions) {
        const Pieces* building = scene_.building_among(partitions);
        return building == nullptr ? partitions.front() : *building;
    }

    void need_line() {
        if (!scene_.space().line) throw NotApplicable("the file is not on the line");
    }

    std::vector<Domain> domains() {
        scene_.map();
        std::vector<Domain> found = scene_.domains();
        if (found.empty()) {
            throw NotApplicable(
                "no `bijective`, `system` or `trapping` claim is proved; try `arcproof discover --dual`");
        }
        return found;
    }

    void cells() { gallery_.figures.push_back(cells_figure(scene_)); }

    void partition() {
        if (scene_.partitions().empty()) throw Undecided(scene_.why_not_building());
        each(scene_.partitions(), "partition", partition_figure);
    }

    void cylinders() { each(backgrounds(), "cylinders", cylinders_figure); }

    void graph() {
        need_line();
        gallery_.figures.push_back(graph_figure(scene_, preferred(backgrounds())));
    }

    void stages() {
        const Pieces* pieces = scene_.building_partition();
        if (pieces == nullptr) throw Undecided(scene_.why_not_building());
        if (!pieces->are_few()) throw Undecided("the partition has too many pieces", Stop::Size);
        gallery_.figures.push_back(stages_figure(scene_, *pieces));
    }

    void products() { each(domains(), "products", products_figure); }
    void unions() { each(domains(), "unions", unions_figure); }

    void rectangles() {
        need_line();
        each(domains(), "rectangles", rectangles_figure);
    }

    // The domains that can be drawn over a cloud.
    std::vector<Domain> outlines() {
        try {
            std::vector<Domain> found = scene_.domains();
            std::erase_if(found, [](const Domain& domain) { return !domain.pieces.are_few(); });
            return found;
        } catch (const LimitReached&) {
            throw;
        } catch (const Undecided&) {
            return {}; // a set holds an infinite union
        }
    }

    // What the domains over these pieces have in common, which is trapping as each of them is. Empty if there are none.
    static std::vector<Shape> common_fibres(const Pieces& pieces, const std::vector<Domain>& domains) {
        std::vector<Shape> fibres;
        for (const Domain& domain : domains) {
            if (domain.pieces.regions != pieces.regions) continue;
            fibres.resize(domain.duals.size(), Shape::all());
            for (std::size_t k = 0; k < fibres.size(); ++k) fibres[k] = fibres[k] & domain.duals[k].shape;
        }
        return fibres;
    }

    void clouds() {
        const std::optional<Claim> strongest = scene_.system().extension();
        if (!asked() && strongest && strongest->kind == Claim::Kind::Bijective) return;
        const std::vector<Pieces> usable = usable_partitions();
        const std::vector<Domain> proved = outlines();
        const Pieces& pieces = proved.empty() ? preferred(usable) : proved.front().pieces;
        for (Figure& figure : cloud_figures(scene_, pieces, common_fibres(pieces, proved), options_.clouds)) {
            gallery_.figures.push_back(std::move(figure));
        }
    }

    void density() {
        gallery_.figures.push_back(density_figure(scene_, preferred(usable_partitions()), options_.clouds));
    }

    // Returns how many claims were wanted.
    std::size_t claims(const std::function<bool(const Claim&, Verdict)>& wanted) {
        std::size_t count = 0;
        for (std::size_t k = 0; k < scene_.statement().claims.size(); ++k) {
            if (!wanted(scene_.statement().claims[k], scene_.system().outcome(k).verdict)) continue;
            attempt("claim-" + std::to_string(k + 1), [&] { gallery_.figures.push_back(claim_figure(scene_, k)); });
            ++count;
        }
        return count;
    }

    void refutations() {
        for (std::size_t k = 0; k < scene_.statement().claims.size(); ++k) {
            const Outcome& outcome = scene_.system().outcome(k);
            if (outcome.verdict == Verdict::Undecided)
                omit({"undecided claim " + std::to_string(k + 1), {outcome.reason, outcome.stop}, true});
        }
        if (claims([](const Claim&, Verdict verdict) { return verdict == Verdict::Refuted; }) == 0) {
            throw NotApplicable("no claim is refuted");
        }
    }

    // Where there is a map, its own figures say more.
    void sets() {
        if (!asked() && scene_.statement().digits.kind != Digits::Kind::None) return;
        const std::size_t count = claims([](const Claim& claim, Verdict verdict) {
            return claim.compares_sets() && claim.unsupported.empty() && verdict != Verdict::Refuted;
        });
        if (count == 0 || !scene_.statement().names.empty()) gallery_.figures.push_back(regions_figure(scene_));
    }

    Scene scene_;
    const GalleryOptions& options_;
    Gallery gallery_;
};

const std::array<Painter::Kind, 12> Painter::kinds{{{"cells", &Painter::cells},
                                                    {"partition", &Painter::partition},
                                                    {"cylinders", &Painter::cylinders},
                                                    {"graph", &Painter::graph},
                                                    {"stages", &Painter::stages},
                                                    {"products", &Painter::products},
                                                    {"unions", &Painter::unions},
                                                    {"rectangles", &Painter::rectangles},
                                                    {"refutations", &Painter::refutations},
                                                    {"sets", &Painter::sets},
                                                    {"clouds", &Painter::clouds},
                                                    {"density", &Painter::density}}};

} // namespace

std::vector<std::string> kind_names() {
    std::vector<std::string> names;
    names.reserve(Painter::kinds.size() + 1);
    for (const Painter::Kind& kind : Painter::kinds) names.emplace_back(kind.name);
    names.emplace_back(entropy_kind);
    return names;
}

Gallery draw_gallery(System& system, const GalleryOptions& options) {
    system.decide_all();
    Gallery gallery = system.space().parameter ? draw_values(system, options) : Painter(system, options).paint();
    const bool matters = gallery.figures.empty() || !options.only.empty() || system.context().is_stopped();
    for (const Omission& omission : gallery.omissions) {
        system.context().report("not drawn: " + omission.name + ": " + omission.reason.text);
        if (matters && omission.undecided && gallery.shortfall.empty()) gallery.shortfall = omission.reason;
    }
    return gallery;
}

} // namespace arcproof::figures
