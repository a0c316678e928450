// Writes certificates in the format of docs/certificates.md. The same contents give the same bytes.
#pragma once

#include "certificates/statement.hpp"
#include "geometry/shapes/box.hpp"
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
    enum class Kind { Bound, Entry, Lattice, Table, Tiles, Fundamental, Image };

    Kind kind = Kind::Bound;
    std::vector<RegionId> regions{};
    Family family{};
    Box box{};
    Real radius{};
    std::vector<StepId> steps{};
    std::vector<Complex> digits{};
};

// A box around the sets S(L_j) of a claim; with a proof of that, if they are bounded.
struct Reach {
    Box box;
    std::optional<StepId> step;
};

struct DecidedClaim {
    std::size_t claim = 0;
    std::optional<Reach> reach{};
    std::optional<std::size_t> failed_obligation{}; // if it is refuted
    std::vector<StepRef> steps{};
};

struct CertificateContents {
    const Statement* statement = nullptr;
    const Regions* regions = nullptr;        // the statement's, followed by the hints
    const Evidence* fact_evidence = nullptr; // of the facts and the reaches
    std::vector<Fact> facts;
    std::vector<DecidedClaim> claims;
};

std::string write_certificate(const CertificateContents& contents);

// The lines before `proof` of a certificate for these claims, without the `name` lines.
std::vector<std::string> statement_lines(const Statement& statement, const std::vector<std::size_t>& claims);

} // namespace arcproof
