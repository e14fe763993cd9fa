#pragma once

#include "support/text/Span.hpp"

#include <algorithm>
#include <vector>

namespace cibolo {

/// A reader's place in its tokens. The last of them marks the end, and is never passed.
/// Each function needs only its own part of a Token: a `kind`, an `is(mark)`, or a `span`.
template <class Token>
class TokenStream {
public:
    explicit TokenStream(std::vector<Token> tokens) : tokens_(std::move(tokens)) {}

    const Token& peek(std::size_t ahead = 0) const { return tokens_[std::min(next_ + ahead, tokens_.size() - 1)]; }
    const Token& previous() const { return tokens_[next_ - 1]; }
    const Token& last() const { return tokens_.back(); }
    bool atEnd() const { return next_ + 1 == tokens_.size(); }
    bool at(auto kind) const { return peek().kind == kind; }

    const Token& take() { return tokens_[atEnd() ? next_ : next_++]; }
    /// The next token if it is of this kind, and otherwise null.
    const Token* take(auto kind) { return at(kind) ? &take() : nullptr; }

    bool accept(const auto& mark) {
        const bool found = peek().is(mark);
        if (found) take();
        return found;
    }

    /// Just after the last token taken: where something that is missing belongs.
    Span gap() const {
        const std::size_t end = next_ == 0 ? 0 : previous().span.end;
        return {end, end};
    }

private:
    std::vector<Token> tokens_;
    std::size_t next_ = 0;
};

} // namespace cibolo
