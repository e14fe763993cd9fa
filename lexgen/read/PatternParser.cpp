#include "lexgen/read/PatternParser.hpp"

#include "lexgen/automaton/UpTo.hpp"
#include "lexgen/spec/Warnings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace cibolo::lexgen {
namespace {

using Piece = PatternToken::Kind;

/// The CIM manual's numbers for the faults of an expression.
enum class ManualError {
    Nothing = 4,
    StartsWithOperator = 5,
    ParenthesisNeverClosed = 6,
    BraceOpenInParentheses = 7,
    BraceNeverClosed = 8,
    ParenthesisOpenInBraces = 9,
    GroupThenOperand = 10,
    GroupThenGroup = 11,
    TwoOperators = 14,
    EndsWithOperator = 15,
    OperandThenGroup = 16,
    OperandThenOperand = 17,
    NestedBraces = 18,
    BadGroupStart = 19,
};

/// Most other notations have `.` for any character.
constexpr const char* dotAdvice =
    R"('.' joins two patterns; for any character but a newline write [^\n], and for a dot write ".")";

bool opensGroup(Piece kind) {
    return kind == Piece::OpenParenthesis || kind == Piece::OpenBrace;
}

bool closesGroup(Piece kind) {
    return kind == Piece::CloseParenthesis || kind == Piece::CloseBrace;
}

bool isInfix(Piece kind) {
    return kind == Piece::Bar || kind == Piece::Dot || kind == Piece::Slash;
}

bool isPrefix(Piece kind) {
    return kind == Piece::UpTo || kind == Piece::Capture;
}

bool isRepetition(Piece kind) {
    return kind == Piece::Star || kind == Piece::Plus || kind == Piece::Question || kind == Piece::Count;
}

/// Keeps the open groups on a stack of its own. Each is a flat list of factors until it closes.
class PatternParser {
public:
    PatternParser(const PatternHead& head, Dialect dialect, Reading& reading)
        : head_(head), dialect_(dialect), reading_(reading), regexes_(reading.spec.regexes), groups_(1) {}

    std::optional<Pattern> parse(const std::vector<PatternToken>& tokens) {
        for (const PatternToken& token : tokens) {
            if (!take(token)) return std::nullopt;
            previous_ = &token;
        }
        if (!finish()) return std::nullopt;
        const RegexId last = fold(groups_.back());
        return lexeme_ ? Pattern{*lexeme_, last} : Pattern{last};
    }

private:
    struct Factor {
        RegexId regex;
        Span span;
        bool afterBar = false;
        std::vector<const PatternToken*> prefixes; ///< applied last, since repetitions bind tighter
    };
    struct Group {
        const PatternToken* opener = nullptr;
        std::vector<Factor> factors;
        bool afterBar = false;
        std::vector<const PatternToken*> prefixes; ///< of the factor to come
        std::optional<Span> firstBar;
        bool hasDot = false;
    };

    bool expectsOperand() const {
        return !previous_ || opensGroup(previous_->kind) || isInfix(previous_->kind) || isPrefix(previous_->kind);
    }
    std::string spelling(const PatternToken& token) const { return reading_.excerpt(token.span); }

    /// Gives false, for the caller to return.
    bool fail(std::optional<ManualError> number, Span span, std::string message, std::string fix = {}) {
        Diagnostic& error = reading_.error({span, std::move(message), std::move(fix)});
        if (number && dialect_ != Dialect::Plain) error.code(fmt::format("ERROR {}", static_cast<int>(*number)));
        return false;
    }

    bool take(const PatternToken& token) {
        if (token.kind == Piece::Operand || opensGroup(token.kind)) return takeFactorStart(token);
        if (closesGroup(token.kind)) return close(token);
        if (isPrefix(token.kind)) {
            groups_.back().prefixes.push_back(&token);
            return true;
        }
        if (expectsOperand()) return refuseOperator(token);
        Group& group = groups_.back();
        switch (token.kind) {
        case Piece::Slash: return beginContext(token);
        case Piece::Dot: group.hasDot = true; break;
        case Piece::Bar:
            group.afterBar = true;
            group.firstBar = group.firstBar.value_or(token.span);
            break;
        default:
            if (token.kind == Piece::Question && isRepetition(previous_->kind)) warnNotLazy(token);
            repeat(group.factors.back(), token);
        }
        return true;
    }

    bool takeFactorStart(const PatternToken& token) {
        if (dialect_ == Dialect::Cim1988 && !expectsOperand()) return refuseJuxtaposition(token);
        if (token.kind == Piece::Operand) {
            addFactor(token.operand, token.span);
            return true;
        }
        if (dialect_ == Dialect::Cim1988 && token.kind == Piece::OpenBrace && isOpen(Piece::OpenBrace))
            return fail(ManualError::NestedBraces, token.span, "the 1988 language has no { } inside { }",
                        "make the inner repetition a token of its own, and use its name");
        if (groups_.size() > reading_.options.limits.nesting)
            throw LimitExceeded(token.span,
                                fmt::format("rule '{}' nests groups more than {} deep", head_.ruleName,
                                            reading_.options.limits.nesting),
                                "--max-nesting");
        groups_.push_back({&token});
        return true;
    }

    bool refuseJuxtaposition(const PatternToken& token) {
        const auto refuse = [&](ManualError number, const std::string& pair) {
            return fail(number, token.span, "no operator between " + pair,
                        "write . to concatenate them, or | to choose one");
        };
        const bool groupBefore = closesGroup(previous_->kind);
        const bool groupAfter = opensGroup(token.kind);
        if (groupBefore && groupAfter) return refuse(ManualError::GroupThenGroup, "a group and the next");
        if (groupBefore) return refuse(ManualError::GroupThenOperand, "a group and an operand");
        if (groupAfter) return refuse(ManualError::OperandThenGroup, "an operand and a group");
        return refuse(ManualError::OperandThenOperand, "an operand and the next");
    }

    bool refuseOperator(const PatternToken& token) {
        std::string fix = fmt::format("to match the character itself, {}", quotingAdvice(token));
        const bool repeatsDot = previous_ && previous_->kind == Piece::Dot && isRepetition(token.kind);
        if (dialect_ == Dialect::Cim && (token.kind == Piece::Dot || repeatsDot)) fix = dotAdvice;
        if (!previous_)
            return fail(ManualError::StartsWithOperator, token.span,
                        fmt::format("the pattern starts with the operator '{}'", spelling(token)), fix);
        if (opensGroup(previous_->kind))
            return fail(ManualError::BadGroupStart, token.span,
                        fmt::format("the group starts with the operator '{}'", spelling(token)), fix);
        return fail(ManualError::TwoOperators, token.span,
                    fmt::format("two operators in a row: '{}' and '{}'", spelling(*previous_), spelling(token)), fix);
    }

    std::string quotingAdvice(const PatternToken& token) const {
        return dialect_ == Dialect::Plain ? "quote it" : fmt::format("write \"{}\"", spelling(token));
    }

    bool isOpen(Piece opener) const {
        return std::any_of(groups_.begin() + 1, groups_.end(),
                           [&](const Group& group) { return group.opener->kind == opener; });
    }

    bool close(const PatternToken& closer) {
        const Piece wanted = closer.kind == Piece::CloseBrace ? Piece::OpenBrace : Piece::OpenParenthesis;
        const PatternToken* opener = groups_.back().opener;
        if (!opener)
            return fail(previous_ ? std::nullopt : std::optional(ManualError::StartsWithOperator), closer.span,
                        fmt::format("'{}' closes nothing", spelling(closer)),
                        fmt::format("to match the character itself, {}", quotingAdvice(closer)));
        if (opener->kind != wanted) return isOpen(wanted) ? refuseLeftOpen(*opener) : refuseNeverClosed(*opener);
        const Span whole{opener->span.begin, closer.span.end};
        if (previous_ == opener) return fail(ManualError::BadGroupStart, whole, "the group is empty");
        if (expectsOperand()) return refuseLastOperator("group");

        const RegexId inside = fold(groups_.back());
        groups_.pop_back();
        addFactor(wanted == Piece::OpenBrace ? regexes_.plus(inside) : regexes_.group(inside), whole);
        return true;
    }

    bool refuseLeftOpen(const PatternToken& opener) {
        if (opener.kind == Piece::OpenBrace)
            return fail(ManualError::BraceOpenInParentheses, opener.span, "'{' is left open inside ( )",
                        "add } before the )");
        return fail(ManualError::ParenthesisOpenInBraces, opener.span, "'(' is left open inside { }",
                    "add ) before the }");
    }

    bool refuseNeverClosed(const PatternToken& opener) {
        if (opener.kind == Piece::OpenBrace)
            return fail(ManualError::BraceNeverClosed, opener.span, "'{' is never closed", "add }");
        return fail(ManualError::ParenthesisNeverClosed, opener.span, "'(' is never closed", "add )");
    }

    bool refuseLastOperator(std::string_view whole) {
        // After a string, as in "\\" . for an escape, a dot is most likely meant for any character.
        const bool meansAny = dialect_ == Dialect::Cim && previous_->kind == Piece::Dot &&
                              reading_.source.text(groups_.back().factors.back().span).ends_with('"');
        return fail(ManualError::EndsWithOperator, previous_->span,
                    fmt::format("the {} ends with the operator '{}'", whole, spelling(*previous_)),
                    meansAny ? dotAdvice : "remove it, or add what should follow");
    }

    bool beginContext(const PatternToken& slash) {
        if (groups_.size() > 1 || lexeme_)
            return fail(std::nullopt, slash.span, "trailing context can start only once, and outside all groups",
                        fmt::format("to match the character itself, {}", quotingAdvice(slash)));
        lexeme_ = fold(groups_.back());
        groups_.back() = {};
        return true;
    }

    bool finish() {
        if (!previous_)
            return fail(ManualError::Nothing, head_.sign,
                        fmt::format("expected a pattern after '{}'", reading_.excerpt(head_.sign)));
        if (groups_.size() > 1) return refuseNeverClosed(*groups_.back().opener);
        return !expectsOperand() || refuseLastOperator("pattern");
    }

    void addFactor(RegexId regex, Span span) {
        Group& group = groups_.back();
        if (!group.prefixes.empty()) span.begin = group.prefixes.front()->span.begin;
        group.factors.push_back({regex, span, group.afterBar, std::exchange(group.prefixes, {})});
        group.afterBar = false;
    }

    void repeat(Factor& factor, const PatternToken& token) {
        factor.span.end = token.span.end;
        switch (token.kind) {
        case Piece::Star: factor.regex = regexes_.star(factor.regex); break;
        case Piece::Plus: factor.regex = regexes_.plus(factor.regex); break;
        case Piece::Question: factor.regex = regexes_.optional(factor.regex); break;
        default: factor.regex = regexes_.repetition(factor.regex, token.count);
        }
    }

    RegexId upTo(RegexId closer, Span span) {
        if (!regexes_[closer].nullable)
            return upToFirst({.name = head_.ruleName, .span = span, .pattern = closer}, reading_.spec,
                             reading_.options.limits, reading_.budget);
        fail(std::nullopt, span, "what follows '~' matches the empty string, so it would be found at once",
             "make it need a character; to repeat the whole, or make it optional, write (~x)* or (~x)?");
        return closer;
    }

    RegexId withPrefixes(const Factor& factor) {
        RegexId regex = factor.regex;
        for (std::size_t index = factor.prefixes.size(); index-- > 0;) {
            const PatternToken& prefix = *factor.prefixes[index];
            if (prefix.kind == Piece::Capture)
                regex = regexes_.capture(regex, prefix.capture);
            else
                regex = upTo(regex, {prefix.span.begin, factor.span.end});
        }
        return regex;
    }

    /// Joins each run of factors by the tighter operator, and the runs by the looser.
    RegexId fold(const Group& group) {
        if (dialect_ == Dialect::Cim && group.hasDot && group.firstBar) warnOfPrecedence(group);
        const bool barIsTighter = dialect_ == Dialect::Cim1988;
        const auto join = [&](std::optional<RegexId> left, RegexId right, bool byBar) {
            if (!left) return right;
            return byBar ? regexes_.choice(*left, right) : regexes_.concatenation(*left, right);
        };
        std::optional<RegexId> runs;
        std::optional<RegexId> run;
        for (const Factor& factor : group.factors) {
            if (run && factor.afterBar != barIsTighter) {
                runs = join(runs, *run, !barIsTighter);
                run.reset();
            }
            run = join(run, withPrefixes(factor), barIsTighter);
        }
        return join(runs, *run, !barIsTighter);
    }

    /// The group's text, with parentheses around each run that the tighter operator joins.
    std::string readingOf(const Group& group, bool barIsTighter) const {
        constexpr std::size_t mostShown = 16;
        const std::size_t shown = std::min(group.factors.size(), mostShown);
        const auto joinsTightly = [&](std::size_t index) {
            return index > 0 && index < shown && group.factors[index].afterBar == barIsTighter;
        };
        std::string text;
        for (std::size_t index = 0; index < shown; ++index) {
            if (index > 0) text += group.factors[index].afterBar ? " | " : " . ";
            if (!joinsTightly(index) && joinsTightly(index + 1)) text += '(';
            text += reading_.excerpt(group.factors[index].span);
            if (joinsTightly(index) && !joinsTightly(index + 1)) text += ')';
        }
        return shown < group.factors.size() ? text + " …" : text;
    }

    void warnNotLazy(const PatternToken& question) {
        const Span both{previous_->span.begin, question.span.end};
        const bool isCim = dialect_ != Dialect::Plain;
        reading_.diagnostics
            .warning(warnings::lazyRepetition, both,
                     fmt::format("'{}' is not lazy: a scanner always takes the longest match", reading_.excerpt(both)))
            .note("the '?' only makes the repetition optional")
            .fix(std::string("keep the closing text out of what is repeated") + (isCim ? R"(, as in these
"\"" [^"]* "\""
"/*" ~"*/")"
                                                                                       : ""));
    }

    void warnOfPrecedence(const Group& group) {
        reading_.diagnostics.warning(warnings::precedence, group.firstBar, "'.' meets '|' without parentheses")
            .note("read as       " + readingOf(group, false))
            .note("in 1988, as   " + readingOf(group, true))
            .fix("add the parentheses that you mean");
    }

    const PatternHead& head_;
    Dialect dialect_;
    Reading& reading_;
    RegexPool& regexes_;
    std::vector<Group> groups_; ///< the first is the whole pattern
    const PatternToken* previous_ = nullptr;
    std::optional<RegexId> lexeme_; ///< once trailing context has begun
};

} // namespace

std::optional<PatternToken::Kind> commonOperator(char32_t character) {
    switch (character) {
    case '(': return Piece::OpenParenthesis;
    case ')': return Piece::CloseParenthesis;
    case '|': return Piece::Bar;
    case '*': return Piece::Star;
    case '+': return Piece::Plus;
    case '?': return Piece::Question;
    default: return std::nullopt;
    }
}

std::optional<Pattern> parsePattern(const std::vector<PatternToken>& tokens, const PatternHead& head, Dialect dialect,
                                    Reading& reading) {
    return PatternParser(head, dialect, reading).parse(tokens);
}

} // namespace cibolo::lexgen
