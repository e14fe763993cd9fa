#pragma once

#include "support/text/Span.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace cibolo::lexgen {

/// A reader's place in its tokens. The last of them marks the end, and is never passed.
template <class Token>
class TokenStream {
public:
    explicit TokenStream(std::vector<Token> tokens) : tokens_(std::move(tokens)) {}

    const Token& peek(std::size_t ahead = 0) const { return tokens_[std::min(next_ + ahead, tokens_.size() - 1)]; }
    bool atEnd() const { return next_ + 1 == tokens_.size(); }

    const Token& take() {
        const Token& token = peek();
        if (!atEnd()) ++next_;
        return token;
    }

    bool accept(char32_t mark) {
        const bool found = peek().is(mark);
        if (found) take();
        return found;
    }

    /// Just after the last token taken: where something that is missing belongs.
    Span gap() const {
        const std::size_t end = next_ == 0 ? 0 : tokens_[next_ - 1].span.end;
        return {end, end};
    }

private:
    std::vector<Token> tokens_;
    std::size_t next_ = 0;
};

} // namespace cibolo::lexgen
