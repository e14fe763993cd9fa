// What every parser's actions compute. It is cheap, so that it hides no difference between them.
#pragma once

#include <cstddef>
#include <cstdint>

using Value = std::uint64_t;

inline Value leaf(const char* text, std::size_t length) {
    return length + static_cast<unsigned char>(*text);
}

inline Value mix(Value left, Value right) {
    return 3 * left + right;
}
