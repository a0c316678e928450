#include "prover/cli/program.hpp"

#include <cstdio>
#include <new>

#include "prover/cli/commands.hpp"
#include "prover/cli/input.hpp"
#include "prover/cli/memory.hpp"
#include "prover/cli/output.hpp"
#include "prover/cli/progress_line.hpp"
#include "prover/language/document.hpp"

namespace arcproof::cli {
namespace {

std::string json_failure(Exit code, const std::exception& error) {
    const char* kind = code == Exit::BadInput ? "error" : code == Exit::Fault ? "fault" : "undecided";
    const auto* placed = dynamic_cast<const InputError*>(&error);
    return placed != nullptr ? json_message(kind, error.what(), placed->cause, placed->place)
                             : json_message(kind, error.what(), error.what());
}

Exit run_command_line(int argc, char** argv) {
    const auto failed_with = [&](Exit code, const char* prefix, const std::exception& error) {
        if (wants_json_messages(argc, argv)) {
            std::fputs(json_failure(code, error).c_str(), stderr);
        } else {
            std::fprintf(stderr, "%s%s\n", prefix, error.what());
        }
        return code;
    };
    try {
        const ProgressLine progress;
        CommandLine line(argc, argv);
        add_prove(line);
        add_check(line);
        add_export(line);
        add_discover(line);
        add_survey(line);
        add_derive(line);
        add_expand(line);
        add_measure(line);
        add_draw(line);
        add_report(line);
        add_describe(line);
        const Exit code = line.run();
        flush_standard_output();
        return code;
    } catch (const InputError& error) {
        return failed_with(Exit::BadInput, "", error);
    } catch (const UsageError& error) {
        return failed_with(Exit::BadInput, "arcproof: ", error);
    } catch (const OutputError& error) {
        return failed_with(Exit::BadInput, "arcproof: ", error);
    } catch (const Undecided& error) {
        return failed_with(Exit::SomethingUndecided, "arcproof: undecided: ", error);
    } catch (const std::bad_alloc&) {
        std::fputs(out_of_memory_message, stderr);
        return Exit::SomethingUndecided;
    } catch (const std::exception& error) {
        // fmt throws when it cannot print.
        if (std::ferror(stdout) != 0 || std::ferror(stderr) != 0)
            return failed_with(Exit::BadInput, "arcproof: ", error);
        return failed_with(Exit::Fault, "arcproof: internal fault: ", error);
    }
}

} // namespace

int run_program(int argc, char** argv) {
    prepare_for_lack_of_memory();
    protect_outputs();
    return static_cast<int>(run_command_line(argc, argv));
}

} // namespace arcproof::cli
