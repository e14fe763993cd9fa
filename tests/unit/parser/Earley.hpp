// A slow general recogniser (Earley's), which shares nothing with the tables under test.
#pragma once

#include "parsegen/grammar/Sentences.hpp"

#include <set>
#include <tuple>

namespace cibolo::parsegen {

/// For a grammar whose nonterminals all derive something.
class Earley {
public:
    explicit Earley(const Grammar& grammar) : grammar_(grammar) { close({{startRule, 0, 0}}); }

    /// The terminals with which the input so far can go on; the end marker if it is a sentence.
    std::set<TerminalId> expected() const {
        std::set<TerminalId> terminals;
        for (const Item& item : sets_.back()) {
            const std::optional<Symbol> next = after(item);
            if (next && next->isTerminal()) terminals.insert(next->terminal());
            if (!next && std::get<0>(item) == startRule) terminals.insert(endMarker);
        }
        return terminals;
    }

    /// Takes the terminal if it is expected.
    bool take(TerminalId terminal) {
        if (!expected().contains(terminal)) return false;
        close(moved(sets_.back(), terminal));
        return true;
    }

    /// How many of the terminals it takes.
    std::size_t takeAll(const Sentence& terminals) {
        std::size_t taken = 0;
        while (taken < terminals.size() && take(terminals[taken])) ++taken;
        return taken;
    }

private:
    using Item = std::tuple<RuleId, std::size_t, std::size_t>; // the rule, the dot, and where it began
    using Items = std::set<Item>;

    std::optional<Symbol> after(const Item& item) const {
        const std::vector<Symbol>& right = grammar_.rules[std::get<0>(item)].right;
        return std::get<1>(item) < right.size() ? std::optional(right[std::get<1>(item)]) : std::nullopt;
    }

    Items moved(const Items& items, Symbol symbol) const {
        Items result;
        for (const auto& [rule, dot, origin] : items)
            if (after({rule, dot, origin}) == symbol) result.emplace(rule, dot + 1, origin);
        return result;
    }

    void close(Items kernel) {
        Items& items = sets_.emplace_back(std::move(kernel));
        for (std::size_t size = 0; size != items.size();) {
            size = items.size();
            for (const Item& item : items) {
                const std::optional<Symbol> next = after(item);
                if (!next) items.merge(moved(sets_[std::get<2>(item)], grammar_.rules[std::get<0>(item)].left));
                if (next && next->isNonterminal())
                    for (const RuleId rule : grammar_.nonterminals[next->nonterminal()].rules)
                        items.emplace(rule, 0, sets_.size() - 1);
            }
        }
    }

    const Grammar& grammar_;
    std::vector<Items> sets_;
};

} // namespace cibolo::parsegen
