#include "lexgen/read/CimPatterns.hpp"

#include "support/Contains.hpp"

#include <fmt/core.h>

#include <limits>

namespace cibolo::lexgen {
namespace {

bool isCimOperand(const CimToken& token) {
    return token.kind <= CimToken::Kind::Class || token.kind == CimToken::Kind::Unknown;
}

bool isCountBound(const CimToken& token) {
    return token.kind == CimToken::Kind::Number && token.word.find_first_not_of("0123456789") == std::string::npos;
}

std::optional<PatternToken::Kind> cimOperator(char32_t mark) {
    switch (mark) {
    case '{': return PatternToken::Kind::OpenBrace;
    case '}': return PatternToken::Kind::CloseBrace;
    case '.': return PatternToken::Kind::Dot;
    case '/': return PatternToken::Kind::Slash;
    case '~': return PatternToken::Kind::UpTo;
    default: return commonOperator(mark);
    }
}

} // namespace

bool checkNameIsNew(const CimToken& name, const CimNames& names, const char* code, Reading& reading) {
    const auto earlier = names.find(name.word);
    if (earlier == names.end()) return true;
    reading.error(name.span, fmt::format("'{}' is already defined", name.word))
        .code(code)
        .note(earlier->second.span, "the first definition is here");
    return false;
}

bool CimPatterns::atStatementStart() const {
    const CimToken& first = tokens_.peek();
    if (tokens_.atEnd() || first.kind == CimToken::Kind::Separator) return true;
    if (first.kind != CimToken::Kind::Name) return false;
    if (tokens_.peek(1).is('=')) return true;
    if (names_.contains(first.word)) return false;
    const CimToken& second = tokens_.peek(1);
    if (first.word == "fragment" || first.word == "mode") return second.kind == CimToken::Kind::Name;
    // Within a line, these words are more likely names that the writer forgot to define.
    if (!isAmong(first.word, {"end", "token", "layout"})) return false;
    if (!contains(reading_.source.text({tokens_.gap().end, first.span.begin}), '\n')) return false;
    return second.kind == (first.word == "end" ? CimToken::Kind::Arrow : CimToken::Kind::Name);
}

std::optional<CharSet> CimPatterns::readClass() {
    CharSet whole;
    std::optional<CharSet> term = readClassOperand();
    while (term && (tokens_.peek().is('-') || tokens_.peek().is('|'))) {
        const CimToken& operation = tokens_.take();
        refuseIfStrict(reading_, operation.span, "operators on classes");
        const std::optional<CharSet> next = readClassOperand();
        if (!next) return std::nullopt;
        if (operation.is('|')) whole |= *term;
        term = operation.is('|') ? *next : *term - *next;
        reading_.budget.spend((whole.ranges().size() + term->ranges().size()) / 8, operation.span);
    }
    return term ? std::optional(whole | *term) : std::nullopt;
}

std::optional<CharSet> CimPatterns::readClassOperand() {
    const CimToken& token = tokens_.peek();
    const auto refuse = [&](const Fault& fault) {
        reading_.error(fault).code("CERROR 3");
        return std::nullopt;
    };
    if (token.fault) return refuse(*tokens_.take().fault);
    if (token.kind == CimToken::Kind::Class) return tokens_.take().members;

    const bool isMissing = token.is(';') || atStatementStart();
    const auto named = isMissing || reading_.options.strict ? names_.end() : names_.find(token.word);
    if (named == names_.end()) {
        const std::string suggestion = token.word.empty() ? "" : reading_.suggest(token.word, names_);
        return refuse(
            {isMissing ? tokens_.gap() : token.span, "expected the members of a class, in brackets",
             suggestion.empty() ? "write them as in [a-z]; token rules go after the separator ooo" : suggestion});
    }
    tokens_.take();
    named->second.used = true;
    std::optional<CharSet> members = named->second.regex ? membersOf(*named->second.regex) : std::nullopt;
    if (members) reading_.budget.spend(members->ranges().size() / 8, token.span);
    return members;
}

std::optional<Pattern> CimPatterns::readPattern(const PatternHead& head) {
    ruleName_ = head.ruleName;
    faulty_ = false;
    std::vector<PatternToken> parts;
    while (!tokens_.peek().is(';') && !tokens_.at(CimToken::Kind::Arrow) && !atStatementStart()) {
        const std::optional<PatternToken> part = readPatternToken();
        if (!part) return std::nullopt;
        parts.push_back(*part);
    }
    const auto pattern = parsePattern(parts, head, reading_.options.strict ? Dialect::Cim1988 : Dialect::Cim, reading_);
    return faulty_ ? std::nullopt : pattern;
}

std::optional<PatternToken> CimPatterns::readPatternToken() {
    const CimToken& token = tokens_.peek();
    // What follows a malformed token is anyone's guess.
    if (token.fault) {
        reading_.error(*tokens_.take().fault);
        return std::nullopt;
    }
    if (token.kind == CimToken::Kind::Name && tokens_.peek(1).is(':')) return readCaptureName();
    if (isCimOperand(token)) return readOperandOrDifference();
    if (token.is('{') && (isCountBound(tokens_.peek(1)) || tokens_.peek(1).is(','))) return readCount();

    const std::optional<PatternToken::Kind> kind = cimOperator(tokens_.take().mark);
    if (!kind) {
        const std::string mark = reading_.excerpt(token.span);
        reading_.error(token.span, fmt::format("unexpected '{}' in a pattern", mark))
            .fix(token.is('^') ? "an anchor goes first in a rule; to match the character itself, write \"^\""
                               : fmt::format("to match the character itself, write \"{}\"", mark));
        return std::nullopt;
    }
    if (*kind >= PatternToken::Kind::Slash)
        refuseIfStrict(reading_, token.span, fmt::format("operator '{}'", reading_.excerpt(token.span)));
    return PatternToken{*kind, token.span};
}

PatternToken CimPatterns::readCaptureName() {
    const CimToken& name = tokens_.take();
    const Span span{name.span.begin, tokens_.take().span.end};
    refuseIfStrict(reading_, span, "captures");
    return {
        .kind = PatternToken::Kind::Capture, .span = span, .capture = reading_.spec.regexes.captureNamed(name.word)};
}

/// {n}, {n,}, {n,m} or {,m}.
std::optional<PatternToken> CimPatterns::readCount() {
    const auto readBound = [&]() -> std::optional<std::uint32_t> {
        if (!isCountBound(tokens_.peek())) return std::nullopt;
        return static_cast<std::uint32_t>(numberFrom(tokens_.take().word, std::numeric_limits<std::uint32_t>::max()));
    };
    const std::size_t begin = tokens_.take().span.begin;
    const std::optional<std::uint32_t> least = readBound();
    const Count count{least.value_or(0), tokens_.accept(U',') ? readBound() : least};
    const bool wellFormed = (least || count.most) && tokens_.accept(U'}');
    const Span span{begin, tokens_.gap().end};
    if (!wellFormed) {
        reading_.error(span, "a malformed count")
            .fix("write {3}, {2,5}, {2,} or {,5}; digits to be matched need quotes");
        return std::nullopt;
    }
    if (count.most && *count.most < count.least) {
        reading_.error(span, "the count runs backwards").fix(fmt::format("write {{{},{}}}", *count.most, count.least));
        return std::nullopt;
    }
    refuseIfStrict(reading_, span, "counted repetition");
    return PatternToken{.kind = PatternToken::Kind::Count, .span = span, .count = count};
}

PatternToken CimPatterns::readOperandOrDifference() {
    const std::size_t begin = tokens_.peek().span.begin;
    RegexId result = readOperand();
    while (tokens_.peek().is('-') && isCimOperand(tokens_.peek(1))) {
        const Span minus = tokens_.take().span;
        refuseIfStrict(reading_, minus, "operators on classes");
        const std::optional<CharSet> kept = membersOf(result);
        const std::optional<CharSet> removed = membersOf(readOperand());
        if (kept && removed) {
            reading_.budget.spend((kept->ranges().size() + removed->ranges().size()) / 8, minus);
            result = reading_.spec.regexes.leaf(*kept - *removed);
        } else if (!faulty_) {
            reading_.error(minus, "'-' takes one class from another, and needs a class on each side")
                .fix("to match the character itself, write \"-\"");
            result = faultyOperand();
        }
    }
    return {PatternToken::Kind::Operand, {begin, tokens_.gap().end}, result};
}

RegexId CimPatterns::readOperand() {
    const CimToken& token = tokens_.take();
    if (token.fault) {
        reading_.error(*token.fault);
        return faultyOperand();
    }
    if (token.kind == CimToken::Kind::Name) return resolve(token);
    if (token.kind == CimToken::Kind::Number) {
        reading_.error(token.span, fmt::format("unexpected '{}' in a pattern", reading_.excerpt(token.span)))
            .fix(fmt::format("to match this text, write \"{}\"", reading_.excerpt(token.span)));
        return faultyOperand();
    }
    if (token.kind == CimToken::Kind::String) return reading_.text(token.text, LetterCase::AsWritten);
    if (token.kind == CimToken::Kind::AnyCaseString) {
        refuseIfStrict(reading_, token.span, "strings in single quotes");
        return reading_.text(token.text, LetterCase::Any);
    }
    refuseIfStrict(reading_, token.span, "classes inside rules");
    return reading_.spec.regexes.leaf(token.members);
}

RegexId CimPatterns::resolve(const CimToken& name) {
    const auto found = names_.find(name.word);
    if (found == names_.end() && name.word == ruleName_) {
        reading_.error(name.span, fmt::format("rule '{}' uses itself", name.word))
            .code("ERROR 13")
            .fix("repeat with { }; text that nests needs a mode, or a parser");
    } else if (found == names_.end()) {
        const std::string suggestion = reading_.suggest(name.word, names_);
        reading_.error(name.span, fmt::format("'{}' is not defined", name.word))
            .code("ERROR 12")
            .fix(suggestion.empty()
                     ? fmt::format("define it above this rule, or write \"{}\" to match that text", name.word)
                     : suggestion);
    } else if (found->second.isDeclared) {
        reading_.error(name.span, fmt::format("'{}' has no pattern, so it cannot be part of a rule", name.word))
            .note(found->second.span, "it is declared here");
    } else if (found->second.dependsOnContext) {
        reading_
            .error(name.span,
                   fmt::format("'{}' has an anchor or trailing context, so it cannot be part of a rule", name.word))
            .fix("put what the two rules share in a fragment");
    } else {
        found->second.used = true;
        if (found->second.regex) return *found->second.regex;
    }
    return faultyOperand();
}

std::optional<CharSet> CimPatterns::membersOf(RegexId regex) const {
    const RegexPool& regexes = reading_.spec.regexes;
    if (regexes[regex].kind != Regex::Kind::Leaf) return std::nullopt;
    return regexes.symbols()[regexes[regex].symbol].characters;
}

RegexId CimPatterns::faultyOperand() {
    faulty_ = true;
    return reading_.spec.regexes.empty();
}

} // namespace cibolo::lexgen
