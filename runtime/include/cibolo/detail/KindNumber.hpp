#pragma once

#include <cstdint>

namespace cibolo {

/// A kind of token as a number: 0 is the end of input, the n tokens count from 1 in file order, n + 1 is a
/// character that starts no token, and n + 2 is a leading byte-order mark, which is skipped.
using KindNumber = std::uint32_t;

} // namespace cibolo
