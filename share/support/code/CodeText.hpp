// Pieces of generated C and C++, made so that users' text stays text.
#pragma once

#include "support/text/Source.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

/// A string literal, quotes included, for any bytes: safe from trigraphs and from the compiler's character set.
std::string stringLiteral(std::string_view bytes);

/// Initialises a std::string_view. A literal alone would end at a NUL.
std::string viewLiteral(std::string_view bytes);

/// Text that stays inside a comment of either kind, on one line.
std::string commentText(std::string_view text);

/// The lines of a text as `//` comments.
std::string commentLines(std::string_view text);

enum class CodeLanguage { C, Cpp };

/// The narrowest integer type for the range: `unsigned char` in C (C89 has no stdint.h), `std::uint8_t` in C++.
std::string_view integerType(std::int64_t lowest, std::int64_t highest, CodeLanguage language);

template <class Numbers>
std::string_view integerTypeFor(const Numbers& numbers, CodeLanguage language) {
    if (numbers.empty()) return integerType(0, 0, language);
    const auto [lowest, highest] = std::ranges::minmax_element(numbers);
    return integerType(*lowest, *highest, language);
}

/// The inside of an array's braces: aligned rows, not indented. An empty array, which C forbids, gets one 0.
std::string numberRows(const std::vector<std::int64_t>& numbers);

template <class Numbers>
std::string numberRows(const Numbers& numbers) {
    return numberRows(std::vector<std::int64_t>(numbers.begin(), numbers.end()));
}

enum class LineDirectives { Off, On };

/// Users' code that begins at `offset`, on lines of its own, in its own column, and between #line directives so that
/// a compiler's errors point at the specification. The file that holds it must pass through resolveLineDirectives.
std::string userCode(std::string_view code, const Source& source, std::size_t offset,
                     LineDirectives directives = LineDirectives::On);

/// Completes the directives that lead back from users' code to the generated file, now that its lines are known.
std::string resolveLineDirectives(std::string generated, std::string_view path);

} // namespace cibolo
