// Sets of characters from the Unicode Character Database.
#pragma once

#include "cibolo/detail/Replacements.hpp"
#include "lexgen/spec/CharSet.hpp"

#include <map>
#include <string>

namespace cibolo::lexgen {

/// The general categories by their short names: `Lu`, `Nd` and so on; `L`, `N` and so on; and `LC`, the cased
/// letters. It reads the whole database, which takes some milliseconds.
const std::map<std::string, CharSet>& generalCategories();

/// The character in each of its cases, by the simple mappings, which keep one character one.
CharSet inAnyCase(char32_t character);

using detail::CaseChange;

/// By the simple mappings too. A character whose other case is not in the alphabet stays as it is.
char32_t changeCase(char32_t character, CaseChange change, Alphabet alphabet);

} // namespace cibolo::lexgen
