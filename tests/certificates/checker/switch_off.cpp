// For scripts/switch-off-checks: skips the checks in the lines that ARCPROOF_SKIP names, as in "steps.cpp 40 42".
#ifdef ARCPROOF_SWITCH_OFF_CHECKS

#include "certificates/checker/guard.hpp"

#include <cstdlib>
#include <sstream>

bool arcproof::checker::enforced(std::string_view file, int line) {
    const char* setting = std::getenv("ARCPROOF_SKIP");
    std::istringstream words(setting ? setting : "");
    std::string name;
    int first = 0, last = 0;
    return !(words >> name >> first >> last && file.ends_with("/" + name) && first <= line && line <= last);
}

#endif
