#include "prover/language/document.hpp"
