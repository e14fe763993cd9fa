#pragma once

#include "cibolo/detail/ScanProgram.hpp"
#include "cibolo/detail/ScanTables.hpp"
#include "lexgen/automaton/Dfa.hpp"
#include "lexgen/tables/PackedTables.hpp"
#include "lexgen/tables/ReplacementArrays.hpp"

#include <cstdint>
#include <deque>
#include <string>
#include <vector>

namespace cibolo::lexgen {

/// The arrays that the runtime's engine reads, in its own numbering; detail::ScanTables says what each holds.
/// --run hands them to the engine, and the emitter prints them.
struct EngineTables {
    /// With `filters`, the tables serve only to filter, and do it faster.
    EngineTables(const Spec& spec, const Automata& automata, bool filters = false);
    EngineTables(const EngineTables&) = delete;
    EngineTables& operator=(const EngineTables&) = delete;

    detail::ScanProgram program() const { return {&tables, kinds.data(), outputs.data(), replacements.tables()}; }

    std::vector<std::uint32_t> columnOf;
    std::vector<detail::ScanState> transitions;
    std::vector<KindNumber> kindOf;
    std::vector<detail::ScanRuleNumber> ruleOf;
    std::vector<detail::ScanRuleNumber> ruleAtEndOf; ///< empty if no state has such a rule
    std::vector<std::uint8_t> readsOn;
    std::vector<detail::ScanRule> rules;
    std::vector<detail::ScanState> starts;
    std::vector<detail::ScanMode> modeOf; ///< these two are empty if no mode is folded
    std::vector<std::uint8_t> isFolded;
    std::vector<detail::ScanRuleNumber> endRuleOf; ///< empty if there is no `end` rule
    std::vector<std::int8_t> nestingOf;            ///< empty if there is no layout

    std::vector<std::uint32_t> contextColumnOf; ///< these three are empty if no cut is searched for
    std::vector<detail::ScanState> contextTransitions;
    std::vector<std::uint8_t> contextAccepts;

    std::vector<KindInfo> kinds;
    std::vector<const char*> modeNames;
    std::vector<detail::KindOutput> outputs;
    ReplacementArrays replacements;

    /// Points into the arrays above.
    detail::ScanTables tables;

private:
    void addRule(const Rule& rule, const Cut& cut);
    void addRules(const Spec& spec, const Automata& automata);
    PackedTables pack(const Spec& spec, const Dfa& dfa);
    void addStates(const Spec& spec, const Dfa& dfa);
    void addContexts(const Dfa& contexts);
    void addKinds(const Spec& spec);
    void addLayout(const Layout& layout);
    void markUnscannedKinds();
    std::string_view kept(std::string text) { return texts_.emplace_back(std::move(text)); }

    std::vector<std::uint16_t> narrowTransitions_;
    std::deque<std::string> texts_;
};

} // namespace cibolo::lexgen
