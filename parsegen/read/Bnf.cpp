#include "parsegen/read/Bnf.hpp"

#include "parsegen/grammar/Checks.hpp"
#include "parsegen/read/AstStructs.hpp"
#include "parsegen/read/BnfAlternatives.hpp"
#include "parsegen/read/BnfValues.hpp"
#include "support/Contains.hpp"
#include "support/text/Cursor.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

/// The first left side, if every line with `::=` starts with an angle bracket.
std::optional<Span> classicLeftSide(std::string_view text) {
    std::optional<Span> first;
    for (const std::string_view line : splitLines(text)) {
        const std::size_t sign = line.find("::=");
        if (sign == std::string_view::npos) continue;
        const std::string_view left = trim(line.substr(0, sign));
        if (left.empty() || left.starts_with('/') || left.starts_with('*')) continue;
        if (Cursor::overVisible(left).typed() != "<") return std::nullopt;
        const auto begin = static_cast<std::size_t>(left.data() - text.data());
        if (!first) first = Span{begin, begin + left.size()};
    }
    return first;
}

class BnfReader {
    using enum BnfToken::Kind;

public:
    BnfReader(std::vector<BnfToken> tokens, const Limits& limits, Diagnostics& diagnostics)
        : limits_(limits), diagnostics_(diagnostics), stream_(std::move(tokens)), builder_(diagnostics),
          alternatives_(stream_, builder_, limits, diagnostics) {}

    std::optional<Grammar> read() {
        while (!stream_.at(End)) {
            if (stream_.at(Directive))
                readDeclaration();
            else if (stream_.atRule())
                readRule();
            else if (!stream_.take(Semicolon))
                skipFaultyRule();
        }
        std::optional<Grammar> grammar = builder_.finish();
        if (!grammar) return std::nullopt;
        grammar->punctuation = {" ::=", "ε", ";", "%algorithm"};
        grammar->algorithm = algorithm_;
        grammar->prologue = prologue_;
        grammar->contextType = contextType_;
        if (lostRule_ || alternatives_.lostSymbols()) return std::nullopt;
        checkSize(*grammar, limits_);
        if (makesAst_)
            completeAst(*grammar, alternatives_.shapes(), limits_, diagnostics_);
        else
            completeValues(*grammar, alternatives_.shapes(), limits_, diagnostics_);
        return grammar;
    }

private:
    parsegen::Code takeCode() {
        const Mention& text = stream_.take().mention;
        return {text.name, text.span};
    }

    void loseRule() {
        lostRule_ = true;
        builder_.noteLostDefinition();
    }

    std::optional<NameId> readLeftSide() {
        const auto& [kind, left] = stream_.take();
        const auto type = stream_.at(Type) ? std::optional(takeCode()) : std::nullopt;
        stream_.take(Produces);
        if (kind == Name) return builder_.define(left, type && type->text != "void" ? type : std::nullopt);
        loseRule();
        if (kind != Faulty)
            diagnostics_
                .error(left.span, fmt::format("{} cannot be a left side, since it is no nonterminal", left.spelling))
                .fix(left.spelling[0] == '<' ? "angle brackets mark terminals; write a nonterminal without them" : "");
        return std::nullopt;
    }

    void readRule() {
        const std::optional<NameId> left = readLeftSide();
        do {
            RuleOfNames rule = alternatives_.read();
            if (!left) continue;
            rule.left = *left;
            builder_.addRule(std::move(rule));
        } while (stream_.take(Bar));
        if (stream_.take(Semicolon) || (stream_.at(End) && stream_.previous().kind == Faulty)) return;
        const std::size_t end = stream_.previousEnd();
        diagnostics_.error(Span{end, end}, "expected ';' at the end of this rule").fix("add ;");
    }

    void skipFaultyRule() {
        loseRule();
        const auto& [kind, first] = stream_.take();
        if (kind == Name && !stream_.at(Faulty))
            diagnostics_
                .error(Span{first.span.end, first.span.end}, fmt::format("expected '::=' after '{}'", first.name))
                .fix("write a rule as Name ::= symbols | symbols ;");
        else if (kind == Bar)
            diagnostics_.error(first.span, "this alternative belongs to no rule").fix("remove the ; before it");
        else if (kind == Produces)
            diagnostics_.error(first.span, "this rule has no left side");
        else if (kind != Faulty && kind != Name)
            diagnostics_.error(first.span, fmt::format("expected a rule, not '{}'", first.spelling))
                .fix(kind == Code ? "an action goes before the ; and other code after %code" : "");
        skipToNextRule();
    }

    void skipToNextRule() {
        while (!stream_.atRuleEnd()) stream_.take();
    }

    bool expect(bool found, const Mention& directive, std::string_view what) {
        if (found) return true;
        diagnostics_.error(directive.span, fmt::format("{} takes {}", directive.name, what));
        skipToNextRule();
        return false;
    }

    void readPrecedence(const Mention& directive, Associativity associativity) {
        std::vector<Mention> symbols;
        while (!stream_.atRuleEnd()) {
            const auto& [kind, symbol] = stream_.take();
            if (kind == Name || kind == Terminal)
                symbols.push_back(symbol);
            else if (kind != Faulty)
                diagnostics_.error(symbol.span, fmt::format("expected a terminal, not '{}'", symbol.spelling))
                    .fix(fmt::format("put it in quotes: \"{}\"", symbol.spelling));
        }
        if (expect(&stream_.previous().mention != &directive, directive, "terminals"))
            builder_.declarePrecedence(associativity, symbols);
    }

    void readContext(const Mention& directive) {
        if (!expect(stream_.at(Type) || stream_.at(Code), directive, "a C++ type")) return;
        if (contextType_)
            diagnostics_.error(directive.span, "a grammar has one %context")
                .note(contextType_->span, "it is given here");
        contextType_ = takeCode();
    }

    void readAlgorithm(const Mention& directive) {
        if (!expect(stream_.atSymbol(), directive, "the name of an algorithm, such as lalr")) return;
        if (algorithm_)
            diagnostics_.error(directive.span, "a grammar has one %algorithm")
                .note(algorithm_->span, "it is given here");
        algorithm_ = takeCode();
    }

    void readName(const Mention& directive) {
        const bool hasWords = stream_.peek(1).kind == Terminal && !stream_.peek(1).mention.spelling.starts_with('<');
        if (!expect(stream_.atSymbol() && hasWords, directive, "a symbol, and then words in quotes")) return;
        const Mention& symbol = stream_.take().mention;
        builder_.declareName(symbol, stream_.take().mention.name);
    }

    void readDeclaration() {
        const Mention& directive = stream_.take().mention;
        const std::string& name = directive.name;
        if (const auto associativity = associativityOf(name)) {
            readPrecedence(directive, *associativity);
        } else if (name == "%code") {
            if (expect(stream_.at(Code), directive, "C++ in braces")) prologue_.push_back(takeCode());
        } else if (name == "%context") {
            readContext(directive);
        } else if (name == "%ast") {
            makesAst_ = true;
        } else if (name == "%algorithm") {
            readAlgorithm(directive);
        } else if (name == "%name") {
            readName(directive);
        } else if (name == "%start") {
            if (expect(stream_.at(Name) && !stream_.atRule(), directive, "a nonterminal"))
                builder_.declareStart(stream_.take().mention);
        } else if (name == "%epsilon") {
            expect(stream_.take(Name) || stream_.take(Terminal), directive,
                   "the word that stands for the empty string");
        } else if (name == "%expect" || name == "%expect-rr") {
            if (expect(stream_.at(Number), directive, "a number of conflicts"))
                builder_.declareExpected(name, stream_.take().mention);
        } else {
            reportUnknown(directive);
        }
    }

    void reportUnknown(const Mention& directive) {
        const std::vector<std::string> known{"%code",      "%context", "%start",    "%expect",     "%expect-rr",
                                             "%left",      "%right",   "%nonassoc", "%precedence", "%epsilon",
                                             "%algorithm", "%name",    "%ast"};
        std::string fix = didYouMean(directive.name, known);
        if (fix.empty()) fix = "there are " + joinAsProse(known, "and");
        if (directive.name == "%token") fix = "terminals need no declaration";
        if (directive.name == "%type") fix = "give the type in the rule: Expr : double ::= ...";
        diagnostics_.error(directive.span, fmt::format("'{}' is no declaration", directive.name)).fix(fix);
        skipToNextRule();
    }

    const Limits& limits_;
    Diagnostics& diagnostics_;
    BnfStream stream_;
    GrammarBuilder builder_;
    AlternativeReader alternatives_;
    std::vector<parsegen::Code> prologue_;
    std::optional<parsegen::Code> contextType_;
    std::optional<parsegen::Code> algorithm_;
    bool makesAst_ = false;
    bool lostRule_ = false;
};

} // namespace

std::optional<Grammar> readBnf(std::vector<BnfToken> tokens, const Limits& limits, Diagnostics& diagnostics) {
    return BnfReader(std::move(tokens), limits, diagnostics).read();
}

std::optional<Grammar> readBnf(std::string_view text, std::vector<std::string> emptyWords, const Limits& limits,
                               Diagnostics& diagnostics) {
    if (const std::optional<Span> left = classicLeftSide(text)) {
        diagnostics.error(left, "this is classic BNF; here the angle brackets are the other way round")
            .fix("read it with --syntax ebnf");
        return std::nullopt;
    }
    std::vector<BnfToken> tokens = bnfTokens(text, limits, diagnostics);
    for (std::size_t place = 0; place + 1 < tokens.size(); ++place)
        if (tokens[place].mention.spelling == "%epsilon") emptyWords.push_back(tokens[place + 1].mention.name);
    for (std::size_t place = 0; place + 1 < tokens.size(); ++place) {
        BnfToken& token = tokens[place];
        const bool isWord = token.kind == BnfToken::Kind::Name || token.mention.spelling.starts_with('<');
        const bool isLeftSide = tokens[place + 1].kind == BnfToken::Kind::Produces;
        if (isWord && !isLeftSide && isAmong(token.mention.name, emptyWords))
            token = {BnfToken::Kind::Name, {"ε", "ε", token.mention.span}};
    }
    return readBnf(std::move(tokens), limits, diagnostics);
}

} // namespace cibolo::parsegen
