// Makes any bytes, such as the name of a claim, safe to show in a figure or on a page.
#pragma once

#include <string>
#include <string_view>

namespace arcproof::figures {

// Control characters become spaces, and whatever XML does not allow becomes U+FFFD.
std::u32string decode_utf8(std::string_view bytes);
std::string encode_utf8(std::u32string_view characters);

// The first `most` characters at most, of which the last is an ellipsis if any were left out. `most` must be positive.
std::string shortened(std::string_view words, std::size_t most);
// The words on one line, as they may stand in the content and the attributes of XML and HTML.
std::string escape_markup(std::string_view words);

} // namespace arcproof::figures
