// Turns names, as a reader meets them, into the numbered symbols of a Grammar.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "support/diagnostics/Budget.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

namespace cibolo::parsegen {

inline constexpr WarningKind unusedPrecedenceWarning{"unused-precedence", "precedence for a symbol that no rule has"};

/// Stops a reader before the words of a huge file fill the memory.
inline Budget wordBudget(const Limits& limits) {
    // Two words count as one symbol, so n symbols allow 2n + 1 words. The min keeps that from overflowing.
    const std::size_t words = 2 * std::min(limits.patternSize, SIZE_MAX / 2) + 1;
    return Budget(words, "the grammar is too long from here on");
}

/// A symbol as it stands in the file.
struct Mention {
    std::string name;
    std::string spelling;
    Span span;
};

/// A symbol before its number is known.
using NameId = Index<struct NameTag>;

struct RuleOfNames {
    NameId left;
    std::vector<NameId> right;
    Span span;
    std::optional<Mention> precedence; ///< after %prec
    Semantics semantics;
};

/// The associativity that a directive such as "%left" declares, if it is one of those.
std::optional<Associativity> associativityOf(std::string_view directive);

class GrammarBuilder {
public:
    explicit GrammarBuilder(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

    NameId terminal(const Mention& mention);
    /// A use of a nonterminal, which may be defined later. `error`, if it never is, is the error terminal.
    NameId nonterminal(const Mention& mention);
    NameId define(const Mention& mention, const std::optional<Code>& type = std::nullopt);
    /// A new nonterminal that is numbered, and has its rules, after the user's.
    NameId addHelper(const Mention& mention);
    void addRule(RuleOfNames rule);

    /// Each call binds tighter than the one before.
    void declarePrecedence(Associativity associativity, const std::vector<Mention>& symbols);
    void declareStart(const Mention& mention);
    /// For "%expect" and "%expect-rr".
    void declareExpected(std::string_view directive, const Mention& count);
    /// For %name.
    void declareName(const Mention& symbol, const std::string& words) { namesInErrors_.emplace_back(symbol, words); }
    /// Says that a faulty rule was passed over, so that the names it would have defined are not reported as well.
    void noteLostDefinition() { lostDefinition_ = true; }

    const std::string& spelling(NameId symbol) const { return names_[symbol].mention.spelling; }
    /// Once finish has been called.
    Symbol symbol(NameId entry) const { return names_[entry].symbol; }

    /// Reports undefined names, and carries on as if they were terminals. Gives nothing if there is no rule.
    std::optional<Grammar> finish();

private:
    enum class Kind { Terminal, Undefined, Defined, Helper };

    struct Name {
        Kind kind;
        Mention mention; ///< the definition, or else the first use
        std::optional<Code> type;
        Symbol symbol;
        bool isQuoted = false;
        bool isBracketed = false;
    };
    struct Declared {
        Precedence precedence;
        Span span;
        bool used = false;
    };

    void reportUndefined();
    void numberTerminals();
    void numberNonterminals();
    void addRules(std::vector<RuleOfNames>& rules);
    void chooseStart();
    void giveNamesInErrors();
    void reportUnusedPrecedence();
    std::vector<std::string> namesOf(Kind kind) const;

    Diagnostics& diagnostics_;
    Grammar grammar_;
    IndexVector<NameId, Name> names_;
    std::unordered_map<std::string, NameId> terminals_;
    std::unordered_map<std::string, NameId> nonterminals_;
    std::vector<NameId> definitions_;
    std::vector<RuleOfNames> writtenRules_;
    std::vector<RuleOfNames> helperRules_;
    std::map<std::string, Declared> precedences_;
    std::size_t levels_ = 0;
    std::optional<Mention> start_;
    std::vector<std::pair<Mention, std::string>> namesInErrors_;
    bool lostDefinition_ = false;
};

} // namespace cibolo::parsegen
