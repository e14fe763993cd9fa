#include "parsegen/read/BnfAlternatives.hpp"

#include "support/diagnostics/Failure.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {

bool BnfStream::atRule() const {
    using enum BnfToken::Kind;
    const bool canBeLeftSide = at(Name) || at(Terminal) || at(Number) || at(Faulty);
    return canBeLeftSide && (peek(1).kind == Produces || (peek(1).kind == Type && peek(2).kind == Produces));
}

bool BnfStream::atRuleEnd() const {
    using enum BnfToken::Kind;
    const std::string& word = peek().mention.name;
    return at(Semicolon) || at(End) || atRule() || (at(Directive) && word != "%prec" && word != "%empty");
}

RuleOfNames AlternativeReader::read() {
    const Span opener = stream_.previous().mention.span;
    const std::size_t begin = stream_.peek().mention.span.begin - (stream_.at(BnfToken::Kind::Code) ? 1 : 0);
    rule_ = {.span = opener};
    levels_.assign(1, {opener});
    while (!stream_.atRuleEnd() && !(levels_.size() == 1 && stream_.at(BnfToken::Kind::Bar))) {
        const bool extendsSpan =
            !(stream_.at(BnfToken::Kind::Code) || stream_.at(BnfToken::Kind::Label)) || rule_.span == opener;
        step();
        if (extendsSpan) rule_.span = {begin, stream_.previousEnd()};
    }
    if (levels_.size() > 1)
        reject(levels_.back().opener, "this '(' is never closed").fix("add ); for the character itself, write \"(\"");
    levels_.resize(1);
    endSequence();
    rule_.right = std::move(levels_[0].alternatives[0]);
    return std::move(rule_);
}

Diagnostic& AlternativeReader::reject(Span span, std::string message) {
    lostSymbols_ = true;
    return diagnostics_.error(span, std::move(message));
}

void AlternativeReader::step() {
    using enum BnfToken::Kind;
    const std::size_t before = stream_.previousEnd();
    const auto& [kind, mention] = stream_.take();
    switch (kind) {
    case Name:
        if (mention.name != "ε" && mention.name != "λ") addSymbol(builder_.nonterminal(mention), mention.span.begin);
        return;
    case Terminal: return addSymbol(builder_.terminal(mention), mention.span.begin);
    case Operator: return applyOperator(mention, before);
    case Binding: return bind(mention);
    case Open: return open(mention.span);
    case Close: return close();
    case Directive: return readDirective(mention);
    case Code: return readAction(mention);
    case Label: return readLabel(mention);
    case Bar:
        endSequence();
        levels_.back().alternatives.emplace_back();
        return;
    case Faulty:
        // A stand-in, so that what applies to it raises no second error.
        lostSymbols_ = true;
        return addSymbol(builder_.terminal({"", "\"\"", mention.span}), mention.span.begin);
    default:
        reject(mention.span, fmt::format("unexpected '{}'", mention.spelling))
            .fix(fmt::format("for a terminal, put it in quotes: \"{}\"", mention.spelling));
    }
}

void AlternativeReader::addSymbol(NameId symbol, std::size_t begin) {
    Level& level = levels_.back();
    Repetitions::Sequence& sequence = level.alternatives.back();
    if (level.listSign) {
        const Span span{level.lastBegin, stream_.previousEnd()};
        sequence.back() = repetitions_.separate(sequence.back(), level.listSign->name, symbol, span);
        level.listSign.reset();
    } else {
        sequence.push_back(symbol);
        level.lastBegin = begin;
    }
}

void AlternativeReader::applyOperator(const Mention& sign, std::size_t before) {
    Level& level = levels_.back();
    Repetitions::Sequence& sequence = level.alternatives.back();
    const std::vector<Binding>& bindings = rule_.semantics.bindings;
    if (sequence.empty() || level.listSign) {
        reject(sign.span, fmt::format("'{}' follows no symbol", sign.name))
            .fix(fmt::format("for a terminal, put it in quotes: \"{}\"", sign.name));
        return;
    }
    if (levels_.size() == 1 && !bindings.empty() && bindings.back().symbol + 1 == sequence.size())
        diagnostics_.error(sign.span, fmt::format("'{}' follows a name in brackets", sign.name))
            .fix(fmt::format("put [{}] last, to name the whole; for a terminal, write \"{}\"", bindings.back().name,
                             sign.name));
    if (sign.name.size() == 1 && before < sign.span.begin && stream_.atSymbol())
        diagnostics_
            .warning(unquotedWarning, sign.span, fmt::format("this '{}' applies to the symbol before it", sign.name))
            .fix(fmt::format("for a terminal, write \"{}\"; otherwise remove the blank before it", sign.name));
    if (sign.name.size() == 2)
        level.listSign = sign;
    else
        sequence.back() = repetitions_.repeat(sequence.back(), sign.name, {level.lastBegin, sign.span.end});
}

void AlternativeReader::bind(const Mention& name) {
    const std::size_t symbols = levels_.back().alternatives.back().size();
    std::vector<Binding>& bindings = rule_.semantics.bindings;
    if (symbols == 0)
        reject(name.span, fmt::format("[{}] follows no symbol that it could name", name.name))
            .fix(fmt::format("for an optional symbol, write {}?", name.name));
    else if (levels_.size() > 1)
        diagnostics_.error(name.span, "a symbol inside a group cannot be named").fix("name the group, after its )");
    else if (!bindings.empty() && bindings.back().symbol + 1 == symbols)
        diagnostics_.error(name.span, fmt::format("this symbol is already named '{}'", bindings.back().name));
    else
        bindings.push_back({name.name, symbols - 1, name.span});
}

void AlternativeReader::open(Span opener) {
    if (levels_.size() > limits_.nesting)
        throw LimitExceeded(opener, fmt::format("groups are nested over {} deep", limits_.nesting), "--max-nesting");
    levels_.push_back({opener});
}

void AlternativeReader::close() {
    const Span closer = stream_.previous().mention.span;
    if (levels_.size() == 1) {
        reject(closer, "this ')' closes nothing").fix("for the character itself, write \")\"");
        return;
    }
    endSequence();
    const Level group = std::move(levels_.back());
    levels_.pop_back();
    const Span span{group.opener.begin, closer.end};
    if (group.alternatives.size() == 1 && group.alternatives[0].empty())
        reject(span, "this group is empty").fix("for the characters themselves, write \"(\" \")\"");
    const bool isPlain = group.alternatives.size() == 1 && !levels_.back().listSign;
    if (isPlain && !lostSymbols_ && !stream_.at(BnfToken::Kind::Operator) && !stream_.at(BnfToken::Kind::Binding))
        diagnostics_.warning(unquotedWarning, span, "these parentheses only group, and change nothing")
            .fix("for terminals, write \"(\" and \")\"; otherwise remove them");
    addSymbol(repetitions_.group(group.alternatives, span), span.begin);
}

void AlternativeReader::endSequence() {
    std::optional<Mention>& sign = levels_.back().listSign;
    if (!sign) return;
    reject(sign->span, fmt::format("'{}' needs a separator after it", sign->name))
        .fix(fmt::format("as in Expr {0} \",\"; for a terminal, write \"{0}\"", sign->name));
    sign.reset();
}

void AlternativeReader::readDirective(const Mention& directive) {
    if (directive.name == "%empty") return;
    if (!stream_.atSymbol()) {
        diagnostics_.error(directive.span, "%prec takes a terminal, or a name that has a precedence");
        return;
    }
    if (levels_.size() > 1 || rule_.precedence)
        diagnostics_.error(directive.span, "an alternative has one %prec, outside all groups");
    rule_.precedence = stream_.take().mention;
}

bool AlternativeReader::atEndOfSymbols() const {
    using enum BnfToken::Kind;
    return levels_.size() == 1 && (stream_.atRuleEnd() || stream_.at(Bar) || stream_.at(Directive));
}

void AlternativeReader::readLabel(const Mention& label) {
    const bool isLast = atEndOfSymbols() || (levels_.size() == 1 && stream_.at(BnfToken::Kind::Code));
    if (!isLast || !rule_.semantics.label.text.empty())
        diagnostics_.error(label.span, "an alternative has one label, after its symbols and outside all groups")
            .fix(levels_.size() > 1 ? "move this group to a rule of its own" : "");
    rule_.semantics.label = {label.name, label.span};
}

void AlternativeReader::readAction(const Mention& code) {
    const bool isLast = atEndOfSymbols() || (levels_.size() == 1 && stream_.at(BnfToken::Kind::Label));
    if (!isLast || rule_.semantics.build == Build::Action)
        diagnostics_
            .error(Span{code.span.begin - 1, code.span.end + 1},
                   "an action comes last in its alternative, outside all groups")
            .fix("move this part to a rule of its own; for a repetition, write ( ... )*");
    rule_.semantics.build = Build::Action;
    rule_.semantics.action = {code.name, code.span};
}

} // namespace cibolo::parsegen
