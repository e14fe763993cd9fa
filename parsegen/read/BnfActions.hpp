// Checks the names that an action uses, and finds its marks.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "parsegen/read/Returns.hpp"
#include "support/diagnostics/Budget.hpp"
#include "support/diagnostics/Diagnostics.hpp"

#include <map>

namespace cibolo::parsegen {

inline constexpr WarningKind missingReturnWarning{"missing-return", "an action that can end without giving its value"};
inline constexpr WarningKind valuelessNameWarning{"valueless-name", "a name for a symbol that has no value"};

class ActionChecker {
public:
    /// The nonterminals must have their types before `check` is called.
    ActionChecker(const Grammar& grammar, Budget& words, Diagnostics& diagnostics);

    /// Fills in Semantics::marks.
    void check(Rule& rule);
    /// That no two symbols have one name. `check` does this too.
    void checkDistinctNames(const Semantics& semantics);

private:
    std::optional<Mark> markOf(const Semantics& semantics, std::size_t offset, const std::string& text);
    void checkReturns(const Rule& rule);
    void checkHasValue(const Binding& binding, Symbol symbol);

    const Grammar& grammar_;
    Budget& words_;
    Diagnostics& diagnostics_;
    Calls calls_ = Calls::Return;
    std::map<std::string, std::size_t> places_; ///< of the latest rule's names
};

} // namespace cibolo::parsegen
