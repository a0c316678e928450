// Claims about many pieces, which are decided by their faces. The plain obligations are the second opinion.
#include <random>

#include <fmt/format.h>

#include "tests/prover/proof/decided.hpp"
#include "tests/support.hpp"

using namespace arcproof;

namespace {

constexpr Strategy always_by_faces{.few_pieces = 0};
constexpr Strategy never_by_faces{.few_pieces = SIZE_MAX};

bool uses_faces(const Result& result) { return result.certificate.find("\nfaces ") != std::string::npos; }

// Returns what the faces gave.
Result check_same_verdicts(const Statement& statement) {
    Result result = prove(statement, {}, always_by_faces);
    const Result plain = prove(statement, {}, never_by_faces);
    CHECK_FALSE(uses_faces(plain));
    for (std::size_t k = 0; k < statement.claims.size(); ++k) {
        INFO(statement.claims[k].name, ": ", result.outcomes[k].reason);
        CHECK(result.outcomes[k].verdict != Verdict::Undecided);
        CHECK(result.outcomes[k].verdict == plain.outcomes[k].verdict);
    }
    return result;
}

// The 36 pieces of an algorithm on the Eisenstein integers, and their sets L_i.
const std::string eisenstein = R"(
inversion 1/z
u = (1 + sqrt(-3))/2
digit (1 + u)*(m + n*u) for m, n: nearest
W[1] = { 3*Re z + sqrt(3)*Im z >= 0 }
W[j] = u * W[j - 1] for j in 2..3
W[4] = { 3*Re z - sqrt(3)*Im z >= -3 }
W[5] = B((-3 - sqrt(-3))/3, 1/sqrt(3))
W[6] = B((3 - sqrt(-3))/6, 1/sqrt(3))
W[j] = u * W[j - 3] for j in 7..21
K[1] = W[4] and W[20] minus W[12] minus W[18]
K[2] = W[5] and W[21]
K[3] = W[3] and W[4] and W[7] and W[19] minus W[5] minus W[12] minus W[15]
K[4] = W[5] and W[15]
K[5] = W[4] and W[10] and W[13] minus W[2] minus W[5] minus W[6] minus W[21]
K[6] = W[6] and W[18]
K[j] = u * K[j - 6] for j in 7..36
)";

} // namespace

TEST_CASE("faces give the examples' claims about pieces the same verdicts") {
    for (const char* name : {"paper/nearest-integer", "paper/nearest-even", "paper/diamond", "paper/disk",
                             "paper/shifted-hurwitz", "literature/schmidt", "literature/folded-hurwitz"}) {
        INFO(std::string(name));
        Statement statement = load_file(support::example(std::string(name) + ".cf")).statement;
        std::erase_if(statement.claims, [](const Claim& claim) { return claim.compares_sets(); });
        const Result result = check_same_verdicts(statement);
        const auto has_pieces = [](const Claim& claim) { return claim.kind == Claim::Kind::Building; };
        if (std::ranges::any_of(statement.claims, has_pieces)) CHECK(uses_faces(result));
    }
}

TEST_CASE("faces agree with the plain obligations on changed partitions") {
    std::mt19937 random(1);
    int proved = 0;
    for (int round = 0; round < 24; ++round) {
        const auto small = [&] { return static_cast<int>(random() % 5) - 2; };
        const std::array centre{small(), small()};
        // One of the images of the square's sides, or a circle beside them.
        const std::string disk = fmt::format("B({} + {}*i)", centre[0], centre[1]);
        const std::array numbers{1 + random() % 12, 1 + random() % 12};
        // One piece is written in two parts, or takes in another, or is split in two.
        constexpr std::array changes{"(K[{0}] and {1}) or (K[{0}] minus {1})", "K[{0}] or K[{2}]",
                                     "K[{0}] and {1}, K[{0}] minus {1}"};
        std::string pieces;
        for (std::size_t k = 1; k <= 12; ++k) {
            if (k > 1) pieces += ", ";
            pieces +=
                fmt::format(fmt::runtime(k == numbers[0] ? changes.at(round % 3) : "K[{0}]"), k, disk, numbers[1]);
        }
        INFO(pieces);
        const Result result = check_same_verdicts(
            load_text(fmt::format("{}claim \"c\": building {}", support::hurwitz, pieces)).statement);
        proved += uses_faces(result) ? 1 : 0;
    }
    CHECK(proved >= 8);
    CHECK(proved < 24);
}

TEST_CASE("many pieces are proved by their faces, once for all claims") {
    const Result result = prove(load_text(eisenstein + R"(
L[j] = { |z| > 1/2 } for j in 1..36
claim "partition": partition K[1..36]
claim "building": building K[1..36]
claim "trapping": trapping K[1..36], L[1..36]
claim "bijective": bijective K[1..36], L[1..36]
)")
                                    .statement);
    CHECK(result.outcomes[0].verdict == Verdict::Proved);
    CHECK(result.outcomes[1].verdict == Verdict::Proved);
    CHECK(result.outcomes[2].verdict == Verdict::Refuted);
    CHECK(result.outcomes[3].verdict == Verdict::Refuted);
    CHECK(result.certificate.starts_with("arcproof-certificate 2\n"));
    REQUIRE(uses_faces(result));
    CHECK(result.certificate.find("\nfaces ") == result.certificate.rfind("\nfaces "));
}

TEST_CASE("the witness names the wrong piece among many") {
    support::check_cases(eisenstein + "Merged = K[7] or K[9]\nLeft = K[7] and B(0, 4/5)\nRight = K[7] minus Left\n"
                                      "Wide = K[7] or B(5)\nNothing = K[7] and K[8]\n",
                         {
                             {"building K[1..6], Merged, K[8], K[10..36]", "split piece", "both in Merged"},
                             {"building K[1..6], Left, Right, K[8..36]", "split piece", "Left"},
                             {"building K[1..6], Left, K[8..36]", "pieces misfit", "Left"},
                             {"building K[1..6], Merged, K[8..36]", "pieces overlap", "Merged and K[9]"},
                             {"building K[1..6], Wide, K[8..36]", "pieces misfit", "is in Wide, but not"},
                             {"building K[1..36], K[7]", "pieces overlap", "K[7], which is listed twice"},
                             {"building K[1..36], Nothing", "empty piece", "Nothing is empty"},
                         });
}

TEST_CASE("a circle that passes very near the pole is refuted with little work") {
    // Its image meets a million cells, and cuts each in another place.
    const Statement statement = load_text(eisenstein + R"(
Near = B(1/2 + 1/1000000, 1/2)
Nearer = B(1/2 + 1/2000000, 1/2)
Rest = union(K[j] for j if 25 <= j <= 36)
claim "partition": partition K[1..24], Rest and Near, Rest minus Near
claim "split": building K[1..24], Rest and Near, Rest minus Near
claim "misfit": building K[1..24], Rest and Near, Rest minus Nearer
)")
                                    .statement;
    const Result result = prove(statement, {.work = 1'000'000});
    CHECK(result.outcomes[0].verdict == Verdict::Proved);
    CHECK(result.outcomes[1].witness.value().cause == Witness::Cause::SplitPiece);
    CHECK(result.outcomes[2].witness.value().cause != Witness::Cause::SplitPiece);
}

TEST_CASE("the limit on work stops the search for faces") {
    const Outcome outcome = support::decided(eisenstein, "building K[1..36]", {.work = 8000});
    CHECK(outcome.verdict == Verdict::Undecided);
    CHECK(outcome.reason.find("work limit") != std::string::npos);
}
