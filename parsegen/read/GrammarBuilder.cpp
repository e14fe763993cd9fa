#include "parsegen/read/GrammarBuilder.hpp"

#include "support/text/Spelling.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace cibolo::parsegen {
namespace {

/// Each suggestion compares a name with all others.
constexpr std::size_t mostSuggestions = 50;

} // namespace

std::optional<Associativity> associativityOf(std::string_view directive) {
    if (directive == "%left") return Associativity::Left;
    if (directive == "%right") return Associativity::Right;
    if (directive == "%nonassoc") return Associativity::Nonassociative;
    if (directive == "%precedence") return Associativity::Unspecified;
    return std::nullopt;
}

NameId GrammarBuilder::terminal(const Mention& mention) {
    const auto [known, isNew] = terminals_.try_emplace(mention.name, names_.size());
    if (isNew) names_.add({Kind::Terminal, mention, {}, {}});
    Name& entry = names_[known->second];
    if (mention.spelling == '<' + mention.name + '>')
        entry.isBracketed = true;
    else if (mention.spelling != mention.name && !unicode::startsName(unicode::decode(mention.spelling).code))
        entry.isQuoted = true;
    return known->second;
}

NameId GrammarBuilder::nonterminal(const Mention& mention) {
    const auto [known, isNew] = nonterminals_.try_emplace(mention.name, names_.size());
    return isNew ? names_.add({Kind::Undefined, mention, {}, {}}) : known->second;
}

NameId GrammarBuilder::define(const Mention& mention, const std::optional<Code>& type) {
    const NameId id = nonterminal(mention);
    Name& entry = names_[id];
    if (entry.kind == Kind::Undefined) {
        entry.kind = Kind::Defined;
        entry.mention = mention;
        definitions_.push_back(id);
    }
    if (type && entry.type && type->text != entry.type->text)
        diagnostics_.error(type->span, fmt::format("'{}' already has another type", mention.name))
            .note(entry.type->span, "its type is given here");
    else if (type)
        entry.type = type;
    return id;
}

NameId GrammarBuilder::addHelper(const Mention& mention) {
    return names_.add({Kind::Helper, mention, {}, {}});
}

void GrammarBuilder::addRule(RuleOfNames rule) {
    std::vector<RuleOfNames>& rules = names_[rule.left].kind == Kind::Helper ? helperRules_ : writtenRules_;
    rules.push_back(std::move(rule));
}

void GrammarBuilder::declarePrecedence(Associativity associativity, const std::vector<Mention>& symbols) {
    ++levels_;
    for (const Mention& symbol : symbols) {
        const Declared declared{{levels_, associativity, symbol.spelling}, symbol.span};
        if (const auto [earlier, isNew] = precedences_.emplace(symbol.name, declared); !isNew)
            diagnostics_.error(symbol.span, fmt::format("{} already has a precedence", symbol.spelling))
                .note(earlier->second.span, "it is declared here")
                .fix("for a second use of an operator, declare a new name and put %prec NAME in that alternative");
    }
}

void GrammarBuilder::declareStart(const Mention& mention) {
    if (start_)
        diagnostics_.error(mention.span, "a grammar has one start symbol").note(start_->span, "it is named here");
    else
        start_ = mention;
}

void GrammarBuilder::declareExpected(std::string_view directive, const Mention& count) {
    std::size_t value = 0;
    const char* const end = count.spelling.data() + count.spelling.size();
    const std::from_chars_result parsed = std::from_chars(count.spelling.data(), end, value);
    if (parsed.ec != std::errc() || parsed.ptr != end) {
        diagnostics_.error(count.span, fmt::format("{} takes a number of conflicts", directive));
        return;
    }
    grammar_.expected.countFor(directive) = value;
    grammar_.expected.span = count.span;
}

std::vector<std::string> GrammarBuilder::namesOf(Kind kind) const {
    std::vector<std::string> names;
    for (const Name& entry : names_)
        if (entry.kind == kind) names.push_back(entry.mention.name);
    return names;
}

void GrammarBuilder::reportUndefined() {
    const std::vector<std::string> defined = namesOf(Kind::Defined);
    std::size_t reported = 0;
    for (const Name& entry : names_) {
        const std::string& name = entry.mention.name;
        if (entry.kind != Kind::Undefined || name == "error") continue;
        std::string fix = reported++ < mostSuggestions ? didYouMean(name, defined) : "";
        if (const auto same = terminals_.find(name); same != terminals_.end())
            fix = fmt::format("for the terminal, write {}", spelling(same->second));
        if (name == "epsilon" || name == "lambda") fix = "for the empty string, leave the alternative empty";
        if (fix.empty() && lostDefinition_) continue;
        if (fix.empty()) fix = fmt::format("give it a rule, or write <{}> if it is a terminal", name);
        diagnostics_.error(entry.mention.span, fmt::format("'{}' is not defined", name)).fix(fix);
    }
}

void GrammarBuilder::numberTerminals() {
    std::vector<std::pair<std::size_t, NameId>> byAppearance;
    for (const NameId id : names_.ids()) {
        if (names_[id].kind != Kind::Terminal && names_[id].kind != Kind::Undefined) continue;
        const Mention& mention = names_[id].mention;
        const auto declared = precedences_.find(mention.name);
        const Span other = declared == precedences_.end() ? mention.span : declared->second.span;
        byAppearance.emplace_back(std::min(mention.span.begin, other.begin), id);
    }
    std::ranges::sort(byAppearance);
    for (const auto& [offset, id] : byAppearance) {
        Name& entry = names_[id];
        entry.symbol = grammar_.terminals.add({entry.mention.name,
                                               entry.mention.spelling,
                                               entry.mention.span,
                                               {},
                                               {},
                                               entry.isQuoted,
                                               entry.isBracketed});
        if (entry.kind == Kind::Undefined && entry.mention.name == "error")
            grammar_.errorTerminal = entry.symbol.terminal();
        if (const auto declared = precedences_.find(entry.mention.name); declared != precedences_.end()) {
            grammar_.terminals.back().precedence = declared->second.precedence;
            declared->second.used = true;
        }
    }
}

void GrammarBuilder::numberNonterminals() {
    const auto add = [&](Name& entry, Origin origin) {
        entry.symbol = grammar_.nonterminals.add({entry.mention.name, entry.mention.span, origin, entry.type, {}});
    };
    for (const NameId id : definitions_) add(names_[id], Origin::Written);
    for (Name& entry : names_)
        if (entry.kind == Kind::Helper) add(entry, Origin::Helper);
}

void GrammarBuilder::addRules(std::vector<RuleOfNames>& rules) {
    for (RuleOfNames& written : rules) {
        Rule rule{symbol(written.left).nonterminal(), {}, written.span, {}, std::move(written.semantics)};
        for (const NameId part : written.right) rule.right.push_back(symbol(part));
        rule.hasOwnPrecedence = written.precedence.has_value();
        if (!written.precedence) {
            rule.precedence = grammar_.defaultPrecedence(rule.right);
        } else if (const auto declared = precedences_.find(written.precedence->name); declared != precedences_.end()) {
            rule.precedence = declared->second.precedence;
            declared->second.used = true;
        } else {
            const std::string& name = written.precedence->spelling;
            diagnostics_.error(written.precedence->span, fmt::format("{} has no precedence to give", name))
                .fix(fmt::format("declare one with %precedence {}; later declarations bind tighter", name));
        }
        grammar_.addRule(std::move(rule));
    }
}

void GrammarBuilder::chooseStart() {
    NameId start = definitions_.front();
    if (start_) {
        const auto named = nonterminals_.find(start_->name);
        if (named != nonterminals_.end() && names_[named->second].kind == Kind::Defined)
            start = named->second;
        else
            diagnostics_.error(start_->span, fmt::format("the start symbol '{}' has no rule", start_->name))
                .fix(didYouMean(start_->name, namesOf(Kind::Defined)));
    }
    grammar_.setStart(symbol(start).nonterminal());
}

void GrammarBuilder::giveNamesInErrors() {
    std::size_t reported = 0;
    for (const auto& [mention, words] : namesInErrors_) {
        // A terminal and a nonterminal may have one name. Written bare, it is the nonterminal.
        const bool isBare = mention.spelling == mention.name;
        const bool isTerminal = terminals_.contains(mention.name) && !(isBare && nonterminals_.contains(mention.name));
        const auto& known = isTerminal ? terminals_ : nonterminals_;
        if (!known.contains(mention.name)) {
            if (lostDefinition_) continue;
            const std::vector<std::string> names = namesOf(isBare ? Kind::Defined : Kind::Terminal);
            diagnostics_.error(mention.span, fmt::format("no rule has {}", mention.spelling))
                .fix(didYouMean(mention.name, names));
            if (++reported == mostSuggestions) return;
            continue;
        }
        const Symbol named = symbol(known.at(mention.name));
        std::string& name = named.isTerminal() ? grammar_.terminals[named.terminal()].nameInErrors
                                               : grammar_.nonterminals[named.nonterminal()].nameInErrors;
        if (!name.empty()) diagnostics_.error(mention.span, fmt::format("{} already has a %name", mention.spelling));
        name = words;
    }
}

void GrammarBuilder::reportUnusedPrecedence() {
    const std::vector<std::string> terminals = namesOf(Kind::Terminal);
    std::size_t reported = 0;
    for (const auto& [name, declared] : precedences_) {
        if (declared.used || lostDefinition_) continue;
        const std::string& spelt = declared.precedence.name;
        if (spelt == name && nonterminals_.contains(name))
            diagnostics_.error(declared.span, fmt::format("'{}' is a nonterminal, which can have no precedence", name))
                .fix("declare its terminals, or a new name for %prec");
        else
            diagnostics_.warning(unusedPrecedenceWarning, declared.span, fmt::format("no rule has {}", spelt))
                .fix(reported++ < mostSuggestions && name.size() > 2 ? didYouMean(name, terminals) : "");
    }
}

std::optional<Grammar> GrammarBuilder::finish() {
    if (definitions_.empty()) {
        if (!diagnostics_.hasErrors()) diagnostics_.error(Span{}, "the grammar has no rules");
        return std::nullopt;
    }
    reportUndefined();
    numberTerminals();
    numberNonterminals();
    addRules(writtenRules_);
    addRules(helperRules_);
    chooseStart();
    giveNamesInErrors();
    reportUnusedPrecedence();
    return std::move(grammar_);
}

} // namespace cibolo::parsegen
