// What the functions of the public interface share. Internal names are written with arcproof:: in front.
#pragma once

#include <arcproof/arcproof.hpp>

#include "base/parallel.hpp"
#include "prover/dynamics/system.hpp"

namespace arcproof::api {

struct Problem::Contents {
    std::string text;
    std::filesystem::path path;
    arcproof::Document document;
};

struct Access {
    static const arcproof::Document& document(const Problem& problem) { return problem.contents_->document; }
    static std::string path(const Problem& problem) { return problem.contents_->path.string(); }
    static Problem problem(std::string text, const std::filesystem::path& path, arcproof::Document document) {
        return Problem(
            std::make_shared<Problem::Contents>(Problem::Contents{std::move(text), path, std::move(document)}));
    }
    // The same text, read in another way. The overrides are added to the problem's own.
    static arcproof::Document reloaded(const Problem& problem, arcproof::LoadOptions options) {
        const Problem::Contents& contents = *problem.contents_;
        options.overrides.insert(contents.document.overrides.begin(), contents.document.overrides.end());
        return arcproof::load_text(contents.text, contents.path, options);
    }
};

// Throws std::invalid_argument unless it holds.
void require(bool holds, const char* message);
Stop stop_of(arcproof::Stop stop);
// An empty reason leaves the status as it is.
void set_status(Status& status, const arcproof::Reason& reason);

// Does the work on the library's own threads, and turns an internal InputError into the public one.
void run(const Options& options, const std::function<void(const arcproof::Context&)>& work);

// The same for work that fills in a result. If it stops, the result says why.
template <class Result>
Result answer(const Options& options, const std::function<void(Result&, const arcproof::Context&)>& work) {
    Result result;
    try {
        run(options, [&](const arcproof::Context& context) { work(result, context); });
    } catch (const arcproof::Undecided& undecided) {
        set_status(result, undecided.reason());
    } catch (const std::bad_alloc&) {
        set_status(result, {"out of memory", arcproof::Stop::Memory});
    }
    return result;
}

} // namespace arcproof::api
