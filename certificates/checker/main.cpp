// arcproof-check: the command line of the checker.
#include "checker.hpp"
#include "guard.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <gmp.h>
#include <iostream>
#include <memory>
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace {

using namespace arcproof::checker;

// From the best to the worst.
enum Status : std::uint8_t { valid, unchecked, rejected, unusable };
int exit_code(Status status) { return std::array{0, 3, 1, 2}.at(status); }

struct Request {
    Options options;
    bool all_proved = false;
};

// How far the run has come, for the case that it ends inside GMP.
struct {
    const char* path = "";
    Status worst = valid;
} so_far;

constexpr std::string_view version = "arcproof-check 1.1.0 (certificate formats 1 and 2)\n";
constexpr std::string_view usage = R"(Usage: arcproof-check CERT... [--show] [--all-proved]

Checks arcproof certificates, and prints the verdict of each claim.

  --show        also print what each certificate states
  --all-proved  exit with 1 if a claim is refuted
  --help        print this text
  --version     print the version

Exit status: 0 if every certificate is complete and valid, 1 if one is rejected,
2 for bad usage or a file that cannot be read, 3 if there was too little memory
to check one.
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

// Allocates nothing.
Status report_unchecked(std::string_view reason) {
    std::cout << so_far.path << ": NOT CHECKED\n";
    std::cerr << so_far.path << ": could not check it: " << reason << '\n';
    return unchecked;
}

// GMP cannot go on after a failed allocation, and an exception would leave its numbers broken.
void* or_exit(void* block) {
    if (block) return block;
    const Status status = report_unchecked("out of memory, which ends the whole run");
    std::cout.flush();
    std::_Exit(exit_code(std::max(status, so_far.worst)));
}

void set_up_memory() {
    mp_set_memory_functions([](std::size_t bytes) { return or_exit(std::malloc(bytes)); },
                            [](void* old, std::size_t, std::size_t bytes) { return or_exit(std::realloc(old, bytes)); },
                            nullptr);
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1); // or the thread of a check would reserve a heap of 64 MiB
#endif
}

Status check_file(const std::string& path, const Request& request) {
    const std::optional<std::string> content = read_file(path);
    if (!content && errno == ENOMEM) throw std::bad_alloc();
    if (!content) {
        std::cerr << "arcproof-check: cannot read " << path << ": " << std::strerror(errno) << '\n';
        return unusable;
    }
    const Report report = check(*content, request.options);
    std::cout << report.shown;
    if (report.out_of_memory) return report_unchecked(report.error);
    if (!report.accepted) {
        std::cout << path << ": REJECTED\n";
        std::cerr << path << ": " << report.error << '\n';
        return rejected;
    }
    for (const Verdict& verdict : report.verdicts)
        std::cout << (verdict.proved ? "proved   " : "refuted  ") << displayed(verdict.name) << '\n';
    const auto proved = std::ranges::count_if(report.verdicts, &Verdict::proved);
    std::cout << path << ": valid, " << proved << " proved, " << std::ssize(report.verdicts) - proved << " refuted\n";
    if (!request.all_proved || proved == std::ssize(report.verdicts)) return valid;
    std::cerr << path << ": not every claim is proved\n";
    return rejected;
}

Status run(const std::vector<std::string>& arguments) {
    Request request;
    std::vector<std::string> paths;
    bool flags_ended = false;
    for (const std::string& argument : arguments) {
        if (flags_ended || !argument.starts_with('-')) {
            paths.push_back(argument);
        } else if (argument == "--") {
            flags_ended = true;
        } else if (argument == "--show") {
            request.options.show = true;
        } else if (argument == "--all-proved") {
            request.all_proved = true;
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
    for (const std::string& path : paths) {
        so_far.path = path.c_str();
        try {
            so_far.worst = std::max(check_file(path, request), so_far.worst);
        } catch (const std::bad_alloc&) {
            so_far.worst = std::max(report_unchecked("out of memory"), so_far.worst);
        }
    }
    return so_far.worst;
}

} // namespace

int main(int count, char** words) {
    set_up_memory();
    try {
        const Status status = run({words + std::min(count, 1), words + count});
        if (std::cout.flush()) return exit_code(status);
        std::cerr << "arcproof-check: cannot write the results\n";
        return exit_code(unusable);
    } catch (const std::bad_alloc&) {
        std::cerr << "arcproof-check: out of memory\n";
        return exit_code(unchecked);
    }
}
