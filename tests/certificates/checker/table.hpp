// Tables of small certificates: a valid one, and changes to it that keep it valid or break one rule.
#pragma once

#include "certificates/checker/checker.hpp"

#include <initializer_list>
#include <string>

namespace table {

constexpr const char* valid = nullptr;

struct Change {
    const char* from; // occurs once in the certificate
    const char* to;
    const char* error; // part of the expected message, or `valid`
};

// In the short notation `;` ends a line. $plane and $line are the first lines, with r0 as everything. $id is the
// identity map. $Z and $Zi are the families of all integers and of all Gaussian integers.
std::string expand(std::string text);
std::string replace_once(const std::string& text, const std::string& from, const std::string& to);

void expect(const std::string& text, const char* error);
void run(const std::string& text, std::initializer_list<Change> changes);

} // namespace table
