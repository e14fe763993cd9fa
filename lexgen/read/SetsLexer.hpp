#pragma once

#include "lexgen/read/Reading.hpp"

#include <memory>
#include <string>
#include <vector>

namespace cibolo::lexgen {

struct SetsToken {
    enum class Kind { Name, Number, Quoted, Mark, TwoDots, Faulty, LineEnd, End };

    Kind kind = Kind::End;
    Span span;
    char32_t mark = 0;   ///< of a Mark, as typed
    std::string word;    ///< of a Name or Number
    std::u32string text; ///< between the quotes; never empty
    std::unique_ptr<Fault> fault;

    bool is(char32_t wanted) const { return kind == Kind::Mark && mark == wanted; }
    bool endsLine() const { return kind == Kind::LineEnd || kind == Kind::End; }
};

/// Ends with an End token. Blank lines leave no LineEnd.
std::vector<SetsToken> setsTokens(Reading& reading);

} // namespace cibolo::lexgen
