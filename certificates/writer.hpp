// Writes certificates in the format of docs/certificates.md. The same contents give the same bytes.
#pragma once

#include "certificates/census.hpp"
#include "geometry/numbers/field_polynomial.hpp"
#include "geometry/solver/proof.hpp"

namespace arcproof {

// Steps, with the forms that their literals refer to.
struct Evidence {
    FormTable forms;
    Proof proof;
};

struct StepRef {
    const Evidence* evidence = nullptr;
    StepId step = 0;
};

// A line of the certificate's table of facts. Each kind uses the fields that its line has.
struct Fact {
    enum class Kind { Bound, Entry, Lattice, Table, Tiles, Members, Map, Fundamental, Image };

    Kind kind = Kind::Bound;
    std::vector<RegionId> regions{};
    Family family{};
    Box box{};
    Real radius{};
    std::vector<StepId> steps{};
    std::vector<std::pair<std::size_t, Complex>> listed{}; // branches, by their family and digit
    std::size_t branch_family = 0;
    Census census{};
};

// From which branches of a family a point (z, w) of a claim's domain can come: the fact `reach` or `fibres`.
struct Reach {
    std::size_t family = 0;
    Census census;
    std::optional<StepId> step; // if the census is proved
    bool is_fibres = false;
};

// The fact `faces`, for the pieces of a claim.
struct FacesFact {
    std::vector<StepRef> each_piece; // that it has a point; then, for each again, that it lies in K
    StepRef tree;
    std::vector<Literal> walls; // of the tree's evidence
};

struct DecidedClaim {
    std::size_t claim = 0;
    std::vector<Reach> reaches{};
    std::optional<std::size_t> failed_obligation{}; // if it is refuted
    std::vector<StepRef> steps{};
    const FacesFact* faces =
        nullptr; // if the steps rely on it. The proofs of claims with the same pieces all do, or none
};

struct CertificateContents {
    const Statement* statement = nullptr;
    const Regions* regions = nullptr;        // the statement's, followed by the hints
    const Evidence* fact_evidence = nullptr; // of the facts and the reaches
    std::vector<Fact> facts;
    std::vector<DecidedClaim> claims;
};

// It has version 1 of the format, unless it needs something that only version 2 has.
std::string write_certificate(const CertificateContents& contents);

// A part of the proof of a statement with a parameter: an ordinary proof, for one value or for an open interval.
struct Section {
    // Its statement is the whole one with the section's own numbers. Claims that are not stated are left out.
    CertificateContents contents;
    // For one value: the root of the statement's field and the parameter, as numbers of the section's field.
    std::optional<std::array<Real, 2>> at{};
    // For an interval, which starts where the one before it ends: its end, unless that is the end of them all.
    std::optional<IsolatedRoot> upto{};
};

// States these claims for the values of the parameter between the two ends.
std::string write_certificate(const Statement& statement, const std::vector<std::size_t>& claims,
                              const std::array<IsolatedRoot, 2>& ends, const std::vector<Section>& sections);

// The lines before `proof` of a certificate for these claims, without the first and the `name` lines.
std::vector<std::string> statement_lines(const Statement& statement, const std::vector<std::size_t>& claims);

} // namespace arcproof
