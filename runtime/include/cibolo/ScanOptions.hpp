#pragma once

#include "SourceSpan.hpp"

#include <cstddef>
#include <cstdint>

namespace cibolo {

/// How a scanner finds tokens, from the plainest to the fastest. All give the same tokens.
enum class ScanMethod {
    Plain,    ///< one token at a time, with nothing scanned ahead
    Lanes,    ///< a block at a time, in portable code
    Lanes128, ///< the same with 128-bit vectors (SSSE3 or NEON)
    Lanes256, ///< the same with 256-bit vectors (AVX2)
    Lanes512, ///< the same with 512-bit vectors (AVX-512 with VBMI2)
    Fastest,
};

struct ScanOptions {
    /// Gives skipped tokens too, and a leading byte-order mark as one: the texts then add up to the input.
    bool keepSkipped = false;
    /// Throws ScanError where a token, or the text read to find its end, has more bytes than this.
    std::size_t maxTokenLength = SIZE_MAX;
    /// A method that the processor lacks gives way to the best one below it.
    ScanMethod method = ScanMethod::Fastest;
    /// Keeps the position at which each open mode was entered, for innermostOpenMode().
    bool locatesModes = false;
    /// The input's name, for spans and errors.
    FileName file = {};
};

} // namespace cibolo
