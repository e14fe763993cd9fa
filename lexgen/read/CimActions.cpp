#include "lexgen/read/CimActions.hpp"

#include "support/Contains.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::lexgen {

bool CimActions::readModes() {
    refuseIfStrict(reading_, tokens_.take().span, "modes");
    modes_.clear();
    do {
        if (!tokens_.at(CimToken::Kind::Name)) {
            reading_.error(tokens_.gap(), "expected the name of a mode");
            return false;
        }
        const CimToken& name = tokens_.take();
        const auto [entry, isNew] = modeNamed_.try_emplace(name.word, reading_.spec.modes.size());
        if (isNew) reading_.spec.modes.add({name.word, name.span});
        modes_.push_back(entry->second);
    } while (tokens_.accept(U','));
    std::ranges::sort(modes_);
    modes_.erase(std::unique(modes_.begin(), modes_.end()), modes_.end());
    return true;
}

bool CimActions::read(Rule& rule) {
    refuseIfStrict(reading_, tokens_.take().span, "actions");
    std::vector<std::string> seen;
    do {
        const CimToken& action = tokens_.peek();
        if (isAmong(action.word, seen)) {
            reading_.error(action.span, fmt::format("the rule has '{}' twice", action.word));
            return false;
        }
        seen.push_back(action.word);
        if (!readAction(rule)) return false;
    } while (tokens_.accept(U','));
    return true;
}

bool CimActions::readAction(Rule& rule) {
    const std::vector<std::string> actions{"skip", "push", "pop", "replace"};
    const CimToken& action = tokens_.peek();
    if (!isAmong(action.word, actions)) {
        reading_.error(tokens_.atEnd() ? tokens_.gap() : action.span, "expected skip, push(mode), pop or replace(...)")
            .fix(action.word.empty() ? "" : didYouMean(action.word, actions));
        return false;
    }
    tokens_.take();
    if (action.word == "push") return readPush();
    if (action.word == "replace") return readReplacement(rule.replacement.emplace());
    if (action.word == "skip") rule.skip = true;
    if (action.word == "pop") rule.pop = true;
    return true;
}

bool CimActions::readPush() {
    if (!tokens_.peek().is('(') || tokens_.peek(1).kind != CimToken::Kind::Name || !tokens_.peek(2).is(')')) {
        reading_.error(tokens_.gap(), "expected a mode in parentheses").fix("write it as in push(comment)");
        return false;
    }
    tokens_.take();
    pushes_.emplace_back(RuleId{reading_.spec.rules.size()}, &tokens_.take());
    tokens_.take();
    return true;
}

bool CimActions::readReplacement(std::vector<ReplacementPiece>& pieces) {
    for (const bool isOpen = tokens_.accept(U'('); isOpen && !tokens_.peek().fault; tokens_.take()) {
        const CimToken& token = tokens_.peek();
        if (tokens_.accept(U')')) return true;
        if (token.isWord("lexeme"))
            pieces.push_back({ReplacementPiece::Kind::Lexeme});
        else if (token.kind == CimToken::Kind::String)
            pieces.push_back({ReplacementPiece::Kind::Text, reading_.encoded(token.text)});
        else if (!token.is('.'))
            break;
    }
    const CimToken& found = tokens_.peek();
    reading_.error(found.fault ? *found.fault
                               : Fault{found.span, "expected strings and 'lexeme', in parentheses",
                                       R"(write it as in replace("<b>" lexeme "</b>"))"});
    return false;
}

void CimActions::resolvePushes() {
    for (const auto& [rule, name] : pushes_) {
        const auto mode = modeNamed_.find(name->word);
        if (mode == modeNamed_.end()) {
            const std::string suggestion = reading_.suggest(name->word, modeNamed_);
            reading_.error(name->span, fmt::format("there is no mode '{}'", name->word))
                .fix(suggestion.empty() ? fmt::format("write 'mode {};' above its rules", name->word) : suggestion);
        } else if (rule.value() < reading_.spec.rules.size()) { // a rule with an error was never added
            reading_.spec.rules[rule].push = mode->second;
        }
    }
}

} // namespace cibolo::lexgen
