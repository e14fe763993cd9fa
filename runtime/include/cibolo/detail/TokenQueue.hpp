#pragma once

#include "../ParseOptions.hpp"
#include "Link.hpp"
#include "TextStore.hpp"
#include "ValueStack.hpp"

#include <vector>

namespace cibolo::detail {

/// A SourceSpan that is cheap to copy. After an include, it may end in another file.
struct Extent {
    Position begin;
    Position end;
    FileNumber file = 0;
    FileNumber endFile = 0;
};

/// The tokens ahead of a parser. It asks the scanner for more only when one is needed. Their texts, and so their
/// positions, stay at hand however far the scanner has gone.
class TokenQueue {
public:
    /// Texts that `stack` points to are kept.
    TokenQueue(TokenReader& reader, const ParseTables& tables, const ParseOptions& options, const ValueStack& stack);
    TokenQueue(const TokenQueue&) = delete;
    TokenQueue& operator=(const TokenQueue&) = delete;
    /// Gives the scanner back the tokens that were never looked at, so that taking a batch cannot be noticed.
    ~TokenQueue();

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

    /// How many of the scanner's tokens are behind the front one.
    std::size_t progress() const { return tokensRead_ - size(); }

    /// Returns the scanner to its first mode. All but the first `kept` tokens are then scanned again, if it can do
    /// that.
    void resetMode(std::size_t kept);
    /// Asks a steered scanner again what the tokens are, from one that front() led to.
    void retagFrom(const InputToken* token);
    /// The scanner's errors, up to the latest token that was looked at.
    std::vector<LexicalError>& lexicalErrors() { return lexicalErrors_; }

    Position position(const char* text) const { return label(text).position; }
    const FileName& file(const char* text) const { return files_[files_.size() == 1 ? 0 : label(text).file]; }
    FileName latestFile() const { return reader_.file(); }
    Extent extent(const InputToken& token) const;
    SourceSpan span(const Extent& extent) const;
    bool isInvented(const char* text) const { return labelsAll_ && TextStore::labelOf(text).invented; }
    const std::vector<FileName>& files() const { return files_; }
    /// Before the first token: has takeTexts() give every token's text, even where the scanner's own would last.
    void copyAllTexts() {
        copies_ = true;
        freeTextsAt_ = SIZE_MAX;
    }
    TextStore takeTexts();

private:
    TextStore::Label label(const char* text) const;
    FileNumber numberOf(FileName file);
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
    std::size_t tokensRead_ = 0;
    std::vector<FileName> files_; ///< by FileNumber
    std::vector<LexicalError> lexicalErrors_;
};

} // namespace cibolo::detail
