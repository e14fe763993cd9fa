// The lines and words of an arrow grammar.
#pragma once

#include "parsegen/read/GrammarBuilder.hpp"
#include "support/diagnostics/Limits.hpp"

#include <string_view>
#include <vector>

namespace cibolo::parsegen {

struct ArrowWord {
    enum class Kind { Bare, Quoted, Arrow, Bar };

    Kind kind = Kind::Bare;
    Mention mention;
};

using ArrowLine = std::vector<ArrowWord>;

/// The lines that are neither blank nor comments. Only the first arrow of a rule's line is an Arrow.
std::vector<ArrowLine> arrowLines(std::string_view text, const Limits& limits, Diagnostics& diagnostics);

bool meansEmpty(std::string_view word);
bool startsWithCapital(std::string_view word);
/// One capital letter, and any number of primes.
bool isSingleCapital(std::string_view word);

/// A word cut into capitals with their primes, runs of lower-case letters, and single other characters.
std::vector<Mention> piecesOf(std::string_view text, Span word);

} // namespace cibolo::parsegen
