#include "lexgen/read/CimKinds.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {
namespace {

constexpr const char* layoutExample = "write it as in: layout NEWLINE, INDENT, DEDENT ignoring OPEN CLOSE, LEFT RIGHT;";

} // namespace

TokenId CimKinds::add(TokenKind kind) {
    kind.number = static_cast<std::int64_t>(spec_.tokens.size() + 1);
    tokenNamed_.try_emplace(kind.name, spec_.tokens.size());
    return spec_.tokens.add(std::move(kind));
}

std::optional<std::vector<TokenId>> CimKinds::readDeclarations() {
    std::vector<TokenId> declared;
    do {
        const CimToken* name = tokens_.take(CimToken::Kind::Name);
        if (!name) {
            reading_.error(tokens_.gap(), "expected the name of a token");
            return std::nullopt;
        }
        checkNameIsNew(*name, names_, "ERROR 2", reading_);
        names_.emplace(name->word,
                       CimDefinition{.kind = CimDefinition::Kind::Token, .span = name->span, .isDeclared = true});
        declared.push_back(add({.name = name->word, .isDeclared = true}));
    } while (tokens_.accept(U','));
    return declared;
}

bool CimKinds::readTokens() {
    const Span keyword = tokens_.take().span;
    refuseIfStrict(reading_, keyword, "tokens without a pattern");
    if (!readDeclarations()) return false;
    if (!tokens_.peek().is('=')) return true;
    reading_.error(keyword, "'token' declares a token that has no pattern").fix("remove the word token");
    return false;
}

bool CimKinds::readLayout() {
    const Span keyword = tokens_.take().span;
    refuseIfStrict(reading_, keyword, "layout");
    if (spec_.layout) {
        reading_.error(keyword, "a scanner has only one layout").note(spec_.layout->span, "the first is here");
        return false;
    }
    const std::optional<std::vector<TokenId>> kinds = readDeclarations();
    if (!kinds) return false;
    if (kinds->size() != 3) {
        reading_
            .error({keyword.begin, tokens_.gap().end},
                   "a layout names three tokens: for the end of a line, an indent and a dedent")
            .fix(layoutExample);
        return false;
    }
    spec_.layout = Layout{keyword, (*kinds)[0], (*kinds)[1], (*kinds)[2]};
    if (!tokens_.peek().isWord("ignoring") || tokens_.peek(1).is('=')) return true;
    tokens_.take();
    return readBrackets();
}

bool CimKinds::readBrackets() {
    do {
        const CimToken* open = tokens_.take(CimToken::Kind::Name);
        const CimToken* close = tokens_.take(CimToken::Kind::Name);
        if (!close) {
            reading_.error(tokens_.gap(), "expected the names of an opening token and a closing one")
                .fix(layoutExample);
            return false;
        }
        brackets_.emplace_back(open, close);
    } while (tokens_.accept(U','));
    return true;
}

void CimKinds::addRule(Rule rule, const CimToken* kind, std::optional<std::string> literal) {
    rule.givesOtherToken = kind && kind->word != rule.name;
    if (!rule.givesOtherToken) {
        rule.token = add({.name = rule.name, .literal = rule.skip ? std::nullopt : std::move(literal)});
        if (rule.skip) skipped_.insert(rule.token);
    }
    kindOfRule_.add(rule.givesOtherToken ? kind : nullptr);
    spec_.rules.add(std::move(rule));
}

void CimKinds::addEndRule(Rule rule, const CimToken* kind) {
    for (const ModeId mode : rule.modes) {
        const auto [earlier, isNew] = endRuleOf_.try_emplace(mode, rule.span);
        if (isNew) continue;
        reading_.error(rule.span, fmt::format("mode '{}' already has an end rule", spec_.modes[mode].name))
            .note(earlier->second, "the first is here")
            .fix("give one rule all the actions, separated by commas");
        return;
    }
    rule.givesOtherToken = kind != nullptr;
    kindOfEndRule_.push_back(kind);
    spec_.endRules.push_back(std::move(rule));
}

std::optional<TokenId> CimKinds::find(const CimToken& name) {
    if (const auto token = tokenNamed_.find(name.word); token != tokenNamed_.end()) return token->second;
    const auto defined = names_.find(name.word);
    if (defined == names_.end()) {
        const std::string suggestion = reading_.suggest(name.word, tokenNamed_);
        reading_.error(name.span, fmt::format("there is no token '{}'", name.word))
            .fix(suggestion.empty() ? fmt::format("give it a rule, or declare it: token {};", name.word) : suggestion);
    } else if (!hadErrors_) {
        const bool isRule = defined->second.kind == CimDefinition::Kind::Token;
        reading_.error(name.span, fmt::format("'{}' is not a token", name.word))
            .note(defined->second.span,
                  isRule ? "its rule gives another token, by 'as'" : "a class or a fragment makes no token");
    }
    return std::nullopt;
}

/// A token that its own rule skips is skipped whichever rule gives it.
void CimKinds::giveKind(Rule& rule, const CimToken& name) {
    const std::optional<TokenId> token = find(name);
    if (!token) return;
    rule.token = *token;
    if (skipped_.contains(*token)) rule.skip = true;
}

void CimKinds::resolveBrackets() {
    std::set<TokenId> openers;
    std::set<TokenId> closers;
    for (const auto& [openName, closeName] : brackets_) {
        const std::optional<TokenId> open = find(*openName);
        const std::optional<TokenId> close = find(*closeName);
        if (!open || !close) continue;
        openers.insert(*open);
        closers.insert(*close);
        if (closers.contains(*open) || openers.contains(*close)) {
            const CimToken& name = closers.contains(*open) ? *openName : *closeName;
            reading_.error(name.span, fmt::format("'{}' cannot both open and close a pair", name.word));
        }
        spec_.layout->brackets.push_back({*open, *close});
    }
}

void CimKinds::resolve() {
    hadErrors_ = reading_.diagnostics.hasErrors();
    for (const RuleId id : spec_.rules.ids())
        if (kindOfRule_[id]) giveKind(spec_.rules[id], *kindOfRule_[id]);
    for (std::size_t index = 0; index < spec_.endRules.size(); ++index)
        if (kindOfEndRule_[index]) giveKind(spec_.endRules[index], *kindOfEndRule_[index]);
    resolveBrackets();
}

} // namespace cibolo::lexgen
