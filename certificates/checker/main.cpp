// arcproof-check: the command line of the checker.
#include "checker.hpp"
#include "guard.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <iostream>
#include <memory>

namespace {

using namespace arcproof::checker;

enum Status : std::uint8_t { valid = 0, rejected = 1, unusable = 2 };

constexpr std::string_view version = "arcproof-check 1.1.0 (certificate formats 1 and 2)\n";
constexpr std::string_view usage = R"(Usage: arcproof-check CERT... [--show]

Checks arcproof certificates, and prints the verdict of each claim.

  --show     also print what each certificate states
  --help     print this text
  --version  print the version

Exit status: 0 if every certificate is complete and valid, 1 if one is rejected,
2 for bad usage or a file that cannot be read.
)";

// Stops just past the limit on size, which the checker then reports.
std::optional<std::string> read_file(const std::string& path) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
    if (!file) return {};
    std::string content;
    std::array<char, 1U << 16U> block{};
    while (content.size() <= limits::file_bytes) {
        const std::size_t count = std::fread(block.data(), 1, block.size(), file.get());
        if (std::ferror(file.get()) != 0) return {};
        if (count == 0) break;
        content.append(block.data(), count);
    }
    return content;
}

Status check_file(const std::string& path, const Options& options) {
    const std::optional<std::string> content = read_file(path);
    if (!content) {
        std::cerr << "arcproof-check: cannot read " << path << ": " << std::strerror(errno) << '\n';
        return unusable;
    }
    const Report report = check(*content, options);
    std::cout << report.shown;
    if (!report.accepted) {
        std::cout << path << ": REJECTED\n";
        std::cerr << path << ": " << report.error << '\n';
        return rejected;
    }
    for (const Verdict& verdict : report.verdicts)
        std::cout << (verdict.proved ? "proved   " : "refuted  ") << displayed(verdict.name) << '\n';
    const auto proved = std::ranges::count_if(report.verdicts, &Verdict::proved);
    std::cout << path << ": valid, " << proved << " proved, " << std::ssize(report.verdicts) - proved << " refuted\n";
    return valid;
}

Status run(const std::vector<std::string>& arguments) {
    Options options;
    std::vector<std::string> paths;
    bool flags_ended = false;
    for (const std::string& argument : arguments) {
        if (flags_ended || !argument.starts_with('-')) {
            paths.push_back(argument);
        } else if (argument == "--") {
            flags_ended = true;
        } else if (argument == "--show") {
            options.show = true;
        } else if (argument == "--help" || argument == "-h" || argument == "--version") {
            std::cout << (argument == "--version" ? version : usage);
            return valid;
        } else {
            std::cerr << "arcproof-check: unknown option " << argument << "\n\n" << usage;
            return unusable;
        }
    }
    if (paths.empty()) {
        std::cerr << "arcproof-check: no certificate given\n\n" << usage;
        return unusable;
    }
    Status worst = valid;
    for (const std::string& path : paths) worst = std::max(worst, check_file(path, options));
    return worst;
}

} // namespace

int main(int count, char** words) {
    try {
        const Status status = run({words + std::min(count, 1), words + count});
        if (std::cout.flush()) return status;
        std::cerr << "arcproof-check: cannot write the results\n";
    } catch (const std::bad_alloc&) {
        std::cerr << "arcproof-check: out of memory\n";
    }
    return unusable;
}
