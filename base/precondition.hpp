// Preconditions, which are checked in every build. A broken one is a fault of the program, never of its input.
#pragma once

#include <stdexcept>
#include <string>

namespace arcproof {

// The program's own work has turned out wrong, as when the checker rejects the prover's certificate.
class InternalFault : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

[[noreturn]] inline void broken_precondition(const char* condition, const char* function) {
    throw InternalFault(std::string("a precondition of ") + function + " does not hold: " + condition);
}

} // namespace arcproof

#define ARCPROOF_EXPECTS(condition) ((condition) ? void() : ::arcproof::broken_precondition(#condition, __func__))
