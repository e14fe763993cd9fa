#pragma once

#include <cstddef>

namespace cibolo {

/// The bytes [begin, end) of a Source's text.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool operator==(const Span&) const = default;
};

} // namespace cibolo
