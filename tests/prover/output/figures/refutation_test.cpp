#include "tests/prover/output/figures/helpers.hpp"

using namespace arcproof;
using namespace arcproof::figures;
using namespace arcproof::figures::testing;

namespace {

// Whether some mark of the witness lies in a patch of the fault's colour that is large enough to see.
bool fault_shows(const Figure& figure) {
    const std::vector<Mark>& marks = figure.drawing.marks;
    return std::ranges::any_of(marks, [&](const Mark& dot) {
        return dot.note == "the witness" && std::ranges::any_of(marks, [&](const Mark& mark) {
                   if (mark.fill != colours::vermilion) return false;
                   const Polygon polygon(mark.path, 0.01);
                   return polygon.contains(Polygon(dot.path, 0.01).bounds().centre()) && polygon.area() > 40;
               });
    });
}

const std::string hurwitz = "digit m + n*i for m, n: nearest\nK = fundamental\n";
const std::string halves = hurwitz + "K[1] = K and { Im z > 0 }\nK[2] = K and { Im z < 0 }\n";
const std::string unit = "space line\ndomain interval(0, 1)\n";
const std::string gauss = unit + "branch 1/z - n for n\nK[1] = interval(0, 1/3)\nK[2] = interval(1/3, 1)\n";
const std::string slow = "space line\ndomain all\nbranch z + 1 on { z < -1 }\nbranch -1/z on interval(-1, 1)\n";
const std::string square = "domain { 0 < Re z < 1/2, |Im z| < 1/2 }\nbranch 1/z - m - n*i for m, n\n";
const std::string golden = "space line\ndigit n for n: nearest\ng = (sqrt(5) - 1)/2\nK[1] = interval(-1/2, 0)\n"
                           "K[2] = interval(0, 1/2)\nL[2] = interval(2 + g, -1 - g)\n";

} // namespace

TEST_CASE("every cause of a refutation shows its fault around the witness") {
    for (const auto& [definitions, claim] : std::vector<std::pair<std::string, std::string>>{
             {"", "B(0) subset B(1/1000)"},
             {"", "B(0) = B(0, 1 + 1/10^200)"},
             {"", "disjoint B(10^30), B(10^30 + 1)"},
             {"", "B(0, 10^9) = B(1, 10^9)"},
             {"", "n + B(0) subset { Re z < 100 } for n if n > 0"},
             {"", "S(union(n + B(0, 1/3) for n if n > 0)) subset { Re z < -1/10 }"},
             {"space line", "interval(0, 1) = interval(0, 1 + sqrt(2)/10^50)"},
             {"digit 2*m + 2*n*i for m, n: { |Re z| < 1, |Im z| < 1 }", "choice"},
             {"digit 2*m + 2*n*i for m, n: nearest", "choice"},
             {"digit m + n*i for m, n: B(0, 0.7)", "choice"},
             {"digit 0: nearest\ndigit 1: nearest", "choice"},
             {"digit 3*m + 3*n*i for m, n: nearest to 1/2", "choice"},
             {"digit m + n*i for m, n: walk B(0, 1/10)", "choice"},
             {"digit m + n*i for m, n: walk B(0, 3/2)", "choice"},
             {"", "union((m + n*i)/1000 + B(0, 1/5000) for m, n) = empty"},
             {"digit m + n*i for m, n if m != 3 or n != 900: { |Re z| < 1/2, |Im z| < 1/2 }", "choice"},
             {halves + "K[3] = B(0, 1/10^20)", "partition K[1..3]"},
             {halves + "K[3] = B(5, 1/10)", "partition K[1..3]"},
             {unit + "branch 1/z - n for n if n != 900", "map"},
             {unit + "branch 1/z - n for n\nbranch 2*z on interval(1/10^6, 2/10^6)", "map"},
             {slow + "branch z - 1 on interval(1, 500)", "map"},
             {slow + "branch z - n for n if n > 0 on { z > 1 }", "map"},
             {square, "map"},
             {gauss + "P[1] = interval(0, 2/5)\nP[2] = interval(2/5, 1)", "building P[1..2]"},
             {gauss + "P[1] = interval(0, 1/2)", "partition P[1..1]"},
             {gauss + "L[1] = { z < -1 }\nL[2] = { z < -2 }", "trapping K[1..2], L[1..2]"},
             {gauss + "L[j] = { z < 0 } for j in 1..2", "bijective K[1..2], L[1..2]"},
             {slow + "branch z - 1 on { z > 1 }\nK[1] = { z < 40 }\nK[2] = { z > 40 }", "building K[1..2]"},
             {halves, "building K[1..2]"},
             {halves, "building by K[1..2]"},
             {golden + "L[1] = interval(1 + g + 1/10^30, -2 - g)", "bijective K[1..2], L[1..2]"},
             {golden + "L[1] = interval(1 + g - 1/10^30, -2 - g)", "system K[1..2], L[1..2]"},
             {hurwitz + "K[1] = K\nL[1] = not B(0)", "bijective K[1..1], L[1..1]"},
             {hurwitz + "K[1] = K\nL[1] = all", "bijective K[1..1], L[1..1]"}}) {
        std::string source = definitions;
        source.append("\nclaim \"c\": ").append(claim);
        INFO(source);
        const Gallery gallery = Loaded::text(source).draw({"refutations"});
        for (const Omission& omission : gallery.omissions) FAIL(omission.reason.text);
        CHECK(fault_shows(find(gallery, "claim-1")));
    }
}

TEST_CASE("every refuted claim of the examples shows its fault around the witness") {
    std::size_t seen = 0;
    for (const char* folder : {"paper", "beyond"}) {
        for (const auto& entry : std::filesystem::directory_iterator(support::example(folder))) {
            for (const Figure& figure : Loaded(load_file(entry.path())).draw({"refutations"}).figures) {
                CHECK_MESSAGE(fault_shows(figure), entry.path().string(), ": ", figure.title);
                ++seen;
            }
        }
    }
    CHECK(seen == 32);
}

TEST_CASE("a magnified panel states its scale, and a plain fault needs none") {
    const Gallery gallery = Loaded::text("claim \"thin\": disjoint B(0), B(2 - 1/10^60)\n"
                                         "claim \"thick\": disjoint B(0), B(1)")
                                .draw();
    CHECK(says(find(gallery, "claim-1"), "magnified around z"));
    CHECK(std::ranges::any_of(find(gallery, "claim-1").drawing.labels, [](const Label& label) {
        const std::string words = words_of(label.text);
        return words.starts_with("width ") && (words.ends_with("×10−60") || words.ends_with("×10−59"));
    }));
    CHECK_FALSE(says(find(gallery, "claim-2"), "magnified around z"));
}

TEST_CASE("an empty piece is named, as it has no point to mark") {
    const Gallery gallery = Loaded::text(halves + "K[3] = empty\nclaim \"c\": partition K[1..3]").draw({"refutations"});
    CHECK(says(find(gallery, "claim-1"), "K3 is empty"));
}
