// The proof report: one HTML page that needs no other file, no script and no network.
#pragma once

#include "prover/output/figures/gallery.hpp"
#include "prover/search/decomposition/correction.hpp"

namespace arcproof::figures {

struct ReportedFile {
    std::string path; // as the user gave it
    std::string stem; // of its certificate's name
    Document document;
    // make_report() fills these in, and adds its warnings about claims that say nothing to the document.
    Result result{};
    std::map<std::size_t, Correction> corrections{}; // by the claim's position
    Gallery gallery{};

    Verdict expected(std::size_t claim) const {
        return document.sources.at(claim).expect_refuted ? Verdict::Refuted : Verdict::Proved;
    }
};

struct Report {
    std::vector<ReportedFile> files;
    std::string page{};
    Reason shortfall{}; // why the first undecided claim is so; or else the first shortfall of a gallery
};

// `path` is where the page will be saved, for the commands that take the certificates out of it. The context's listener
// hears the warnings, and what draw_gallery() says, after the file's path. When the context stops it, there is still a
// page.
Report make_report(std::vector<ReportedFile> files, const std::string& path, const GalleryOptions& options,
                   const Context& context);

} // namespace arcproof::figures
