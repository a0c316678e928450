// Text that a user chose, such as a claim's name or a path, made safe to show. The text may be any bytes: those that
// are not UTF-8 are read as Windows-1252, as in a source file.
#pragma once

#include <string>
#include <string_view>

namespace arcproof {

// For one line of a terminal or a log. A character that ends the line, changes the direction of writing or cannot be
// seen is spelled out, as in \u{2028}, so that a name cannot pass for another name or for a verdict.
std::string visible_text(std::string_view text);

// For an element or a double-quoted attribute of XML or HTML. A character that XML forbids becomes U+FFFD.
std::string xml_text(std::string_view text);

} // namespace arcproof
