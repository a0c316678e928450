#include "prover/cli/output.hpp"

#include <array>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <mutex>
#include <optional>

#include <fcntl.h>
#include <nlohmann/json.hpp>
#include <sys/stat.h>
#include <unistd.h>

namespace arcproof::cli {
namespace {

namespace fs = std::filesystem;

// One file is written at a time, so that the signal handler has one name to remove.
std::mutex writing;
std::array<char, PATH_MAX> draft_name;
std::atomic<bool> draft_exists = false;

extern "C" void remove_draft_and_stop(int signal) {
    remove_unfinished_output();
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

// What stat() says about the file that is there before the writing, if there is one.
using OldFile = std::optional<struct stat>;

// A descriptor of this process that is open for writing on the file, such as standard output for /dev/stdout.
std::optional<int> descriptor_on(const struct stat& file) {
    std::vector<int> descriptors{STDOUT_FILENO, STDERR_FILENO};
    std::error_code unlisted;
    for (const fs::directory_entry& entry : fs::directory_iterator("/dev/fd", unlisted)) {
        const std::string name = entry.path().filename().string();
        std::from_chars(name.data(), name.data() + name.size(), descriptors.emplace_back(-1));
    }
    for (const int descriptor : descriptors) {
        struct stat opened {};
        if (fstat(descriptor, &opened) == 0 && opened.st_dev == file.st_dev && opened.st_ino == file.st_ino &&
            (fcntl(descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY)
            return descriptor;
    }
    return std::nullopt;
}

// Where a chain of symbolic links ends, whether or not a file is there.
fs::path link_target(fs::path path) {
    constexpr int longest_chain = 64;
    std::error_code no_link;
    for (int k = 0; k < longest_chain; ++k) {
        const fs::path next = fs::read_symlink(path, no_link);
        if (no_link) break;
        path = path.parent_path() / next;
    }
    return path;
}

// The functions from here on return 0 or an errno.
int write_all(int file, std::string_view content) {
    while (!content.empty()) {
        const ssize_t written = write(file, content.data(), content.size());
        if (written < 0 && errno != EINTR) return errno;
        if (written > 0) content.remove_prefix(static_cast<std::size_t>(written));
    }
    return 0;
}

int close_after(int error, int file) { return close(file) != 0 && error == 0 ? errno : error; }

int write_to_device(const fs::path& path, std::string_view content) {
    const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    return file < 0 ? errno : close_after(write_all(file, content), file);
}

// As far as this user and this file system allow. The draft was made private, so a failure opens it to nobody.
void copy_access(const struct stat& old, int draft) {
    const bool has_group = fchown(draft, old.st_uid, old.st_gid) == 0 || fchown(draft, geteuid(), old.st_gid) == 0;
    fchmod(draft, old.st_mode & (has_group ? 0777U : 0707U));
}

int fill_draft(int draft, std::string_view content, const OldFile& old) {
    if (old) copy_access(*old, draft);
    if (const int error = write_all(draft, content)) return error;
    // An older file is given up only once the new one is on the disk.
    return old && fsync(draft) != 0 ? errno : 0;
}

int replace(const fs::path& path, std::string_view content, const OldFile& old) {
    int file = -1;
    for (int attempt = 0; file < 0; ++attempt) {
        const std::string name = ".arcproof-" + std::to_string(getpid()) + "-" + std::to_string(attempt) + ".part";
        const std::string draft = (path.parent_path() / name).string();
        if (draft.size() >= draft_name.size()) return ENAMETOOLONG;
        draft_name.at(draft.copy(draft_name.data(), draft.size())) = '\0';
        draft_exists = true; // already, because a signal may arrive as open() returns
        file = open(draft_name.data(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, old ? 0600 : 0666);
        draft_exists = file >= 0;
        if (file < 0 && errno != EEXIST) return errno;
    }
    int error = close_after(fill_draft(file, content, old), file);
    if (error == 0 && rename(draft_name.data(), path.c_str()) != 0) error = errno;
    if (error != 0) unlink(draft_name.data());
    draft_exists = false;
    return error;
}

int write_by_kind(const fs::path& path, std::string_view content) {
    const std::scoped_lock lock(writing);
    struct stat old {};
    if (stat(path.c_str(), &old) != 0) return errno == ENOENT ? replace(link_target(path), content, {}) : errno;
    // Replacing a file that the shell has opened for us would lose what it holds, and all that we print to it.
    if (const std::optional<int> descriptor = descriptor_on(old))
        return std::fflush(stdout) != 0 ? errno : write_all(*descriptor, content);
    return S_ISREG(old.st_mode) ? replace(link_target(path), content, old) : write_to_device(path, content);
}

} // namespace

void remove_unfinished_output() {
    if (draft_exists) unlink(draft_name.data());
}

void protect_outputs() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        if (std::signal(signal, remove_draft_and_stop) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
    std::signal(SIGXFSZ, SIG_IGN);
}

void write_file(const fs::path& path, std::string_view content, OutputKind kind) {
    refuse_to_overwrite(path, {}, kind);
    std::error_code problem;
    if (path.has_parent_path()) fs::create_directories(path.parent_path(), problem);
    const int error = problem ? problem.value() : write_by_kind(path, content);
    if (error != 0) throw OutputError("cannot write " + path.string() + ": " + std::strerror(error));
}

void flush_standard_output() {
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) throw OutputError("cannot write to standard output");
}

std::string json_line(const nlohmann::ordered_json& object) {
    return object.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace) + "\n";
}

} // namespace arcproof::cli
