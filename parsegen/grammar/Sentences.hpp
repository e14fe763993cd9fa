// Strings of terminals that a grammar derives.
#pragma once

#include "parsegen/grammar/Grammar.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <span>
#include <vector>

namespace cibolo::parsegen {

using Sentence = std::vector<TerminalId>;

/// A shortest string for each nonterminal. One that uses the error terminal counts as longer than any that does not.
class ShortestStrings {
public:
    /// Lengths can grow exponentially with the grammar, so they stop at this.
    static constexpr std::size_t endless = std::size_t{1} << 30U;

    explicit ShortestStrings(const Grammar& grammar);

    /// The rule that starts a shortest derivation; none for an unproductive nonterminal.
    std::optional<RuleId> rule(NonterminalId nonterminal) const { return rules_[nonterminal]; }
    std::size_t length(Symbol symbol) const;
    std::size_t length(std::span<const Symbol> symbols) const;
    /// A shortest string that the symbols derive, unless it is longer than `atMost`.
    std::optional<Sentence> expand(std::span<const Symbol> symbols, std::size_t atMost) const;

private:
    const Grammar& grammar_;
    IndexVector<NonterminalId, std::optional<RuleId>> rules_;
    IndexVector<NonterminalId, std::size_t> lengths_;
};

/// Random sentences with no error terminal, the same for a seed on every machine.
class SentenceGenerator {
public:
    static constexpr std::size_t usualSlack = 40;

    SentenceGenerator(const Grammar& grammar, std::uint64_t seed);

    /// A sentence at most `slack` terminals longer than the shortest. Throws Failure if that is too long to write.
    Sentence next(std::size_t slack = usualSlack);

private:
    RuleId choose(NonterminalId nonterminal, std::size_t slack);

    const Grammar& grammar_;
    ShortestStrings shortest_;
    std::mt19937_64 random_;
};

} // namespace cibolo::parsegen
