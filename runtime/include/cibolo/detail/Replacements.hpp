// What a filter writes in place of each rule's token.
#pragma once

#include "Captures.hpp"

namespace cibolo::detail {

enum class CaseChange : std::uint8_t { None, Upper, Lower };

struct ReplacementPart {
    enum class Kind : std::uint8_t { Text, Lexeme, Capture, Line };

    Kind kind = Kind::Text;
    std::string_view text = {};
    CaseChange change = CaseChange::None; ///< of a lexeme or a capture
    CaptureNumber capture = 0;
};

struct Replacement {
    std::uint32_t firstPart = 0;
    std::uint32_t partCount = 0; ///< 0 if the rule has no replacement
    StepNumber start = 0;        ///< of the rule's NFA, if a part is a capture
};

struct CasedLetter {
    char32_t code = 0;
    char32_t upper = 0;
    char32_t lower = 0;
};

struct ReplacementTables {
    const Replacement* ofRule = nullptr; ///< null if no rule has one
    const ReplacementPart* parts = nullptr;
    CaptureTables captures = {};
    /// Ascending. The runtime knows nothing of Unicode's cases, so lexgen lists the letters that the rules can match.
    const CasedLetter* letters = nullptr;
    std::size_t letterCount = 0;
};

} // namespace cibolo::detail
