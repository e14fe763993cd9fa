// The four sections of the sets notation: SETS, TOKENS, ACTIONS and the ERROR lines.
#include "lexgen/read/PatternParser.hpp"
#include "lexgen/read/SetsFile.hpp"
#include "lexgen/read/SetsLexer.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/text/TokenStream.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <limits>

namespace cibolo::lexgen {
namespace {

/// A function that gives false or none has reported an error, and the rest of its line is passed over.
class SetsParser {
public:
    explicit SetsParser(Reading& reading) : reading_(reading), tokens_(setsTokens(reading)) {}

    SetsFile run() {
        readSetsSection();
        readTokensSection();
        readActionsSection();
        readErrorSection();
        if (!reading_.diagnostics.hasErrors()) reportUnusedSets();
        return std::move(file_);
    }

private:
    using Kind = SetsToken::Kind;

    struct Set {
        RegexId leaf;
        std::optional<Span> span; ///< none for a set that is used but not defined
        bool used = false;
    };

    /// In any letter case, so that the mistake can be named.
    bool atKeyword(std::string_view keyword) const {
        return tokens_.peek().word.size() == keyword.size() && unicode::toUpper(tokens_.peek().word) == keyword;
    }
    bool atDefinition() const { return tokens_.at(Kind::Name) && tokens_.peek(1).is('='); }
    bool atHeading(std::string_view keyword) const { return atKeyword(keyword) && !atDefinition(); }
    bool atTable() const { return tokens_.at(Kind::Name) && tokens_.peek(1).is('('); }
    bool atLoneWord() const { return tokens_.at(Kind::Name) && tokens_.peek(1).endsLine(); }
    bool atErrorLine() const { return atDefinition() && unicode::toUpper(tokens_.peek().word).ends_with("ERROR"); }
    bool atEndOfTokens() const {
        return tokens_.atEnd() || atHeading("ACTIONS") || atErrorLine() || (atTable() && !atKeyword("TOKEN"));
    }

    Span takeKeyword() {
        const SetsToken& keyword = tokens_.take();
        if (const std::string upper = unicode::toUpper(keyword.word); upper != keyword.word)
            reading_.error(keyword.span, fmt::format("'{}' must be in capitals", keyword.word)).fix("write " + upper);
        return keyword.span;
    }

    bool expected(std::string_view what, std::string fix = {}) {
        const SetsToken& found = tokens_.peek();
        if (found.fault)
            reading_.error(*found.fault);
        else
            reading_.error(
                {found.endsLine() ? tokens_.gap() : found.span, fmt::format("expected {}", what), std::move(fix)});
        return false;
    }
    bool expect(char mark) {
        return tokens_.accept(static_cast<char32_t>(mark)) || expected(fmt::format("'{}'", mark));
    }

    void skipLineEnd() {
        if (tokens_.peek().endsLine()) tokens_.take();
    }
    void finishLine(bool wellFormed) {
        if (wellFormed && !tokens_.peek().endsLine()) expected("the end of the line");
        while (!tokens_.take().endsLine()) continue;
    }

    /// A line that holds one other word is taken for the heading, misspelt.
    void expectHeading(std::string_view keyword) {
        if (atHeading(keyword)) {
            takeKeyword();
        } else {
            expected(fmt::format("the heading {}", keyword));
            if (atLoneWord() && !atHeading("ACTIONS")) tokens_.take();
        }
        skipLineEnd();
    }

    std::optional<SetsFile::Number> readNumber(std::string_view what) {
        constexpr std::uint64_t largest = std::numeric_limits<std::int32_t>::max();
        if (!tokens_.at(Kind::Number)) {
            expected(what);
            return std::nullopt;
        }
        const SetsToken& digits = tokens_.take();
        const std::uint64_t value = numberFrom(digits.word, largest + 1);
        if (value > largest) reading_.error(digits.span, fmt::format("a number cannot be above {}", largest));
        return SetsFile::Number{static_cast<std::int64_t>(value), digits.span};
    }

    void readSetsSection() {
        const bool startsWithSet =
            atDefinition() || (atLoneWord() && tokens_.peek(3).is('=') && tokens_.peek(2).word != "TOKEN");
        if (!atHeading("SETS") && (!startsWithSet || atHeading("TOKENS") || atKeyword("TOKEN"))) return;
        const Span heading = tokens_.peek().span;
        expectHeading("SETS");
        const auto atEndOfSets = [&] {
            return tokens_.atEnd() || atHeading("TOKENS") || atHeading("TOKEN") || atHeading("ACTIONS") ||
                   (atLoneWord() && tokens_.peek(2).word == "TOKEN");
        };
        if (atEndOfSets()) reading_.error(heading, "SETS has no set under it").fix("define one, or remove the heading");
        while (!atEndOfSets()) finishLine(readSet());
    }

    bool readSet() {
        if (!tokens_.at(Kind::Name)) return expected("the name of a set");
        const SetsToken& name = tokens_.take();
        std::vector<CharRange> ranges;
        bool wellFormed = expect('=') && readItem(ranges);
        while (wellFormed && tokens_.accept(U'+')) wellFormed = readItem(ranges);

        const CharSet members = CharSet(std::move(ranges)) & CharSet::all(reading_.spec.alphabet);
        const auto [set, isNew] =
            sets_.try_emplace(name.word, Set{reading_.spec.regexes.leaf(members, name.word), name.span});
        if (!isNew)
            reading_.error(name.span, fmt::format("set '{}' is already defined", name.word))
                .note(set->second.span, "the first definition is here");
        reading_.spec.classes.push_back({members, name.word});
        if (!wellFormed || tokens_.peek().endsLine()) return wellFormed;
        return tokens_.peek().is('.') ? expected("'..'", "a range is written with two dots")
                                      : expected("'+' or the end of the line");
    }

    bool readItem(std::vector<CharRange>& ranges) {
        const std::size_t begin = tokens_.peek().span.begin;
        const std::optional<char32_t> first = readCharacter();
        std::optional<char32_t> last = first;
        if (first && tokens_.at(Kind::TwoDots)) {
            tokens_.take();
            last = readCharacter();
        }
        if (!last) return false;
        if (*last < *first)
            reading_.diagnostics
                .warning(warnings::reversedRange, Span{begin, tokens_.gap().end},
                         "the range runs backwards, and so holds nothing")
                .fix("swap its ends");
        ranges.push_back({*first, *last});
        return true;
    }

    bool atCharacterCode() const { return atKeyword("CHR") && atTable() && !sets_.contains(tokens_.peek().word); }

    std::optional<char32_t> readCharacter() {
        if (atCharacterCode()) return readCharacterCode();
        if (!tokens_.at(Kind::Quoted)) {
            expected("a character, as in 'a' or CHR(97)");
            return std::nullopt;
        }
        const SetsToken& quoted = tokens_.take();
        if (quoted.text.size() == 1) return quoted.text.front();
        reading_.error(quoted.span, "only one character goes between apostrophes")
            .fix("quote each by itself, as in 'O''R'");
        return std::nullopt;
    }

    std::optional<char32_t> readCharacterCode() {
        const std::size_t begin = takeKeyword().begin;
        tokens_.take();
        const std::optional<SetsFile::Number> code = readNumber("the character's code");
        if (!code || !expect(')')) return std::nullopt;
        const auto character = static_cast<char32_t>(code->value);
        const std::optional<Fault> fault = reading_.checkInAlphabet(character, {begin, tokens_.gap().end});
        if (fault) reading_.error(*fault);
        return fault ? std::nullopt : std::optional(character);
    }

    void readTokensSection() {
        const Span heading = tokens_.peek().span;
        const bool hasHeading = atHeading("TOKENS");
        expectHeading("TOKENS");
        if (hasHeading && atEndOfTokens())
            reading_.error(heading, "TOKENS has no token under it").fix("add one, as in TOKEN 1 = 'a'");
        const auto atMisspeltActions = [&] { return atLoneWord() && !atKeyword("TOKEN") && tokens_.peek(3).is('('); };
        while (!atEndOfTokens() && !atMisspeltActions()) finishLine(readToken());
    }

    bool readToken() {
        if (!atKeyword("TOKEN")) {
            const bool lacksBlank = tokens_.peek().word.starts_with("TOKEN") &&
                                    isDigit(static_cast<unsigned char>(tokens_.peek().word.back()));
            return expected("TOKEN, or the heading ACTIONS", lacksBlank ? "put a blank before the number" : "");
        }
        const std::size_t begin = takeKeyword().begin;
        const std::optional<SetsFile::Number> number = readNumber("the token's number");
        const Span equalsSign = tokens_.peek().span;
        if (!number || !expect('=')) return false;

        std::vector<PatternToken> parts;
        while (!tokens_.peek().endsLine() && !tokens_.peek().is('{'))
            if (!readPatternToken(parts)) return false;
        const std::optional<Pattern> pattern =
            parsePattern(parts, {fmt::format("TOKEN {}", number->value), equalsSign}, Dialect::Plain, reading_);
        if (!pattern) return false;
        file_.tokens.push_back({{number->value, {begin, number->span.end}}, pattern->lexeme});
        return !tokens_.accept(U'{') || readTableUses(file_.tokens.back().tables);
    }

    bool readPatternToken(std::vector<PatternToken>& parts) {
        const SetsToken& first = tokens_.peek();
        if (const auto kind = commonOperator(first.mark)) {
            parts.push_back({*kind, tokens_.take().span});
        } else if (first.kind == Kind::Quoted || atCharacterCode()) {
            const std::optional<char32_t> character = readCharacter();
            if (!character) return false;
            const std::string label = first.kind == Kind::Quoted
                                          ? '\'' + unicode::encode(*character) + '\''
                                          : fmt::format("CHR({})", static_cast<std::uint32_t>(*character));
            parts.push_back({PatternToken::Kind::Operand,
                             {first.span.begin, tokens_.gap().end},
                             reading_.spec.regexes.leaf(CharSet::of(*character), label)});
        } else if (first.kind == Kind::Name) {
            parts.push_back({PatternToken::Kind::Operand, first.span, useSet(tokens_.take())});
        } else {
            return expected("a set, a quoted character or one of ( ) | * + ?",
                            "a character to be matched goes between apostrophes");
        }
        return true;
    }

    RegexId useSet(const SetsToken& name) {
        auto set = sets_.find(name.word);
        if (set == sets_.end()) {
            const std::string message = fmt::format("set '{}' is not defined", name.word);
            const std::string suggestion = reading_.suggest(name.word, sets_);
            Diagnostic& report = reading_.options.needsScanner
                                     ? reading_.error(name.span, message)
                                     : reading_.diagnostics.warning(warnings::undefinedSet, name.span, message);
            report.fix(suggestion.empty() ? "define it under SETS; no scanner can be made without it" : suggestion);
            set = sets_.emplace(name.word, Set{reading_.spec.regexes.leaf({}, name.word)}).first;
        }
        set->second.used = true;
        return set->second.leaf;
    }

    bool readTableUses(std::vector<SetsFile::TableUse>& uses) {
        do {
            if (!tokens_.at(Kind::Name))
                return expected("a table, as in { RESERVADAS() }", "to match a brace, write '{'");
            uses.push_back({tokens_.peek().word, tokens_.peek().span});
            tokens_.take();
            if (!expect('(') || !expect(')')) return false;
        } while (tokens_.at(Kind::Name));
        return expect('}');
    }

    void readActionsSection() {
        const bool hasHeading = atHeading("ACTIONS");
        expectHeading("ACTIONS");
        const Span first = tokens_.peek().span;
        const bool startsWell = hasHeading && !tokens_.peek().is('{');
        while (!tokens_.atEnd() && !atErrorLine()) readTable();
        if (startsWell && !file_.tables.contains("RESERVADAS"))
            reading_.error(first, "ACTIONS must hold the table RESERVADAS()");
    }

    void readTable() {
        SetsFile::Table unnamed;
        SetsFile::Table* table = &unnamed;
        if (tokens_.at(Kind::Name)) {
            const SetsToken& name = tokens_.take();
            const auto [entry, isNew] = file_.tables.try_emplace(name.word, SetsFile::Table{name.span});
            if (!isNew)
                reading_.error(name.span, fmt::format("table '{}' is already defined", name.word))
                    .note(entry->second.span, "the first definition is here");
            table = &entry->second;
            if (!expect('(') || !expect(')')) finishLine(false);
        } else {
            expected("the name of a table, as in RESERVADAS()");
            if (!tokens_.peek().is('{')) return finishLine(false);
        }
        skipLineEnd();
        if (expect('{') || tokens_.at(Kind::Number)) readWords(table->words);
    }

    void readWords(std::vector<SetsFile::Word>& words) {
        for (skipLineEnd(); !tokens_.accept(U'}'); skipLineEnd()) {
            if (tokens_.atEnd() || atTable() || atErrorLine()) {
                expected("'}' to close the table");
                return;
            }
            if (readWord(words)) continue;
            while (!tokens_.peek().endsLine() && !tokens_.peek().is('}')) tokens_.take();
        }
        skipLineEnd();
    }

    bool readWord(std::vector<SetsFile::Word>& words) {
        const std::optional<SetsFile::Number> number = readNumber("the word's number, as in 18 = 'PROGRAM'");
        if (!number || !expect('=')) return false;
        if (!tokens_.at(Kind::Quoted)) return expected("a word between apostrophes");
        const SetsToken& word = tokens_.take();
        words.push_back({*number, word.text, word.span});
        return true;
    }

    void readErrorSection() {
        if (tokens_.atEnd()) expected("the error's number, as in ERROR = 54");
        bool hasPlainName = false;
        while (!tokens_.atEnd()) {
            if (!atErrorLine()) {
                finishLine(expected("a name that ends in ERROR, and its number"));
                continue;
            }
            const std::string& name = tokens_.peek().word;
            if (name.ends_with("ERROR"))
                tokens_.take();
            else
                takeKeyword();
            tokens_.take();
            const std::optional<SetsFile::Number> number = readNumber("the error's number");
            if (!file_.error || (name == "ERROR" && !hasPlainName)) file_.error = number;
            hasPlainName = hasPlainName || name == "ERROR";
            finishLine(number.has_value());
        }
    }

    void reportUnusedSets() {
        for (const auto& [name, set] : sets_)
            if (!set.used)
                reading_.diagnostics.warning(warnings::unused, set.span, fmt::format("set '{}' is never used", name));
    }

    Reading& reading_;
    TokenStream<SetsToken> tokens_;
    std::map<std::string, Set> sets_;
    SetsFile file_;
};

} // namespace

SetsFile parseSets(Reading& reading) {
    return SetsParser(reading).run();
}

} // namespace cibolo::lexgen
