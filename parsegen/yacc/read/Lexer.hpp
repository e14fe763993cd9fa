// The words of a yacc file.
#pragma once

#include "support/diagnostics/Diagnostics.hpp"
#include "support/text/Source.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::parsegen::yacc {

struct Word {
    enum class Kind {
        Name,
        Number,    ///< `text` is in decimal
        Character, ///< `text` is its usual spelling, and `bytes` its one byte
        String,    ///< `text` is as written, quotes included, and `bytes` what it stands for
        Tag,       ///< `text` is between the angle brackets
        Label,     ///< `text` is between the square brackets
        Directive, ///< `text` has `-` for every `_`
        Braces,    ///< the span includes the braces
        Prologue,  ///< the span is between `%{` and `%}`
        Separator, ///< the first `%%`
        Epilogue,  ///< the span is all that follows the second `%%`
        Colon,
        Bar,
        Semicolon,
        Equals,
        End,
    };

    Kind kind = Kind::End;
    Span span;
    std::string text;
    std::string bytes;
    bool translatable = false; ///< a String in `_( )`
};

/// The words of a file, and the place that the readers have reached among them.
class Words {
public:
    /// Reports whatever is no word, and leaves it out.
    Words(const Source& source, Diagnostics& diagnostics);

    const Word& peek(std::size_t ahead = 0) const;
    const Word& take();
    /// The next word, if it is of this kind.
    const Word* take(Word::Kind kind);
    bool at(Word::Kind kind) const { return peek().kind == kind; }

    /// Whether `name :` or `name [label] :` comes next.
    bool atRule() const;
    /// Whether a name that starts no rule, a character or a string comes next.
    bool atSymbol() const;
    /// Whether code or a comment that is never closed took the rest of the file.
    bool cutShort() const { return cutShort_; }

    /// Reports that the next word is not what is wanted.
    Diagnostic& expected(std::string_view wanted);

private:
    const Source& source_;
    Diagnostics& diagnostics_;
    std::vector<Word> words_;
    std::size_t next_ = 0;
    bool cutShort_ = false;
};

} // namespace cibolo::parsegen::yacc
