#pragma once

#include "../ParseOptions.hpp"
#include "Link.hpp"
#include "TextStore.hpp"
#include "ValueStack.hpp"

#include <vector>

namespace cibolo::detail {

/// The tokens ahead of a parser. It asks the scanner for more only when one is needed. Their texts, and so their
/// positions, stay at hand however far the scanner has gone.
class TokenQueue {
public:
    /// Texts that `stack` points to are kept.
    TokenQueue(TokenReader& reader, const ParseTables& tables, const ParseOptions& options, const ValueStack& stack);
    TokenQueue(const TokenQueue&) = delete;
    TokenQueue& operator=(const TokenQueue&) = delete;
    /// Gives the scanner back the tokens that were never looked at, so that taking a batch cannot be noticed.
    ~TokenQueue() { reader_.giveBack(unseen_ + batch_.count - batchUsed_); }

    InputToken peek(std::size_t ahead = 0) {
        while (next_ + ahead >= end_) fill();
        if (const std::size_t later = end_ - (next_ + ahead + 1); later < unseen_) unseen_ = later;
        return tokens_[next_ + ahead];
    }
    void drop() { ++next_; }
    /// Replaces the first `count` tokens.
    void replace(std::size_t count, const std::vector<InputToken>& tokens);
    /// A token that is not in the input, at the position of the front one or a later one.
    InputToken invent(TerminalNumber terminal, std::size_t ahead);

    /// For a driver's loop: the front token and those after it, which end with a pending terminal.
    const InputToken* front() {
        peek();
        return &tokens_[next_];
    }
    /// Drops the tokens before one that front() led to.
    void dropUpTo(const InputToken* token) {
        next_ = static_cast<std::size_t>(token - tokens_.data());
        if (end_ - next_ < unseen_) unseen_ = end_ - next_;
    }
    std::size_t size() const { return end_ - next_; }
    /// Has the last `count` tokens go back to the scanner, even if they were looked at.
    void leave(std::size_t count) { unseen_ = count; }

    Position position(const char* text) const;
    bool isInvented(const char* text) const { return labelsAll_ && TextStore::labelOf(text).invented; }
    TextStore takeTexts() { return std::move(texts_); }

private:
    void fill();
    InputToken read();
    void readBatch();
    void freeUnusedTexts();

    TokenReader& reader_;
    const ParseTables& tables_;
    const ValueStack& stack_;
    std::vector<InputToken> tokens_;
    std::size_t next_ = 0;
    std::size_t end_ = 0;
    std::size_t unseen_ = 0; ///< how many of the last tokens nobody has looked at
    TokenBatch batch_;
    std::size_t batchUsed_ = 0;
    std::optional<InputToken> endOfInput_;
    bool labelsAll_; ///< so that any token can be asked whether it is invented
    bool copies_;
    TextStore texts_;
    std::size_t freeTextsAt_;
};

} // namespace cibolo::detail
