#include "prover/cli/stems.hpp"

#include <filesystem>
#include <map>
#include <set>

namespace arcproof::cli {
namespace {

namespace fs = std::filesystem;

// The stem of the input after the names of the last `folders` folders on its path.
std::string long_stem(const std::string& input, int folders) {
    fs::path path = fs::absolute(input).lexically_normal();
    std::string stem = path.stem().string();
    for (; folders > 0 && path.parent_path().has_filename(); --folders) {
        path = path.parent_path();
        stem.insert(0, path.filename().string() + "-");
    }
    return stem;
}

} // namespace

std::vector<std::string> distinct_stems(const std::vector<std::string>& inputs) {
    std::map<std::string, std::set<fs::path>> owners;
    for (const std::string& input : inputs) owners[long_stem(input, 0)].insert(fs::absolute(input).lexically_normal());
    std::vector<std::string> stems;
    std::set<std::string> taken;
    for (const std::string& input : inputs) {
        const bool clashes = owners[long_stem(input, 0)].size() > 1;
        const std::string wanted = long_stem(input, clashes ? 1 : 0);
        std::string stem = wanted;
        for (int copy = 2; taken.contains(stem) || ((clashes || stem != wanted) && owners.contains(stem)); ++copy) {
            stem = wanted + "-" + std::to_string(copy);
        }
        taken.insert(stem);
        stems.push_back(stem);
    }
    return stems;
}

} // namespace arcproof::cli
