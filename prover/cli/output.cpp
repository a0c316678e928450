#include "prover/cli/output.hpp"

#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <map>
#include <mutex>
#include <set>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "prover/cli/command.hpp"

namespace arcproof::cli {
namespace {

namespace fs = std::filesystem;

// One file is written at a time, so that the signal handler has one name to remove.
std::mutex writing;
std::array<char, PATH_MAX> draft_name;
std::atomic<bool> draft_exists = false;

extern "C" void remove_draft_and_stop(int signal) {
    if (draft_exists) unlink(draft_name.data());
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

// These return 0 or an errno.
int write_and_close(int file, std::string_view content, bool durable) {
    if (file < 0) return errno;
    int error = 0;
    while (error == 0 && !content.empty()) {
        const ssize_t written = write(file, content.data(), content.size());
        if (written < 0 && errno != EINTR) error = errno;
        if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
    }
    if (error == 0 && durable && fdatasync(file) != 0) error = errno;
    if (close(file) != 0 && error == 0) error = errno;
    return error;
}

int replace(const fs::path& path, std::string_view content, bool existed) {
    const std::scoped_lock lock(writing);
    int file = -1;
    for (int attempt = 0; file < 0; ++attempt) {
        const std::string name = ".arcproof-" + std::to_string(getpid()) + "-" + std::to_string(attempt) + ".part";
        const std::string draft = (path.parent_path() / name).string();
        if (draft.size() >= draft_name.size()) return ENAMETOOLONG;
        draft_name.at(draft.copy(draft_name.data(), draft.size())) = '\0';
        draft_exists = true; // already, because a signal may arrive as open() returns
        file = open(draft_name.data(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        draft_exists = file >= 0;
        if (file < 0 && errno != EEXIST) return errno;
    }
    // An older file is given up only once the new one is on the disk.
    int error = write_and_close(file, content, existed);
    if (error == 0 && rename(draft_name.data(), path.c_str()) != 0) error = errno;
    if (error != 0) unlink(draft_name.data());
    draft_exists = false;
    return error;
}

bool is_terminal(int file) {
    const char* term = std::getenv("TERM");
    return isatty(file) != 0 && (term == nullptr || std::strcmp(term, "dumb") != 0);
}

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

void protect_outputs() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        if (std::signal(signal, remove_draft_and_stop) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
    std::signal(SIGXFSZ, SIG_IGN);
}

void write_file(const fs::path& path, std::string_view content) {
    std::error_code problem;
    if (path.has_parent_path()) fs::create_directories(path.parent_path(), problem);
    int error = problem.value();
    const fs::file_status status = fs::status(path, problem);
    if (error == 0 && fs::exists(status) && !fs::is_regular_file(status)) {
        error = write_and_close(open(path.c_str(), O_WRONLY | O_CLOEXEC), content, false); // a device or a pipe
    } else if (error == 0) {
        const fs::path target = fs::canonical(path, problem);
        error = replace(problem ? path : target, content, fs::exists(status));
    }
    if (error != 0) throw OutputError("cannot write " + path.string() + ": " + std::strerror(error));
}

void refuse_to_overwrite(const fs::path& output, const std::vector<std::string>& inputs) {
    for (const std::string& input : inputs) {
        std::error_code ignored;
        if (fs::equivalent(output, input, ignored)) throw UsageError("the output would replace the input " + input);
    }
}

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

void flush_standard_output() {
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) throw OutputError("cannot write to standard output");
}

bool output_is_terminal() { return is_terminal(STDOUT_FILENO) && std::getenv("NO_COLOR") == nullptr; }
bool error_is_terminal() { return is_terminal(STDERR_FILENO); }

} // namespace arcproof::cli
