#pragma once

#include <cstddef>
#include <cstdint>

namespace cibolo::bench {

/// Adds a token to a checksum. It is cheap, so that it hides no difference between scanners.
inline std::uint64_t withToken(std::uint64_t sum, std::uint64_t kind, const char* text, std::size_t length) {
    return 3 * sum + (kind + 8 * length + static_cast<unsigned char>(*text));
}

} // namespace cibolo::bench
