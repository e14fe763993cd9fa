// The words of an arrow grammar, as the blanks part them.
#pragma once

#include "parsegen/read/Reading.hpp"
#include "support/text/Cursor.hpp"

namespace cibolo::parsegen {

struct ArrowWord {
    enum class Kind { Bare, Quoted, Arrow, Bar };

    Kind kind = Kind::Bare;
    Mention mention;
};

using ArrowWords = std::vector<ArrowWord>;

/// Only the first arrow of a rule is an Arrow. One that starts a later line is a Bar.
ArrowWords arrowWords(Span statement, Reading& reading);

/// The next character as a part of a symbol. An arrow on a right side is a terminal, and stays as it was written.
inline std::string_view inWord(const Cursor& cursor) {
    return cursor.typed() == "->" ? cursor.rawText() : cursor.typed();
}

struct ArrowAlternative {
    ArrowWords words;
    Span span;                         ///< for an empty one, the opener
    std::optional<Mention> precedence; ///< after %prec
    Span opener;                       ///< the arrow or bar before it
};

struct ArrowRule {
    Mention left;
    std::vector<ArrowAlternative> alternatives;
};

} // namespace cibolo::parsegen
