#pragma once

#include "lexgen/read/Reading.hpp"

#include <memory>
#include <string>
#include <vector>

namespace cibolo::lexgen {

struct CimToken {
    enum class Kind { Name, Number, String, AnyCaseString, Class, Mark, Arrow, Separator, Unknown, End };

    Kind kind = Kind::End;
    Span span;
    char32_t mark = 0;   ///< of a Mark, as typed; any dot that concatenates is '.'
    std::string word;    ///< of a Name, or of a Number, which is any word that starts with a digit
    std::u32string text; ///< of a string
    CharSet members;     ///< of a Class
    std::unique_ptr<Fault> fault;

    bool is(char32_t wanted) const { return kind == Kind::Mark && mark == wanted; }
    bool isWord(std::string_view wanted) const { return kind == Kind::Name && word == wanted; }
};

/// Ends with an End token. A leading `bytes;` is not among them: it sets the alphabet, in which the rest is read.
std::vector<CimToken> cimTokens(Reading& reading);

/// Under --strict, reports that the 1988 language has no such thing.
void refuseIfStrict(Reading& reading, Span span, std::string_view addition);

} // namespace cibolo::lexgen
