// Scratch folders and shell commands, for tests that use the programs as a user does.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <stdexcept>
#include <string>

#include <sys/wait.h>

namespace support {

inline std::string example(const std::string& name) { return ARCPROOF_SOURCE_DIR "/examples/" + name; }

inline std::string read_file(const std::filesystem::path& path) {
    std::ifstream in(path, std::ios::binary);
    if (!in) throw std::runtime_error("cannot read " + path.string());
    return {std::istreambuf_iterator<char>(in), {}};
}

// As one word of a shell command.
inline std::string quoted(const std::string& word) {
    std::string out = "'";
    for (const char c : word) out += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return out + "'";
}

struct Run {
    int exit = -1;
    std::string out, err;
};

// An empty folder that is removed afterwards.
class Scratch {
public:
    Scratch() {
        std::string pattern = (std::filesystem::temp_directory_path() / "arcproof-test-XXXXXX").string();
        if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make a scratch folder");
        root_ = pattern;
        std::filesystem::create_directory(path());
    }
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch() {
        std::error_code ignored;
        std::filesystem::remove_all(root_, ignored);
    }

    std::filesystem::path path(const std::string& name = "") const { return root_ / "files" / name; }
    std::string read(const std::string& name) const { return read_file(path(name)); }
    void write(const std::string& name, const std::string& content) const {
        std::filesystem::create_directories(path(name).parent_path());
        std::ofstream(path(name), std::ios::binary) << content;
    }

    // Runs a bash command in the folder, with the built programs on PATH and $EXAMPLES set.
    Run run(const std::string& command) const {
        const std::string line = "cd " + support::quoted(path()) + " && PATH=" + support::quoted(ARCPROOF_BIN_DIR) +
                                 ":\"$PATH\" EXAMPLES=" + support::quoted(example("")) + " bash -c " +
                                 support::quoted(command) + " </dev/null >../out 2>../err";
        const int status = std::system(line.c_str());
        return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read_file(root_ / "out"),
                read_file(root_ / "err")};
    }

    // The same, under a cap on memory and processor time, so that a runaway fails instead of hanging.
    Run run_capped(const std::string& command) const {
#ifdef __SANITIZE_ADDRESS__
        return run("ulimit -t 600; export ASAN_OPTIONS=hard_rss_limit_mb=6000; " + command);
#else
        return run("ulimit -t 120 -v 4000000; export MALLOC_ARENA_MAX=2; " + command);
#endif
    }

private:
    std::filesystem::path root_;
};

} // namespace support
