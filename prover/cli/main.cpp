#include <cstdio>
#include <new>

#include "prover/cli/commands.hpp"
#include "prover/cli/output.hpp"
#include "prover/language/document.hpp"

namespace {

using namespace arcproof;
using cli::Exit;

Exit fail(Exit code, const char* prefix, const std::exception& error) {
    std::fprintf(stderr, "%s%s\n", prefix, error.what());
    return code;
}

Exit run(int argc, char** argv) {
    try {
        cli::CommandLine line;
        cli::add_prove(line);
        cli::add_check(line);
        cli::add_export(line);
        cli::add_discover(line);
        cli::add_survey(line);
        cli::add_derive(line);
        cli::add_expand(line);
        cli::add_measure(line);
        cli::add_draw(line);
        cli::add_report(line);
        const Exit code = line.run(argc, argv);
        cli::flush_standard_output();
        return code;
    } catch (const InputError& error) {
        return fail(Exit::BadInput, "", error);
    } catch (const cli::UsageError& error) {
        return fail(Exit::BadInput, "arcproof: ", error);
    } catch (const cli::OutputError& error) {
        return fail(Exit::BadInput, "arcproof: ", error);
    } catch (const Undecided& error) {
        return fail(Exit::SomethingUndecided, "arcproof: undecided: ", error);
    } catch (const std::bad_alloc& error) {
        return fail(Exit::SomethingUndecided, "arcproof: undecided: out of memory: ", error);
    } catch (const std::exception& error) {
        // fmt throws when it cannot print.
        if (std::ferror(stdout) != 0 || std::ferror(stderr) != 0) return fail(Exit::BadInput, "arcproof: ", error);
        return fail(Exit::Fault, "arcproof: internal fault: ", error);
    }
}

} // namespace

int main(int argc, char** argv) {
    cli::protect_outputs();
    return static_cast<int>(run(argc, argv));
}
