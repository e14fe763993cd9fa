#pragma once

#include "parsegen/read/GrammarBuilder.hpp"
#include "support/diagnostics/Limits.hpp"

#include <string_view>
#include <vector>

namespace cibolo::parsegen {

struct BnfToken {
    enum class Kind {
        Name,
        Terminal, ///< <NAME> or "text"
        Number,
        Directive,
        Produces,
        Type,    ///< between `:` and `::=`, or after %context
        Binding, ///< [name]
        Label,   ///< -> Name
        Code,    ///< its span leaves out the braces
        Bar,
        Semicolon,
        Open,
        Close,
        Operator, ///< * + ? ** ++
        Faulty,   ///< a symbol that could not be read
        End,
    };

    Kind kind = Kind::End;
    Mention mention; ///< `name` is the content: without brackets, quotes or braces
};

/// What a group or a repetition costs of the budget of words.
inline constexpr std::size_t wordsPerHelper = 8;

/// The last token is End. Faults are reported as they are met.
std::vector<BnfToken> bnfTokens(std::string_view text, const Limits& limits, Diagnostics& diagnostics);

} // namespace cibolo::parsegen
