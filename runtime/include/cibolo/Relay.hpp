// Stands between a scanner and a parser: to retag tokens, insert or drop them, or include another file.
#pragma once

#include "ScanOptions.hpp"
#include "SourceSpan.hpp"

#include <deque>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace cibolo {

/// Give it to `parse` in place of the scanner, which is a generated one and must outlive it.
template <class Scanner>
class Relay {
public:
    using Kind = typename Scanner::Kind;
    using Token = typename Scanner::Token;

    static constexpr const auto& kinds = Scanner::kinds;
    static constexpr Kind endKind = Scanner::endKind;
    static constexpr bool byteMode = Scanner::byteMode;
    /// So that a file that includes itself comes to an end.
    static constexpr std::size_t deepestInclude = 200;
    static constexpr std::size_t mostIncludes = 100'000;

    explicit Relay(Scanner& scanner) : outermost_(scanner) {}
    Relay(const Relay&) = delete;
    Relay& operator=(const Relay&) = delete;

    /// The kind that the parser is to see. It is asked again after each action until the token is shifted, so it
    /// should change nothing.
    std::function<Kind(const Token&)> retag;
    /// Called once for each token that is scanned. The parser gets only what it gives, and then the end of input.
    std::function<void(const Token&)> onToken;

    // For onToken.

    void give(const Token& token) { give(token.kind, token.text); }
    /// A new token, at the position of the one that was scanned.
    void give(Kind kind, std::string_view text = {}) { waiting_.push_back({kind, std::string(text), span_}); }
    /// An error at the token that was scanned.
    void error(std::string message) { errors_.push_back({span_, std::move(message)}); }
    /// Scans this text next, and then goes on after the token that was scanned.
    void include(std::string text, FileName file) {
        if (includes_ == mostIncludes) return;
        // Stopping altogether gives one error, even where a file includes itself twice.
        includes_ = included_.size() == deepestInclude ? mostIncludes : includes_ + 1;
        if (includes_ == mostIncludes) return error("too many files are included; does one include itself?");
        ScanOptions options;
        options.file = std::move(file);
        included_.emplace_back(std::move(text), options);
    }

    // For the parser.

    Token next() {
        while (waiting_.empty()) scanOne();
        given_ = std::move(waiting_.front());
        waiting_.pop_front();
        return {kindNow({given_.kind, given_.text}), given_.text};
    }
    Position position(const Token&) const { return given_.span.begin; }
    const FileName& file() const { return given_.span.file; }
    Kind scannedKind() const { return given_.kind; }
    Kind kindNow(const Token& token) const { return retag && token.kind != endKind ? retag(token) : token.kind; }
    std::vector<LexicalError> takeErrors() { return std::exchange(errors_, {}); }
    void resetMode() { innermost().resetMode(); }

private:
    struct Given {
        Kind kind{};
        std::string text;
        SourceSpan span;
    };
    struct Included {
        Included(std::string content, const ScanOptions& options) : text(std::move(content)), scanner(text, options) {}

        const std::string text;
        Scanner scanner;
    };

    Scanner& innermost() { return included_.empty() ? outermost_ : included_.back().scanner; }

    void scanOne() {
        Scanner& scanner = innermost();
        const Token token = scanner.next();
        for (LexicalError& found : scanner.takeErrors()) errors_.push_back(std::move(found));
        if (token.kind == endKind && !included_.empty()) return included_.pop_back();
        span_ = scanner.span(token);
        if (onToken) onToken(token);
        const bool isTheEnd = token.kind == endKind && included_.empty();
        const bool endIsGiven = !waiting_.empty() && waiting_.back().kind == endKind;
        if (isTheEnd ? !endIsGiven : !onToken) give(token);
    }

    Scanner& outermost_;
    std::deque<Included> included_; ///< a deque, since a scanner points into the text beside it
    std::size_t includes_ = 0;
    SourceSpan span_; ///< of the token that was scanned last
    std::deque<Given> waiting_;
    Given given_;
    std::vector<LexicalError> errors_;
};

} // namespace cibolo
