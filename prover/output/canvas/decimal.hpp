// Prints the coordinates and lengths of a figure, in the same way in every locale.
#pragma once

#include <string>

namespace arcproof::figures {

// The value with at most this many decimals, and no zeros at the end.
std::string decimal(double value, int decimals = 2);

} // namespace arcproof::figures
