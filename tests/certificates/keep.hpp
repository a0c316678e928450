// Keeps the certificates that the tests make, so that tests/certificates/coq/agreement can give them to both checkers.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>

namespace support {

// Writes the text into the folder that ARCPROOF_KEEP_CERTIFICATES names, if it is set. Equal texts share one file.
inline void keep_certificate(const std::string& text) {
    const char* folder = std::getenv("ARCPROOF_KEEP_CERTIFICATES");
    if (folder == nullptr) return;
    const std::string name = std::to_string(std::hash<std::string>{}(text)) + ".cert";
    std::ofstream(std::filesystem::path(folder) / name, std::ios::binary) << text;
}

} // namespace support
