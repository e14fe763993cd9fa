// Ranges of characters: [a-z_], "0".."9", and a | b | ... | z.
#pragma once

#include "parsegen/read/EbnfWords.hpp"

namespace cibolo::parsegen {

/// Moves past `[a-z]`, if that comes next, and is not an optional name. A class that is negated or large is a Pattern.
std::optional<EbnfWord> takeCharacterClass(Cursor& cursor, const std::set<std::string>& leftSides);

/// W3C writes `#x41` for A.
std::optional<std::string> characterOfCode(std::string_view word);

/// Makes one Choice of each two characters with dots or a dash between them.
void joinRanges(EbnfWords& words, const EbnfFile& file, Reading& reading);

} // namespace cibolo::parsegen
