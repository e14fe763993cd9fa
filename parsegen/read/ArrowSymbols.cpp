// A grammar is written in one of two ways, and is cut accordingly:
//   tight   E->E+T|id         nonterminals are capitals, so any two symbols may touch;
//   spaced  Item -> (Sum)     blanks part the names, and only punctuation may touch them.
#include "parsegen/read/ArrowSymbols.hpp"

#include "parsegen/read/EmptyWords.hpp"
#include "parsegen/read/LetterRuns.hpp"
#include "parsegen/read/Spellings.hpp"
#include "support/Contains.hpp"
#include "support/text/Unicode.hpp"
#include "support/tool/RuleHead.hpp"

#include <fmt/core.h>

#include <functional>

namespace cibolo::parsegen {
namespace {

using Pieces = std::vector<Mention>;

/// In bytes. A longer nonterminal is found only between blanks or punctuation.
constexpr std::size_t longestTouchingName = 40;

bool isCombining(char32_t code) {
    return code >= 0x300 && code < 0x370;
}

bool isNameLike(const Mention& piece) {
    return unicode::continuesName(unicode::decode(piece.name).code);
}

class SymbolCutter {
public:
    SymbolCutter(std::vector<ArrowRule>& rules, const std::set<std::string>& leftSides, Reading& reading)
        : rules_(rules), leftSides_(leftSides), reading_(reading), runs_(reading) {}

    void run() {
        if (isTight())
            cutTight();
        else
            cutSpaced();
    }

private:
    bool isLeftSide(const Mention& piece) const { return leftSides_.contains(piece.name); }

    bool isDeclared(const std::string& name) const {
        return leftSides_.contains(name) || reading_.header.terminals.contains(name) ||
               isAmong(name, reading_.options.emptyWords);
    }

    void forEachWord(const std::function<void(const Mention&)>& visit) const {
        for (const ArrowRule& rule : rules_)
            for (const ArrowAlternative& alternative : rule.alternatives)
                for (const ArrowWord& word : alternative.words)
                    if (word.kind == ArrowWord::Kind::Bare) visit(word.mention);
    }

    void replaceEachWord(const std::function<Pieces(const Mention&)>& cut) {
        Budget symbols = wordBudget(reading_.limits);
        for (ArrowRule& rule : rules_) {
            for (ArrowAlternative& alternative : rule.alternatives) {
                ArrowWords words;
                for (const ArrowWord& word : alternative.words)
                    for (const Mention& piece :
                         word.kind == ArrowWord::Kind::Bare ? cut(word.mention) : Pieces{word.mention}) {
                        symbols.spend(1, piece.span);
                        words.push_back({word.kind, piece});
                    }
                alternative.words = std::move(words);
            }
        }
    }

    /// `takePiece` moves past one piece.
    Pieces piecesOf(const Mention& word, const std::function<void(Cursor&)>& takePiece) const {
        if (isDeclared(word.name)) return {word};
        const std::string_view text = std::string_view(reading_.text).substr(0, word.span.end);
        Pieces pieces;
        Budget budget = wordBudget(reading_.limits);
        for (Cursor cursor = Cursor::overVisible(text, word.span.begin); !cursor.atEnd();) {
            Cursor from = cursor;
            takePiece(cursor);
            const Span span = cursor.spanFrom(from.offset());
            std::string name;
            for (; from.offset() < span.end; from.take()) name += inWord(from);
            name = unicode::composed(name);
            pieces.push_back({name, name, span});
            budget.spend(1, word.span);
        }
        const bool isEmptyWord = emptinessOf(word.name, reading_.options) != Emptiness::Never;
        const bool allLeftSides = std::ranges::all_of(pieces, [&](const Mention& piece) { return isLeftSide(piece); });
        return isEmptyWord && !allLeftSides ? Pieces{word} : pieces;
    }

    /// The place after the longest nonterminal or listed terminal that starts here.
    std::optional<Cursor> afterDeclared(Cursor cursor) const {
        std::optional<Cursor> after;
        for (std::string name; !cursor.atEnd() && name.size() < longestTouchingName;) {
            name += inWord(cursor);
            cursor.take();
            if (isDeclared(name) && !cursor.at("'") && !isCombining(cursor.peek())) after = cursor;
        }
        return after;
    }

    /// A declared symbol, a capital with its primes, a run of small letters, or any other character.
    Pieces tightPieces(const Mention& word) const {
        return piecesOf(word, [&](Cursor& cursor) {
            if (const std::optional<Cursor> after = afterDeclared(cursor)) {
                cursor = *after;
                return;
            }
            const bool isCapital = startsWithCapital(cursor.typed());
            const bool isRun = startsWithSmallLetter(cursor.typed());
            cursor.take();
            while (isCombining(cursor.peek()) || (isCapital && cursor.typed().starts_with('\'')) ||
                   (isRun && startsWithSmallLetter(cursor.typed())))
                cursor.take();
        });
    }

    /// The words that hold a nonterminal and something else, if they are cut as in a tight grammar.
    struct JoinedWords {
        std::size_t all = 0;
        std::size_t inCapitals = 0;
        std::size_t withTouchingNames = 0; ///< `aS`, but not `(S)`
        bool hasKeywords = false;          ///< some word in capitals has a letter with no rule, as THEN has
    };

    JoinedWords countJoinedWords() const {
        const auto isNonterminal = [&](const Mention& piece) { return isLeftSide(piece); };
        const auto isCapital = [](const Mention& piece) { return startsWithCapital(piece.name) || piece.name == "_"; };
        const auto touch = [&](const Mention& one, const Mention& next) {
            return isNameLike(one) && isNameLike(next) && (isLeftSide(one) || isLeftSide(next));
        };
        JoinedWords joined;
        forEachWord([&](const Mention& word) {
            const Pieces pieces = tightPieces(word);
            if (pieces.size() < 2) return;
            const bool isInCapitals = std::ranges::all_of(pieces, isCapital);
            if (isInCapitals && !std::ranges::all_of(pieces, isNonterminal)) joined.hasKeywords = true;
            if (std::ranges::none_of(pieces, isNonterminal)) return;
            ++joined.all;
            if (isInCapitals) ++joined.inCapitals;
            if (std::ranges::adjacent_find(pieces, touch) != pieces.end()) ++joined.withTouchingNames;
        });
        return joined;
    }

    std::size_t countSpacedAlternatives() const {
        std::size_t spaced = 0;
        for (const ArrowRule& rule : rules_)
            for (const ArrowAlternative& alternative : rule.alternatives)
                if (alternative.words.size() > 1) ++spaced;
        return spaced;
    }

    bool isTight() const {
        if (reading_.options.runs == Runs::Letters) return true;
        const auto shortNames = static_cast<std::size_t>(std::ranges::count_if(leftSides_, isShortName));
        if (4 * shortNames < 3 * leftSides_.size()) return false;

        const std::size_t spaced = countSpacedAlternatives();
        JoinedWords joined = countJoinedWords();
        // Where THEN is a keyword, SE is one too, though S and E are nonterminals.
        if (joined.hasKeywords && (spaced > 0 || joined.all == joined.inCapitals)) {
            joined.all -= joined.inCapitals;
            joined.withTouchingNames -= std::min(joined.withTouchingNames, joined.inCapitals);
        }
        if (joined.all > spaced) return true;
        if (joined.withTouchingNames == 0) return false;
        // Among single capitals, one `aS` is enough. Among longer names it may be a word of its own.
        const auto isSingleCapital = [](const std::string& name) {
            return isShortName(name) && name.find_first_of("0123456789") == std::string::npos;
        };
        return std::ranges::all_of(leftSides_, isSingleCapital) || 4 * joined.all >= spaced;
    }

    void cutTight() {
        replaceEachWord([&](const Mention& word) {
            Pieces pieces = tightPieces(word);
            if (isOneTerminal(word, pieces)) pieces = {word};
            for (std::size_t place = 0; place < pieces.size(); ++place) {
                const bool touchesNonterminal = (place > 0 && isLeftSide(pieces[place - 1])) ||
                                                (place + 1 < pieces.size() && isLeftSide(pieces[place + 1]));
                if (!isLeftSide(pieces[place])) runs_.note(pieces[place], touchesNonterminal);
            }
            reportIfCutTooFine(word, pieces);
            return pieces;
        });
        replaceEachWord([&](const Mention& word) { return isLeftSide(word) ? Pieces{word} : runs_.cut(word); });
    }

    /// `<=` or `While` between bars or blanks, and capitals none of which has a rule.
    bool isOneTerminal(const Mention& word, const Pieces& pieces) const {
        if (reading_.options.runs == Runs::Letters) return false;
        if (Cursor cursor(word.name); takeUsualOperator(cursor) == word.name) return true;
        const auto hasNoRule = [&](const Mention& piece) {
            return startsWithCapital(piece.name) && !isDeclared(piece.name);
        };
        return std::ranges::all_of(pieces, hasNoRule) ||
               (std::ranges::any_of(pieces, hasNoRule) && isUsualWord(word.name));
    }

    /// `:=` is cut in two, and `Expr` into E and xpr.
    void reportIfCutTooFine(const Mention& word, const Pieces& pieces) {
        for (std::size_t place = 0; place + 1 < pieces.size(); ++place) {
            const Mention& one = pieces[place];
            const Mention& next = pieces[place + 1];
            const std::string both = one.name + next.name;
            Cursor cursor(both);
            const bool isOperator = takeUsualOperator(cursor) == both;
            const bool isName =
                startsWithCapital(one.name) && startsWithSmallLetter(next.name) && unicode::length(next.name) > 3;
            const bool hasDigits =
                isNameLike(one) && !startsWithDigit(one.name) && startsWithDigit(next.name) && !isLeftSide(one);
            if ((isOperator || isName || hasDigits) && reading_.options.runs != Runs::Letters)
                reading_.doubt(word.span, fmt::format("symbols are run together here, so '{}' is read as two", both),
                               "if it is one, put it in quotes, or put blanks between all symbols", splitWordsWarning);
        }
    }

    /// A name with its hyphens and primes, a name in angle brackets, an operator, or any other character.
    Pieces spacedPieces(const Mention& word) const {
        return piecesOf(word, [&](Cursor& cursor) {
            const std::optional<Cursor> after = afterDeclared(cursor);
            if (takeBracketedName(cursor)) {
                while (cursor.accept("'")) {
                }
                return;
            }
            // `#name` and `%name` are tokens or actions of their own.
            if (Cursor ahead = cursor; contains("#@%\\", ahead.typed()) && ahead.offset() == word.span.begin) {
                ahead.take();
                if (unicode::continuesName(ahead.peek())) cursor = ahead;
            }
            if (!cursor.takeWord().empty()) {
                const bool isWholeName = after && after->offset() == cursor.offset();
                for (Cursor ahead = cursor;
                     ahead.accept("-") && !(isWholeName && afterDeclared(ahead)) && !ahead.takeWord().empty();)
                    cursor = ahead;
                while (cursor.typed().starts_with('\'') || cursor.at("`")) cursor.take();
                return;
            }
            Cursor ahead = cursor;
            const bool isOperator = !takeUsualOperator(ahead).empty();
            // In `<a><<b>`, the second `<` starts a name.
            cursor.take();
            if (Cursor name = cursor; isOperator && !takeBracketedName(name)) cursor = ahead;
        });
    }

    void cutSpaced() {
        const auto holdsNonterminal = [&](const Pieces& pieces) {
            const auto isNonterminal = [&](const Mention& piece) {
                const bool isBracketed =
                    piece.name.size() > 2 && piece.name.starts_with('<') && piece.name.ends_with('>');
                return isLeftSide(piece) || (isBracketed && leftSides_.begin()->starts_with('<'));
            };
            return pieces.size() > 1 && std::ranges::any_of(pieces, isNonterminal);
        };
        // With no blanks at all, even a word with no nonterminal in it may be several letters.
        const bool hasBlanks = countSpacedAlternatives() > 0 || !std::ranges::all_of(leftSides_, isShortName);
        bool gluesPunctuation = false;
        std::set<std::string> wholeWords;
        forEachWord([&](const Mention& word) {
            gluesPunctuation = gluesPunctuation || holdsNonterminal(spacedPieces(word));
            wholeWords.insert(word.name);
            if (!isLeftSide(word)) runs_.note(word, false);
        });
        replaceEachWord([&](const Mention& word) {
            Pieces pieces = spacedPieces(word);
            if (holdsNonterminal(pieces)) return pieces;
            if (isLeftSide(word)) return Pieces{word};
            if (!hasBlanks && pieces.size() == 1) return runs_.cut(word);
            const auto isWholeElsewhere = [&](const Mention& piece) { return wholeWords.contains(piece.name); };
            const bool hasSeparator = word.name.find_first_of("()[]{};,") != std::string::npos ||
                                      (gluesPunctuation && word.name.ends_with('.') && !contains(word.name, ".."));
            if (pieces.size() > 1 && hasSeparator) {
                const bool hasName = std::ranges::any_of(pieces, isNameLike);
                if (gluesPunctuation || (hasName && std::ranges::all_of(pieces, isWholeElsewhere))) return pieces;
                if (isNameLike(pieces[0]) && reading_.options.runs != Runs::Words) {
                    reading_.doubt(word.span, fmt::format("'{}' is read as {} symbols", word.name, pieces.size()),
                                   "put blanks between them; or, if it is one, put it in quotes", splitWordsWarning);
                    return pieces;
                }
                reportKeptWhole(word);
            } else if (pieces.size() > 1 && std::ranges::count_if(pieces, isNameLike) > 1) {
                reportKeptWhole(word);
            } else if (pieces.size() == 1 && isMadeOfLetters(word, wholeWords)) {
                reportKeptWhole(word);
            }
            return Pieces{word};
        });
    }

    /// As `ab` is in `S -> a S b | ab`, and `aS` where another nonterminal has a long name.
    bool isMadeOfLetters(const Mention& word, const std::set<std::string>& wholeWords) const {
        if (word.name.size() < 2 || word.name.size() > 4 || isDeclared(word.name) || wholeWords.size() > 20)
            return false;
        if (emptinessOf(word.name, reading_.options) != Emptiness::Never || unicode::toUpper(word.name) == word.name)
            return false;
        return std::ranges::all_of(
            word.name, [&](char letter) { return wholeWords.contains({letter}) || leftSides_.contains({letter}); });
    }

    void reportKeptWhole(const Mention& word) {
        if (reading_.options.runs == Runs::Words) return;
        reading_.doubt(word.span, fmt::format("'{}' is read as one terminal", word.name),
                       "put blanks between its parts, or put it in quotes; --letters and --words settle all such words",
                       splitWordsWarning);
    }

    std::vector<ArrowRule>& rules_;
    const std::set<std::string>& leftSides_;
    Reading& reading_;
    LetterRuns runs_;
};

} // namespace

void cutIntoSymbols(std::vector<ArrowRule>& rules, const std::set<std::string>& leftSides, Reading& reading) {
    SymbolCutter(rules, leftSides, reading).run();
}

} // namespace cibolo::parsegen
