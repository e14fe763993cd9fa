#include "lexgen/read/CimActions.hpp"

#include "lexgen/read/CimReplacement.hpp"
#include "support/Contains.hpp"
#include "support/text/Unicode.hpp"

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

std::optional<CimActions::Names> CimActions::read(Rule& rule, std::optional<RegexId> pattern) {
    refuseIfStrict(reading_, tokens_.take().span, "actions");
    Names names;
    std::vector<std::string> seen;
    do {
        const CimToken& action = tokens_.peek();
        if (isAmong(action.word, seen)) {
            reading_.error(action.span, fmt::format("the rule has '{}' twice", action.word));
            return std::nullopt;
        }
        if (action.isWord("push") && !pattern) {
            reading_.error(action.span, "no mode can be entered at the end of input").fix("remove the push");
            return std::nullopt;
        }
        seen.push_back(action.word);
        if (!readAction(rule, pattern, names)) return std::nullopt;
    } while (tokens_.accept(U','));
    if (!names.kind && (rule.error || !pattern)) rule.skip = true;
    return names;
}

bool CimActions::readAction(Rule& rule, std::optional<RegexId> pattern, Names& names) {
    const std::vector<std::string> actions{"skip", "push", "pop", "as", "error", "replace"};
    const CimToken& action = tokens_.peek();
    if (!isAmong(action.word, actions)) {
        reading_
            .error(tokens_.atEnd() ? tokens_.gap() : action.span,
                   R"(expected skip, push(mode), pop, as(TOKEN), error("...") or replace(...))")
            .fix(action.word.empty() ? "" : didYouMean(action.word, actions));
        return false;
    }
    tokens_.take();
    if (action.word == "push") return readPush();
    if (action.word == "error") return readError(rule);
    if (action.word == "as") {
        names.kind = readArgument(CimToken::Kind::Name, "a token", "as(STRING)");
        return names.kind != nullptr;
    }
    if (action.word == "replace") {
        rule.replacement = readReplacement(tokens_, pattern, reading_);
        return rule.replacement.has_value();
    }
    if (action.word == "skip") rule.skip = true;
    if (action.word == "pop") rule.pop = true;
    return true;
}

const CimToken* CimActions::readArgument(CimToken::Kind kind, const char* what, const char* example) {
    const CimToken& argument = tokens_.peek(1);
    if (tokens_.peek().is('(') && argument.fault) {
        reading_.error(*argument.fault);
        return nullptr;
    }
    if (!tokens_.peek().is('(') || argument.kind != kind || !tokens_.peek(2).is(')')) {
        reading_.error(tokens_.gap(), fmt::format("expected {} in parentheses", what))
            .fix(fmt::format("write it as in {}", example));
        return nullptr;
    }
    tokens_.take();
    tokens_.take();
    tokens_.take();
    return &argument;
}

bool CimActions::readPush() {
    const CimToken* mode = readArgument(CimToken::Kind::Name, "a mode", "push(comment)");
    if (mode) pushes_.emplace_back(RuleId{reading_.spec.rules.size()}, mode);
    return mode != nullptr;
}

/// A message is UTF-8, even where the scanner reads bytes.
bool CimActions::readError(Rule& rule) {
    const CimToken* message = readArgument(CimToken::Kind::String, "a message", R"(error("string never closed"))");
    if (!message) return false;
    const auto isControl = [](char32_t character) { return character < ' '; };
    if (message->text.empty() || std::ranges::any_of(message->text, isControl)) {
        reading_.error(message->span, "a message is one line of text, with no control characters")
            .fix(R"(say what is wrong; to show a backslash, write \\)");
        return false;
    }
    rule.error.emplace();
    for (const char32_t character : message->text) *rule.error += unicode::encode(character);
    return true;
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
