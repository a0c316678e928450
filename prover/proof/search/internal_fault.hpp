#pragma once

#include <stdexcept>

namespace arcproof {

// The checker rejected the prover's own work.
class InternalFault : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

} // namespace arcproof
