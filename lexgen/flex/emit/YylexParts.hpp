// The parts of the emitter. Each sets some of the values that share/skeletons/yylex asks for.
#pragma once

#include "lexgen/automaton/Dfa.hpp"
#include "lexgen/flex/read/FlexFile.hpp"
#include "lexgen/tables/PackedTables.hpp"
#include "support/code/Template.hpp"
#include "support/text/Source.hpp"

#include <string>

namespace cibolo::lexgen {

/// What the engine needs to know of a rule, beyond its pattern.
struct RuleTraits {
    bool countsLines = false; ///< yylineno is kept, and the rule can match a newline
    bool isSilent = false;    ///< a match has no effect at all
    bool isJoined = false;    ///< a match is only echoed, so it can be written together with its neighbours
    bool isHeavy = false;     ///< its action has a call or a loop
};

using TraitsByRule = IndexVector<RuleId, RuleTraits>;

TraitsByRule traitsOfRules(const Source& source, const FlexFile& file, const Dfa& dfa);

/// Generated code counts rules from 1, and keeps 0 for none.
inline std::int64_t ruleNumber(RuleId rule) {
    return std::int64_t{rule.value()} + 1;
}

/// All that follows from the options: the kind of scanner, its names and its accessors.
void setInterface(TemplateValues& values, const FlexOptions& options);
/// The user's code, the start conditions and the cases of yylex.
void setCode(TemplateValues& values, const Source& source, const FlexFile& file, const TraitsByRule& traits);
void setTables(TemplateValues& values, const FlexFile& file, const Automata& automata, const TraitsByRule& traits);

enum class TableForm { Whole, Compressed };

/// The next state for each state and byte. Gives the form that it chose.
TableForm setTransitions(TemplateValues& values, const PackedTables& tables, const FlexOptions& options);

/// Whether the scanner has lanes, and in which start conditions it uses them.
void setLanes(TemplateValues& values, const FlexFile& file, const Dfa& dfa, const PackedTables& tables, TableForm form,
              const TraitsByRule& traits);

/// The narrowest unsigned type of C that holds this.
std::string cTypeUpTo(std::size_t highest);

/// The text of lex.backup.
std::string backingUpReport(const Automata& automata);

} // namespace cibolo::lexgen
