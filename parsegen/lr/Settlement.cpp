#include "parsegen/lr/Settlement.hpp"

namespace cibolo::parsegen {
namespace {

using Reason = Overruled::Reason;

/// What precedence says of a shift and a reduction.
struct Ruling {
    bool shiftLoses = false;
    bool ruleLoses = false;
    Reason reason = Reason::LowerPrecedence;
};

Ruling weigh(const std::optional<Precedence>& terminal, const std::optional<Precedence>& rule) {
    if (!terminal || !rule) return {};
    if (terminal->level != rule->level)
        return {.shiftLoses = terminal->level < rule->level, .ruleLoses = rule->level < terminal->level};
    switch (terminal->associativity) {
    case Associativity::Left: return {.shiftLoses = true, .reason = Reason::LeftAssociative};
    case Associativity::Right: return {.ruleLoses = true, .reason = Reason::RightAssociative};
    case Associativity::Nonassociative:
        return {.shiftLoses = true, .ruleLoses = true, .reason = Reason::Nonassociative};
    case Associativity::Unspecified: break;
    }
    return {};
}

} // namespace

// Each reduction in turn is weighed against the shift, for as long as that stands. Of what is left, an error that
// %nonassoc asked for wins, then the shift, then the earliest rule.
Settlement settle(const Grammar& grammar, const Conflict& cell) {
    Settlement settled{{}, {cell.state, cell.terminal, cell.shifts, {}}, {}};
    Conflict& left = settled.unsettled;
    bool forbidden = false;
    for (const RuleId rule : cell.rules) {
        const Ruling ruling =
            left.shifts ? weigh(grammar.terminals[cell.terminal].precedence, grammar.rules[rule].precedence) : Ruling{};
        if (ruling.shiftLoses) {
            left.shifts = false;
            forbidden = ruling.ruleLoses;
            settled.overruled.push_back({cell.terminal, std::nullopt, rule, ruling.reason});
        }
        if (ruling.ruleLoses)
            settled.overruled.push_back({cell.terminal, rule, std::nullopt, ruling.reason});
        else
            left.rules.push_back(rule);
    }

    if (forbidden || left.shifts) {
        settled.winner.kind = forbidden ? Action::Kind::Forbidden : Action::Kind::Shift;
        const Reason reason = forbidden ? Reason::Nonassociative : Reason::ShiftPreferred;
        for (const RuleId rule : left.rules) settled.overruled.push_back({cell.terminal, rule, std::nullopt, reason});
    } else if (!left.rules.empty()) {
        settled.winner = {.kind = Action::Kind::Reduce, .rule = left.rules.front()};
        for (std::size_t later = 1; later < left.rules.size(); ++later)
            settled.overruled.push_back({cell.terminal, left.rules[later], left.rules.front(), Reason::EarlierRule});
    }
    return settled;
}

std::vector<Conflict> contestedCells(const Grammar& grammar, const Automaton& automaton, StateId id) {
    const State& state = automaton.states[id];
    if (state.reductions.empty()) return {};
    TerminalSet shifted(grammar.terminals.size());
    for (const Shift& shift : state.shifts) shifted.insert(shift.terminal);
    if (id == automaton.acceptingState) shifted.insert(endMarker);

    TerminalSet taken = shifted;
    TerminalSet contested(grammar.terminals.size());
    for (const Reduction& reduction : state.reductions) {
        TerminalSet again = reduction.lookahead;
        again &= taken;
        contested |= again;
        taken |= reduction.lookahead;
    }
    std::vector<Conflict> cells;
    for (const TerminalId terminal : contested) {
        cells.push_back({id, terminal, shifted.contains(terminal), {}});
        for (const Reduction& reduction : state.reductions)
            if (reduction.lookahead.contains(terminal)) cells.back().rules.push_back(reduction.rule);
    }
    return cells;
}

} // namespace cibolo::parsegen
