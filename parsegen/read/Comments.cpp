#include "parsegen/read/Comments.hpp"

#include "support/Contains.hpp"
#include "support/text/Cursor.hpp"
#include "support/text/Unicode.hpp"
#include "support/tool/RuleHead.hpp"

#include <fmt/core.h>

#include <functional>

namespace cibolo::parsegen {
namespace {

struct CommentStyle {
    std::string_view opener;
    std::string_view closer;
    bool isUsualTerminal = false; ///< so it takes more prose to make a comment of it

    bool onlyStartsLine() const { return opener == ";" || opener == "!"; }
};

constexpr CommentStyle commentStyles[] = {{"//", "\n"},      {"/*", "*/"},       {"(*", "*)"},      {"<!--", "-->"},
                                          {"#", "\n", true}, {"--", "\n", true}, {";", "\n", true}, {"!", "\n", true}};

/// So many bytes after a mark are enough to tell what it is.
constexpr std::size_t evidenceLength = 100;

/// A mark that may start a comment.
struct Mark {
    const CommentStyle* style;
    Span span;
    bool startsLine;
    bool startsAlternative;
    bool followsBlank;
};

class CommentFinder {
public:
    CommentFinder(Reading& reading, Notation notation) : reading_(reading), text_(reading.text), notation_(notation) {
        for (const CommentStyle& style : commentStyles) lastClosers_.push_back(text_.rfind(style.closer));
    }

    void run() {
        // First take every mark for a comment, to learn which words the rules surely have.
        scan([&](const Mark& mark) { return mark.startsLine || !mark.style->isUsualTerminal || isSpaced(mark); });
        isLearning_ = false;
        scan([&](const Mark& mark) { return isComment(mark); });
    }

private:
    void scan(const std::function<bool(const Mark&)>& startsComment) {
        Mark mark{.startsLine = true};
        for (Cursor cursor = Cursor::overVisible(text_); !cursor.atEnd();) {
            if (cursor.atBlank()) {
                mark.startsLine = mark.startsLine || cursor.atLineEnd();
                mark.followsBlank = true;
                cursor.take();
            } else if (findMark(cursor, mark) && startsComment(mark)) {
                const Span comment{mark.span.begin, endOf(mark)};
                if (!isLearning_) reading_.blankOut(comment);
                cursor.moveTo(comment.end);
            } else {
                const auto sign = takeRuleSign(cursor);
                mark = {.startsAlternative = (sign && isUnmistakable(*sign)) || cursor.at("|")};
                if (!sign) takeSymbol(cursor);
            }
        }
    }

    bool findMark(Cursor cursor, Mark& mark) const {
        const std::size_t begin = cursor.offset();
        if (cursor.at("-->") || cursor.at("--->") || cursor.at("(*|")) return false;
        for (const CommentStyle& style : commentStyles) {
            if (!cursor.accept(style.opener)) continue;
            mark.style = &style;
            mark.span = cursor.spanFrom(begin);
            if (style.onlyStartsLine() && !mark.startsLine) return false;
            const std::size_t lastCloser = lastClosers_[static_cast<std::size_t>(&style - commentStyles)];
            const bool isClosed = lastCloser != std::string::npos && lastCloser >= mark.span.end;
            return isClosed || style.closer == "\n" || (mark.startsLine && style.opener == "/*");
        }
        return false;
    }

    std::size_t endOf(const Mark& mark) {
        const std::string_view closer = mark.style->closer;
        const std::size_t end = text_.find(closer, mark.span.end);
        if (closer == "\n") return std::min(end, text_.size());
        if (end != std::string_view::npos) return end + closer.size();
        if (!isLearning_) reading_.diagnostics.error(mark.span, "this comment is never closed").fix("end it with */");
        return text_.size();
    }

    /// A word with its primes, a quoted text, or one character.
    void takeSymbol(Cursor& cursor) {
        const std::size_t begin = cursor.offset();
        if (const std::string word = cursor.takeWord(); !word.empty()) {
            // A file with more words than this will be refused, so there is no need to keep them.
            if (isLearning_ && known_.size() / 2 <= reading_.limits.patternSize) known_.insert(word);
            while (cursor.accept("'")) {
            }
            return;
        }
        const std::string_view quote = cursor.typed();
        cursor.take();
        if (quote != "\"" && quote != "'") return;
        Cursor ahead = cursor;
        for (ahead.take(); !ahead.atLineEnd() && ahead.offset() < begin + evidenceLength; ahead.take()) {
            if (!ahead.accept(quote)) continue;
            cursor = ahead;
            cursor.accept(quote); // the last of "\""
            if (isLearning_) ++quotedTexts_;
            return;
        }
    }

    bool isSpaced(const Mark& mark) const {
        const Cursor after(text_, mark.span.end);
        return mark.followsBlank && (after.atBlank() || after.raw() > 0x7F);
    }

    /// What follows a mark, up to the end of its alternative.
    struct Evidence {
        std::size_t words = 0;
        std::size_t unknownWords = 0;
        std::size_t proseWords = 0; ///< the unknown ones that are too long for a usual terminal
        bool isBlank = true;
        bool endsAtBar = false;
    };

    Evidence evidenceAfter(const Mark& mark) const {
        Evidence evidence;
        Cursor cursor(text_.substr(0, mark.span.end + evidenceLength), mark.span.end);
        while (!cursor.atLineEnd() && !cursor.at("|") && !cursor.at(mark.style->closer)) {
            evidence.isBlank = evidence.isBlank && cursor.atBlank();
            const std::string word = cursor.takeWord();
            if (word.empty()) cursor.take();
            if (word.empty() || known_.contains(word)) {
                if (!word.empty()) ++evidence.words;
                continue;
            }
            // Chinese has no blanks, so one long word may be a whole sentence.
            const bool isSentence = word.size() >= 3 * unicode::length(word) && word.size() >= 6;
            evidence.words += isSentence ? 2U : 1U;
            ++evidence.unknownWords;
            if (word.size() > 2 || startsWithDigit(word)) evidence.proseWords += isSentence ? 2U : 1U;
        }
        evidence.endsAtBar = cursor.at("|");
        return evidence;
    }

    bool isComment(const Mark& mark) {
        const std::string_view opener = mark.style->opener;
        const Evidence evidence = evidenceAfter(mark);
        if (mark.style->onlyStartsLine())
            return evidence.proseWords >= 2 || contains(text_.substr(mark.span.end, 5), "---");
        if (mark.startsLine) return !text_.substr(mark.span.begin).starts_with("#x") || notation_ != Notation::Ebnf;
        if (mark.style->isUsualTerminal && !isSpaced(mark)) return false;
        const bool quotesTerminals = notation_ == Notation::Ebnf && quotedTexts_ >= 3;
        if (mark.style->isUsualTerminal && mark.startsAlternative && !quotesTerminals) return false;
        if (quotesTerminals || evidence.proseWords >= 2 || (evidence.proseWords == 1 && evidence.unknownWords > 1)) {
            inUse_.insert(opener);
            return true;
        }
        if (evidence.words == 0 && (mark.startsAlternative || !evidence.isBlank || mark.style->isUsualTerminal))
            return false;
        const bool touchesItsText = mark.followsBlank && !isSpaced(mark);
        const bool isOperator =
            evidence.words == 1 && (evidence.proseWords == 0 || evidence.endsAtBar) && !touchesItsText;
        if (isOperator || (mark.style->isUsualTerminal && evidence.proseWords == 0)) return false;
        if (inUse_.contains(opener) || (touchesItsText && evidence.proseWords > 0)) return true;

        const bool guess = !mark.style->isUsualTerminal && (evidence.proseWords > 0 || touchesItsText ||
                                                            (evidence.words == 0 && mark.style->closer != "\n"));
        if (guess && mark.style->closer != "\n") return true;
        reading_.doubt(mark.span, fmt::format("this {} is read as {}", opener, guess ? "a comment" : "a terminal"),
                       fmt::format("for a terminal, write '{}'; a comment is plain on a line of its own", opener));
        return guess;
    }

    Reading& reading_;
    std::string_view text_;
    Notation notation_;
    std::vector<std::size_t> lastClosers_; ///< beside commentStyles
    bool isLearning_ = true;
    std::set<std::string> known_;
    std::size_t quotedTexts_ = 0;
    std::set<std::string_view> inUse_; ///< the marks that have surely started a comment after a rule
};

} // namespace

void blankOutComments(Reading& reading, Notation notation) {
    if (marksRulesWithHash(reading.text)) {
        for (Cursor cursor(reading.text); !cursor.atEnd(); cursor.take()) {
            cursor.skipBlanks();
            if (cursor.accept("#") && ruleHeadAt(cursor)) reading.blankOut({cursor.offset() - 1, cursor.offset()});
            cursor.skipLine();
        }
    }
    CommentFinder(reading, notation).run();
}

} // namespace cibolo::parsegen
