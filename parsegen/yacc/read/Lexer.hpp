// The words of a yacc file.
#pragma once

#include "support/diagnostics/Diagnostics.hpp"
#include "support/text/Source.hpp"
#include "support/text/TokenStream.hpp"

#include <string>
#include <string_view>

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
    bool isCutShort = false;   ///< an End that is early, because code or a comment is never closed
};

/// The words of a file, and the place that the readers have reached among them.
class Words : public TokenStream<Word> {
public:
    /// Reports whatever is no word, and leaves it out.
    Words(const Source& source, Diagnostics& diagnostics);

    /// Whether `name :` or `name [label] :` comes next.
    bool atRule() const;
    /// Whether a name that starts no rule, a character or a string comes next.
    bool atSymbol() const;
    /// Whether code or a comment that is never closed took the rest of the file.
    bool cutShort() const { return last().isCutShort; }

    /// Reports that the next word is not what is wanted.
    Diagnostic& expected(std::string_view wanted);

private:
    const Source& source_;
    Diagnostics& diagnostics_;
};

} // namespace cibolo::parsegen::yacc
