// Re-indents the Pascal on standard input. Only the blanks that begin a line change.
#include "Scanner.hpp"

#include <cstddef>
#include <iostream>
#include <string>
#include <vector>

namespace {

using pascal::TokenKind;

/// Follows the constructs that are open, to tell how deep a line is.
class Nesting {
public:
    /// The depth of a line that begins with this token.
    std::size_t depthOf(TokenKind kind) {
        closeBefore(kind);
        if (open_.empty()) return lineDepth_ = 0;
        const bool linesUp = kind == TokenKind::END || kind == TokenKind::ELSE || kind == TokenKind::CLOSE ||
                             (kind == TokenKind::BLOCK && awaitsStatement());
        return lineDepth_ = open_.back().depth + (linesUp ? 0 : 1);
    }

    void take(TokenKind kind) {
        closeBefore(kind);
        switch (kind) {
        case TokenKind::BLOCK: open_.push_back({kind, awaitsStatement() ? open_.back().depth : lineDepth_}); break;
        case TokenKind::CASE: openUnlessIn(TokenKind::RECORD, kind); break;  // a variant part shares the record's end
        case TokenKind::SECTION: openUnlessIn(TokenKind::OPEN, kind); break; // not a var parameter
        case TokenKind::RECORD:
        case TokenKind::IF:
        case TokenKind::LOOP:
        case TokenKind::OPEN: open_.push_back({kind, lineDepth_}); break;
        case TokenKind::ELSE:
            if (isIn(TokenKind::IF)) open_.back().opener = kind;
            break;
        case TokenKind::END:
        case TokenKind::CLOSE:
            if (!open_.empty()) open_.pop_back();
            break;
        default: break;
        }
    }

private:
    struct Construct {
        TokenKind opener;
        std::size_t depth; ///< of the line on which it began
    };

    bool isIn(TokenKind opener) const { return !open_.empty() && open_.back().opener == opener; }
    bool awaitsStatement() const { return isIn(TokenKind::IF) || isIn(TokenKind::ELSE) || isIn(TokenKind::LOOP); }

    void openUnlessIn(TokenKind outer, TokenKind kind) {
        if (!isIn(outer)) open_.push_back({kind, lineDepth_});
    }

    /// Some constructs have no closing word of their own, and end where something else begins.
    void closeBefore(TokenKind kind) {
        if (kind == TokenKind::SEMICOLON || kind == TokenKind::END) {
            while (awaitsStatement()) open_.pop_back();
        } else if (kind == TokenKind::ELSE) {
            while (awaitsStatement() && !isIn(TokenKind::IF)) open_.pop_back();
        } else if (kind == TokenKind::BLOCK || kind == TokenKind::SECTION || kind == TokenKind::ROUTINE) {
            if (isIn(TokenKind::SECTION)) open_.pop_back();
        }
    }

    std::vector<Construct> open_;
    std::size_t lineDepth_ = 0;
};

/// Comments wait for the code that follows them, and take its depth.
class Indenter {
public:
    explicit Indenter(std::ostream& out) : out_(out) {}

    void take(const pascal::Token& token) {
        const TokenKind kind = token.kind;
        if (atLineStart_ && kind == TokenKind::BLANK) return;
        if (atLineStart_) waiting_.emplace_back();
        atLineStart_ = kind == TokenKind::NEWLINE || kind == TokenKind::ByteOrderMark;
        const bool isCode = !atLineStart_ && kind != TokenKind::BLANK && kind != TokenKind::COMMENT;
        if (waiting_.empty()) {
            out_ << token.text;
        } else {
            waiting_.back().text += token.text;
            waiting_.back().isBlank = waiting_.back().isBlank && atLineStart_;
            if (isCode) release(nesting_.depthOf(kind));
        }
        nesting_.take(kind);
    }

    void release(std::size_t depth) {
        for (const Line& line : waiting_) out_ << std::string(line.isBlank ? 0 : 2 * depth, ' ') << line.text;
        waiting_.clear();
    }

private:
    struct Line {
        std::string text;
        bool isBlank = true;
    };

    std::ostream& out_;
    Nesting nesting_;
    std::vector<Line> waiting_;
    bool atLineStart_ = true;
};

void reindent(std::istream& in, std::ostream& out) {
    cibolo::ScanOptions options;
    options.keepSkipped = true; // a byte-order mark is copied too
    Indenter indenter(out);
    for (const pascal::Token& token : pascal::Scanner{in, options}) indenter.take(token);
    indenter.release(0);
}

} // namespace

int main() {
    std::ios::sync_with_stdio(false);
    try {
        reindent(std::cin, std::cout);
    } catch (const cibolo::ScanError& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
    return std::cout.flush() ? 0 : 2;
}
