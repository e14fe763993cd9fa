// An automaton with its conflicts settled as yacc settles them.
#pragma once

#include "parsegen/lr/Automaton.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace cibolo::parsegen {

struct Action {
    /// Forbidden is an error that %nonassoc asks for, which no default reduction may hide.
    enum class Kind : std::uint8_t { Error, Shift, Reduce, Accept, Forbidden };

    Kind kind = Kind::Error;
    StateId target; ///< of a Shift
    RuleId rule;    ///< of a Reduce

    bool operator==(const Action&) const = default;
};

struct Cell {
    TerminalId terminal;
    Action action;
};

/// The winning actions of a state. No terminal occurs twice.
struct Row {
    std::vector<Shift> shifts;         ///< by terminal
    std::vector<Reduction> reductions; ///< by rule; a lookahead is empty where the rule lost every terminal
    std::vector<TerminalId> forbidden; ///< ascending
    bool accepts = false;              ///< at the end marker
};

/// An action that the automaton offered and the table does not hold.
struct Overruled {
    enum class Reason : std::uint8_t {
        LowerPrecedence,  ///< the other action binds tighter
        LeftAssociative,  ///< a shift, on a tie
        RightAssociative, ///< a reduction, on a tie
        Nonassociative,   ///< both, on a tie; also any other reduction in that cell
        ShiftPreferred,   ///< a reduction, by default: a shift/reduce conflict
        EarlierRule,      ///< a reduction, by default: a reduce/reduce conflict
    };

    TerminalId terminal;
    std::optional<RuleId> rule;  ///< the reduction that lost; none where the shift did
    std::optional<RuleId> rival; ///< the reduction that it was weighed against; none for the shift
    Reason reason = Reason::ShiftPreferred;
};

/// A cell in which precedence left more than one action.
struct Conflict {
    StateId state;
    TerminalId terminal;
    bool shifts = false;       ///< or accepts
    std::vector<RuleId> rules; ///< the reductions, ascending
};

/// As bison counts: a cell is one shift/reduce conflict if it shifts, and a reduce/reduce conflict for each reduction
/// after its first.
struct ConflictCounts {
    std::size_t shiftReduce = 0;
    std::size_t reduceReduce = 0;

    void add(const Conflict& conflict);
    bool operator==(const ConflictCounts&) const = default;
};

/// Rows are worked out on demand from the automaton and the few actions that lost, so the table is never dense.
struct ActionTable {
    Automaton automaton;
    IndexVector<StateId, std::vector<Overruled>> overruled; ///< each by terminal
    std::vector<Conflict> conflicts;                        ///< by state, then terminal

    Row row(StateId state) const;
    /// The cells that are not Error, by terminal.
    std::vector<Cell> cells(StateId state) const;
    Action at(StateId state, TerminalId terminal) const;
    ConflictCounts counts() const;
    /// By rule: whether any cell reduces by it. The start rule counts as reduced.
    IndexVector<RuleId, bool> reducedRules(const Grammar& grammar) const;
};

/// What becomes of states that only overruled shifts lead to. Dropping one drops the transitions into it.
enum class UnreachableStates { Drop, Keep };

struct TableOptions {
    LrAlgorithm algorithm = LrAlgorithm::Slr;
    StateOrder order = StateOrder::Course;
    UnreachableStates unreachable = UnreachableStates::Drop;
};

/// Throws LimitExceeded, which blames a rule.
ActionTable buildActionTable(const Grammar& grammar, const TableOptions& options, const Limits& limits = {});

} // namespace cibolo::parsegen
