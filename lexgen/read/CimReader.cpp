// The statements of cim: class definitions, the separator, then rules, fragments, modes and declarations.
#include "lexgen/read/CimActions.hpp"
#include "lexgen/read/CimKinds.hpp"
#include "lexgen/read/CimPatterns.hpp"
#include "lexgen/read/Readers.hpp"
#include "lexgen/spec/Warnings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::lexgen {
namespace {

/// The CIM manual's codes for the ways in which a statement can begin badly, in one part of the file.
struct HeadCodes {
    const char* subject;
    const char* badStart;
    const char* malformedName;
    const char* noName;
    const char* nameTaken;
    const char* noEqualsSign;
};

constexpr HeadCodes classCodes{"class", "CERROR 0", "CERROR 0", "CERROR 1", "CERROR 5", "CERROR 2"};
constexpr HeadCodes ruleCodes{"rule", "ERROR 0", "ERROR 1", "ERROR 1", "ERROR 2", "ERROR 3"};

class CimReader {
public:
    explicit CimReader(Reading& reading)
        : reading_(reading), spec_(reading.spec), tokens_(cimTokens(reading)), patterns_(tokens_, names_, reading),
          actions_(tokens_, reading), kinds_(tokens_, names_, reading) {}

    void run() {
        readClassPart();
        while (!tokens_.atEnd()) readStatement();
        actions_.resolvePushes();
        kinds_.resolve();
        if (reading_.diagnostics.hasErrors()) return;
        if (spec_.rules.empty())
            reading_.error(tokens_.gap(), "there are no token rules")
                .fix("add one after ooo, as in: number = {[0-9]};");
        else
            reportUnused();
    }

private:
    using Kind = CimToken::Kind;

    /// `name =`
    struct Head {
        const CimToken& name;
        Span equalsSign;
    };

    void readClassPart() {
        std::size_t ahead = 0;
        while (tokens_.peek(ahead).kind != Kind::Separator && tokens_.peek(ahead).kind != Kind::End) ++ahead;
        if (tokens_.peek(ahead).kind == Kind::Separator) {
            while (!tokens_.at(Kind::Separator)) readClassDefinition();
            tokens_.take();
            return;
        }
        const auto atRule = [&] {
            const bool hasClass = tokens_.peek(1).is('=') && tokens_.peek(2).kind == Kind::Class;
            return tokens_.peek(1).is('=') ? !hasClass || !tokens_.peek(3).is(';') : tokens_.peek(2).is('=');
        };
        while (!tokens_.atEnd() && !atRule()) readClassDefinition();
        reading_.error(tokens_.atEnd() ? tokens_.gap() : tokens_.peek().span, "the separator ooo is missing")
            .fix("write ooo on a line between the classes and the token rules, even if there are no classes");
        const bool isMisspelt = !tokens_.peek(1).is('=') && !isOnSameLine(tokens_.peek(), tokens_.peek(1));
        if (isMisspelt) tokens_.take();
    }

    void readClassDefinition() {
        if (tokens_.peek().isWord("bytes") && tokens_.peek(1).is(';')) {
            reading_.error(tokens_.take().span, "'bytes;' must come first in the file");
            return skipStatement();
        }
        const std::optional<Head> head = readHead(classCodes);
        if (!head) return skipStatement();
        const std::optional<CharSet> members = patterns_.readClass();
        CimDefinition definition{CimDefinition::Kind::Class, head->name.span};
        if (members) {
            definition.regex = spec_.regexes.leaf(*members, head->name.word);
            spec_.classes.push_back({*members, head->name.word});
        }
        names_.emplace(head->name.word, definition);
        members ? expectSemicolon("CERROR 4") : skipStatement();
    }

    /// Takes at least one token. A name that is taken is reported, but does not stop the statement from being read.
    std::optional<Head> readHead(const HeadCodes& codes) {
        const CimToken& first = tokens_.take();
        if (first.kind == Kind::Name && tokens_.peek().is('=')) {
            checkNameIsNew(first, names_, codes.nameTaken, reading_);
            return Head{first, tokens_.take().span};
        }
        if (first.is('=') || (&codes == &classCodes && first.kind == Kind::Class))
            reading_.error(first.span, fmt::format("the {} has no name", codes.subject)).code(codes.noName);
        else if (first.kind == Kind::Name || first.kind == Kind::Number)
            refuseName(first, codes);
        else
            reading_
                .error(first.span, fmt::format("a {} starts with its name, not with '{}'", codes.subject,
                                               reading_.excerpt(first.span)))
                .code(codes.badStart)
                .fix(first.kind == Kind::Unknown ? first.fault->fix : "");
        // What stuck to the fault is part of it, and not the name of another statement.
        while (isStuckOn(0) && !first.is(';')) tokens_.take();
        return std::nullopt;
    }

    /// Whether that token could be more of a malformed name, as in `my-name`.
    bool isStuckOn(std::size_t ahead) const {
        const CimToken& token = tokens_.peek(ahead);
        const bool fits = token.kind <= Kind::Number || token.kind == Kind::Unknown || token.kind == Kind::Mark;
        const std::size_t previousEnd = ahead == 0 ? tokens_.gap().end : tokens_.peek(ahead - 1).span.end;
        return fits && !token.is('=') && !token.is(';') && token.span.begin == previousEnd;
    }

    void refuseName(const CimToken& first, const HeadCodes& codes) {
        std::size_t stuck = 0;
        while (isStuckOn(stuck)) ++stuck;
        const bool isColonEquals = stuck == 1 && tokens_.peek().mark == ':';
        if (first.kind == Kind::Number || (stuck > 0 && tokens_.peek(stuck).is('=') && !isColonEquals)) {
            const Span whole{first.span.begin, stuck > 0 ? tokens_.peek(stuck - 1).span.end : first.span.end};
            reading_.error(whole, fmt::format("'{}' is not a name", reading_.excerpt(whole)))
                .code(codes.malformedName)
                .fix("a name is a letter followed by letters, digits and _");
            return;
        }
        const bool isTwoWords = tokens_.at(Kind::Name) && tokens_.peek(1).is('=');
        std::string fix = didYouMean(first.word, {"fragment", "mode", "token", "layout"});
        if (first.word == "fragment" || first.word == "mode") fix = "fragments and modes go after the separator ooo";
        if (first.word == "token" || first.word == "layout") fix = "declarations go after the separator ooo";
        if (!tokens_.at(Kind::Name)) fix.clear();
        reading_.error(tokens_.gap(), fmt::format("expected '=' after '{}'", first.word))
            .code(codes.noEqualsSign)
            .fix(fix);
        const CimToken& name = isTwoWords && isOnSameLine(first, tokens_.peek()) ? tokens_.take() : first;
        names_.emplace(name.word, CimDefinition{CimDefinition::Kind::Token, name.span});
    }

    bool isOnSameLine(const CimToken& first, const CimToken& second) const {
        return reading_.source.text({first.span.end, std::max(first.span.end, second.span.begin)}).find('\n') ==
               std::string_view::npos;
    }

    void skipStatement() {
        while (!patterns_.atStatementStart() && !tokens_.accept(U';')) tokens_.take();
    }

    void expectSemicolon(const char* code = "") {
        if (tokens_.accept(U';')) return;
        const CimToken& found = tokens_.peek();
        if (found.kind == Kind::Unknown)
            reading_.error(*found.fault).code(code);
        else
            reading_.error(tokens_.gap(), "expected ';'").code(code).fix("end the definition with ;");
        skipStatement();
    }

    void endStatement(bool isWellFormed) {
        if (isWellFormed)
            expectSemicolon();
        else
            skipStatement();
    }

    void readStatement() {
        const CimToken& first = tokens_.peek();
        const bool isBeforeName = tokens_.peek(1).kind == Kind::Name;
        if (first.isWord("mode") && isBeforeName) return endStatement(actions_.readModes());
        if (first.isWord("token") && isBeforeName) return endStatement(kinds_.readTokens());
        if (first.isWord("layout") && isBeforeName) return endStatement(kinds_.readLayout());
        if (first.isWord("end") && tokens_.peek(1).kind == Kind::Arrow) return readEndRule();
        const bool isFragment = first.isWord("fragment") && isBeforeName;
        if (isFragment) refuseIfStrict(reading_, tokens_.take().span, "fragments");
        const bool isStray = tokens_.peek().is(';') || tokens_.at(Kind::Separator);
        if (const std::optional<Head> head = readHead(ruleCodes))
            readRule(*head, isFragment ? CimDefinition::Kind::Fragment : CimDefinition::Kind::Token);
        else if (!isStray)
            skipStatement();
    }

    void readEndRule() {
        Rule rule{.name = "end", .span = tokens_.take().span, .modes = actions_.modes()};
        reading_.budget.spend(rule.modes.size() / 4, rule.span);
        const std::optional<CimActions::Names> named = actions_.read(rule, std::nullopt);
        endStatement(named.has_value());
        if (named) kinds_.addEndRule(std::move(rule), named->kind);
    }

    void readRule(const Head& head, CimDefinition::Kind kind) {
        Rule rule{.name = head.name.word, .span = head.name.span, .modes = actions_.modes()};
        reading_.budget.spend(rule.modes.size() / 4, rule.span);
        rule.atLineStart = tokens_.peek().is('^');
        if (rule.atLineStart) refuseIfStrict(reading_, tokens_.take().span, "anchors");
        const CimToken& first = tokens_.peek();
        const std::optional<Pattern> pattern = patterns_.readPattern({rule.name, head.equalsSign});
        const bool isOneString = (first.kind == Kind::String || first.kind == Kind::AnyCaseString) &&
                                 first.span.end == tokens_.gap().end && !first.text.empty();
        const bool dependsOnContext = rule.atLineStart || (pattern && pattern->context);
        names_.emplace(rule.name,
                       CimDefinition{kind, rule.span, pattern ? std::optional(pattern->lexeme) : std::nullopt,
                                     dependsOnContext && kind == CimDefinition::Kind::Token});
        if (!pattern) return skipStatement();

        const bool hasActions = tokens_.at(Kind::Arrow);
        if (kind == CimDefinition::Kind::Fragment && (hasActions || dependsOnContext))
            reading_.error(rule.span, "a fragment cannot have an anchor, trailing context or actions")
                .fix("put them on the rules that use it");
        const auto named = hasActions ? actions_.read(rule, pattern->lexeme) : CimActions::Names{};
        if (!named) return skipStatement();
        expectSemicolon();
        if (kind == CimDefinition::Kind::Fragment) return;

        rule.pattern = pattern->lexeme;
        if (pattern->context) rule.context = TrailingContext{*pattern->context};
        const auto literal = isOneString ? reading_.encoded(first.text) : reading_.literalOf(rule.pattern);
        kinds_.addRule(std::move(rule), named->kind, literal);
    }

    void reportUnused() {
        for (const auto& [name, definition] : names_) {
            if (definition.used || definition.kind == CimDefinition::Kind::Token) continue;
            const char* kind = definition.kind == CimDefinition::Kind::Class ? "class" : "fragment";
            reading_.diagnostics
                .warning(warnings::unused, definition.span, fmt::format("{} '{}' is never used", kind, name))
                .fix(fmt::format("a {} makes no token by itself: use it in a rule, or remove it", kind));
        }
    }

    Reading& reading_;
    Spec& spec_;
    TokenStream<CimToken> tokens_;
    CimNames names_;
    CimPatterns patterns_;
    CimActions actions_;
    CimKinds kinds_;
};

} // namespace

void readCim(Reading& reading) {
    CimReader(reading).run();
}

} // namespace cibolo::lexgen
