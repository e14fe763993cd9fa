// Tokens, and what a scanner says about their kinds.
#pragma once

#include "detail/KindNumber.hpp"

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace cibolo {

/// The text points into the input. From a string it lives as long as the string; from a stream, until the scanner is
/// asked for another token. The end of input, and the tokens of a layout or an `end` rule, have an empty text.
template <class Kind>
struct BasicToken {
    Kind kind{};
    std::string_view text;
};

/// One kind of token, as the specification has it.
struct KindInfo {
    std::string_view name;    ///< as written; "$end", "$error" and "$bom" for the kinds that every scanner has
    std::string_view literal; ///< the one text that its own rule matches, or empty
    bool anyCase = false;     ///< whether the literal matches in any letter case
    bool skipped = false;
    std::int64_t number = 0;     ///< the number that the notation gives it, or else its KindNumber
    bool isNeverScanned = false; ///< so only code between scanner and parser can give it
};

/// Tokens that are already scanned, as a view of the scanner's own arrays. It lasts until the next token is asked for.
struct TokenBatch {
    const char* base = nullptr;
    const std::uint16_t* begins = nullptr; ///< offsets from `base`
    const std::uint16_t* ends = nullptr;
    const std::uint16_t* states = nullptr; ///< where each token left the automaton
    const KindNumber* kindOfState = nullptr;
    std::size_t count = 0;

    KindNumber kind(std::size_t index) const { return kindOfState[states[index]]; }
    std::string_view text(std::size_t index) const {
        return {base + begins[index], std::size_t{ends[index]} - begins[index]};
    }
};

} // namespace cibolo
