#include "parsegen/yacc/tables/Chains.hpp"

#include "parsegen/tables/UnitRules.hpp"

#include <map>

namespace cibolo::parsegen::yacc {
namespace {

constexpr std::size_t mostChainCells = 32'768;
constexpr std::size_t mostChainsFollowed = 500'000;
constexpr std::size_t longestChain = 64;

using ChainRow = IndexVector<TerminalId, NonterminalId>;

class ChainFinder {
public:
    ChainFinder(const YaccFile& file, const Automaton& automaton, const ParserTables& tables)
        : grammar_(file.grammar), automaton_(automaton), tables_(tables),
          units_(grammar_, automaton, [&](RuleId rule) { return isIdle(file, rule); }) {}

    Chains find() {
        Chains chains{worthyRules()};
        IndexVector<NonterminalId, bool> starts(grammar_.nonterminals.size());
        for (const RuleId id : grammar_.rules.ids())
            if (chains.takenBy[id]) starts[grammar_.rules[id].left] = true;
        std::map<std::vector<NonterminalId>, std::size_t> known;
        for (const StateId below : automaton_.states.ids()) {
            for (const Goto& next : automaton_.states[below].gotos) {
                if (!starts[next.nonterminal]) continue;
                const ChainRow row = rowFor(below, next.target);
                const auto [entry, isNew] = known.try_emplace(row, chains.rows.size());
                if (isNew) chains.rows.push_back(row);
                chains.starts.push_back({below, next.nonterminal, entry->second});
                if (chains.rows.size() * row.size() > mostChainCells ||
                    chains.starts.size() * row.size() > mostChainsFollowed)
                    return {IndexVector<RuleId, bool>(grammar_.rules.size())};
            }
        }
        return chains;
    }

private:
    /// A short cut costs about as much as one renaming, so there must be two more that it can save.
    IndexVector<RuleId, bool> worthyRules() const {
        IndexVector<RuleId, bool> worthy = units_.skipped();
        for (int more = 0; more < 2; ++more) {
            IndexVector<NonterminalId, bool> renamed(grammar_.nonterminals.size());
            for (const RuleId id : grammar_.rules.ids())
                if (worthy[id] && grammar_.rules[id].right.front().isNonterminal())
                    renamed[grammar_.rules[id].right.front().nonterminal()] = true;
            for (const RuleId id : grammar_.rules.ids())
                worthy[id] = units_.skipped()[id] && renamed[grammar_.rules[id].left];
        }
        for (const ActionNumber row : tables_.rows)
            if (row < 0) worthy[ruleReducedBy(row)] = false;
        return worthy;
    }

    ChainRow rowFor(StateId below, StateId top) {
        ChainRow row;
        for (const TerminalId terminal : grammar_.terminals.ids()) {
            const auto reductionIn = [&](StateId state) {
                const ActionNumber action = tables_.at(state, terminal);
                const bool reduces = action < 0 && ruleReducedBy(action).value() < grammar_.rules.size();
                return reduces ? std::optional(ruleReducedBy(action)) : std::nullopt;
            };
            row.add(automaton_.states[units_.endOfChain(below, top, reductionIn, longestChain)].symbol.nonterminal());
        }
        return row;
    }

    const Grammar& grammar_;
    const Automaton& automaton_;
    const ParserTables& tables_;
    UnitRules units_;
};

} // namespace

bool isIdle(const YaccFile& file, RuleId rule) {
    const std::optional<ActionCode>& action = file.actions[rule];
    // A GLR parser gives an empty rule the value zero.
    if (file.settings.splits && file.grammar.rules[rule].right.empty()) return false;
    if (!action) return true;
    const std::vector<Reference>& references = action->references;
    if (!references.empty() && references.size() != 2) return false;
    std::string shape = action->code.text;
    if (!references.empty()) {
        const Reference& target = references[0];
        const Reference& origin = references[1];
        const auto length = static_cast<std::int64_t>(file.grammar.rules[rule].right.size());
        if (target.kind != Reference::Kind::Value || origin.kind != Reference::Kind::Value || target.depth ||
            origin.depth != length - 1 || origin.type != target.type)
            return false;
        shape.replace(origin.offset, origin.length, "$").replace(target.offset, target.length, "$");
    }
    std::erase_if(shape, [](char byte) { return byte == ' ' || byte == '\t' || byte == '\n'; });
    return shape == (references.empty() ? "{}" : "{$=$;}");
}

Chains findChains(const YaccFile& file, const Automaton& automaton, const ParserTables& tables) {
    // In a C++ parser a value's constructors and destructor would see the difference.
    if (file.settings.language == TargetLanguage::Cpp) return {IndexVector<RuleId, bool>(file.grammar.rules.size())};
    return ChainFinder(file, automaton, tables).find();
}

} // namespace cibolo::parsegen::yacc
