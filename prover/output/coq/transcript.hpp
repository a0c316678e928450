// A certificate as a Coq file: its statement in the terms of certificates/coq/Meaning.v, and a Theorem for each claim.
// coqc proves them by running the verified checker, so nothing is extracted and nothing here is trusted but the
// statement, which stands in the file to be read.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace arcproof::coq {

// The checker must have accepted the certificate, with these verdicts (true for proved).
std::string transcript(std::string_view certificate, const std::vector<bool>& verdicts);

// The text with `_` for each character that cannot be in a Coq identifier, and with a letter in front if it needs one.
std::string identifier_from(std::string_view text);

} // namespace arcproof::coq
