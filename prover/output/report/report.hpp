// The proof report: one HTML page that needs no other file, no script and no network.
#pragma once

#include "prover/output/figures/gallery.hpp"
#include "prover/search/decomposition/correction.hpp"

namespace arcproof::figures {

struct ReportedFile {
    std::string path; // as the user gave it
    std::string stem; // of its certificate's name
    Document document;
    Result result{};
    std::vector<Verdict> expected{};                      // one for each claim
    std::vector<std::optional<Correction>> corrections{}; // one for each claim
    Gallery gallery{};
};

// `path` is where the page will be saved, for the commands that take the certificates out of it.
std::string report_page(const std::vector<ReportedFile>& files, const std::string& path);

} // namespace arcproof::figures
