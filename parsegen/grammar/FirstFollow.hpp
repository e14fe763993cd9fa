// Nullable, FIRST and FOLLOW.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "parsegen/grammar/TerminalSet.hpp"

#include <cstddef>
#include <span>
#include <vector>

namespace cibolo::parsegen {

struct FirstFollow {
    IndexVector<NonterminalId, bool> nullable;
    IndexVector<NonterminalId, TerminalSet> first; ///< without ε: see `nullable`
    IndexVector<NonterminalId, TerminalSet> follow;

    bool isNullable(Symbol symbol) const { return symbol.isNonterminal() && nullable[symbol.nonterminal()]; }
    bool isNullable(std::span<const Symbol> symbols) const;
    /// Without ε.
    TerminalSet firstOf(std::span<const Symbol> symbols) const;
    void addFirstOf(std::span<const Symbol> symbols, TerminalSet& set) const;
};

/// A rule's demand on a set.
struct Inclusion {
    enum class Kind {
        First,       ///< FIRST(source) ⊆ FIRST(target): target -> α source β, with α nullable
        EndMarker,   ///< $ ∈ FOLLOW(target), since target is the start symbol
        FirstOfNext, ///< FIRST(source) ⊆ FOLLOW(target): A -> α target β source γ, with β nullable
        FollowOfLeft ///< FOLLOW(source) ⊆ FOLLOW(target): source -> α target β, with β nullable
    };

    Kind kind = Kind::First;
    NonterminalId target;
    Symbol source; ///< FIRST of a terminal is that terminal
    RuleId rule;
    std::size_t place = 0; ///< in the right side: of `source` for First, otherwise of `target`
};

/// How the sets grow when the rules are gone through in order, round after round. Rounds count from 1.
struct FirstFollowRecord {
    struct NullableStep {
        std::size_t round = 1;
        RuleId rule; ///< all of its right side is nullable, and so its left side is
    };
    struct Step {
        std::size_t round = 1;
        Inclusion reason;
        TerminalSet added; ///< never empty
    };

    std::vector<NullableStep> nullable;
    std::vector<Step> first;
    std::vector<Step> follow;
};

IndexVector<NonterminalId, bool> findNullable(const Grammar& grammar, FirstFollowRecord* record = nullptr);

FirstFollow computeFirstFollow(const Grammar& grammar, FirstFollowRecord* record = nullptr);

} // namespace cibolo::parsegen
