// The LR parser's loop (Aho, Lam, Sethi and Ullman, algorithm 4.44): look up ACTION[state, lookahead], and shift,
// reduce, accept or report an error. parsegen/lr/Recognition.cpp has it in its plain form. This one differs for speed:
//
// - It is a template, so that a grammar's tables and actions are compiled into it.
// - States and values share one stack. The top state is in a variable, and each slot holds the state below it.
// - A state that can only reduce has no row in the table, so a shift or goto that leads there reduces at once.
// - Tokens come in arrays. One ends with a pending terminal, which has no action, so no step need test for the end.
#pragma once

#include "ParseControl.hpp"

#if defined(__GNUC__)
#define CIBOLO_RARELY(condition) __builtin_expect(static_cast<bool>(condition), 0)
#else
#define CIBOLO_RARELY(condition) (condition)
#endif

namespace cibolo::detail {

/// Where an LR parse stands. It is passed by value, so that the loop can keep it in registers.
struct LrCursor {
    const InputToken* token; ///< the lookahead; null once the parse has failed
    void* top;               ///< the first free slot
    void* limit;
    void* shiftedTop; ///< `top` and `state` as the last shift left them
    std::uint32_t state;
    std::uint32_t shiftedState;
};

/// What the loop seldom needs.
class LrRarePaths {
public:
    explicit LrRarePaths(ParseControl& control);
    ~LrRarePaths();

    LrCursor start();
    const InputToken* moreTokens(const InputToken* pending);
    LrCursor growStack(LrCursor cursor);
    LrCursor recover(LrCursor cursor);
    /// After an action has given up this rule.
    LrCursor recoverFrom(RuleNumber rule, LrCursor cursor);
    /// Before an empty rule reuses a slot that was on the stack at the last shift.
    void remember(void* slot, const InputToken* token);

private:
    struct Overwritten {
        std::size_t height;
        std::uint32_t below;
    };

    LrCursor cursorAt(const InputToken* token, std::size_t height, std::uint32_t state) const;
    std::optional<LrCursor> useErrorRule(const LrCursor& cursor, std::size_t stacksToTry = SIZE_MAX);
    LrCursor repair(const LrCursor& cursor);
    void exchangeOverwritten();

    ParseControl& control_;
    std::vector<Overwritten> overwritten_;
    const InputToken* overwrittenAt_ = nullptr;
};

template <class Slot>
void pushSlot(LrCursor& cursor) {
    Slot* const slot = static_cast<Slot*>(cursor.top);
    slot->head.start = cursor.token->text;
    slot->head.below = cursor.state;
    cursor.top = slot + 1;
}

/// Pushes the lookahead, and moves on to the next token.
template <class Reducer>
inline void shiftTo(std::uint32_t target, Reducer& reducer, ParseControl& control, LrCursor& cursor) {
    using Slot = typename Reducer::Slot;
    Slot* const slot = static_cast<Slot*>(cursor.top);
    if (reducer.tables().keepsSpans) control.spans().shifted(slot, *cursor.token);
    slot->head.terminal = cursor.token->terminal;
    slot->put(std::size_t{cursor.token->length});
    pushSlot<Slot>(cursor);
    ++cursor.token;
    cursor.state = target;
    cursor.shiftedTop = cursor.top;
    cursor.shiftedState = target;
    if constexpr (Reducer::observes) reducer.took(slot->head.terminal, target);
}

/// An empty rule has no slot of its own to leave its value in, so it is given one.
template <class Reducer>
void pushEmpty(const Reducer& reducer, ParseControl& control, LrRarePaths& rare, LrCursor& cursor) {
    if (cursor.top < cursor.shiftedTop) rare.remember(cursor.top, cursor.token);
    if (reducer.tables().keepsSpans) control.spans().pushedEmpty(cursor.top, cursor.token->text);
    pushSlot<typename Reducer::Slot>(cursor);
}

struct LrAction {
    enum class Kind { Shift, ShiftAndReduce, Reduce, ReduceEmpty, Accept, Error, NeedsTokens, NeedsStack };
    Kind kind;
    std::uint32_t target = 0; ///< of a shift
    RuleNumber rule = 0;      ///< of a reduction
};

/// ACTION[state, lookahead], unpacked as ParseTables describes. Once inlined, the LrAction itself costs nothing.
template <class Reducer>
LrAction nextAction(const Reducer& reducer, const LrCursor& cursor) {
    using Kind = LrAction::Kind;
    const ParseTables& tables = reducer.tables();
    const TerminalNumber terminal = cursor.token->terminal;
    bool hasAction = tables.has(cursor.state, terminal);
    if constexpr (Reducer::observes) hasAction = hasAction && !reducer.isStuck();
    if (CIBOLO_RARELY(!hasAction)) return {terminal == tables.pendingTerminal() ? Kind::NeedsTokens : Kind::Error};

    const std::uint32_t entry = tables.at(cursor.state, terminal);
    if (entry < tables.firstReduce()) {
        if (CIBOLO_RARELY(cursor.top == cursor.limit)) return {Kind::NeedsStack};
        if (entry < tables.firstFused()) return {Kind::Shift, entry};
        return {Kind::ShiftAndReduce, entry, entry - tables.firstFused()};
    }
    if (!CIBOLO_RARELY(entry >= tables.firstEmpty())) return {Kind::Reduce, 0, entry - tables.firstReduce()};
    if (entry == tables.firstEmpty()) return {Kind::Accept};
    if (cursor.top == cursor.limit) return {Kind::NeedsStack};
    return {Kind::ReduceEmpty, 0, entry - tables.firstEmpty()};
}

/// Pops the right side, runs the action, and goes to GOTO[the state uncovered, the left side].
template <class Reducer>
void reduceBy(RuleNumber rule, Reducer& reducer, ParseControl& control, LrRarePaths& rare, LrCursor& cursor) {
    using Slot = typename Reducer::Slot;
    const ParseTables& tables = reducer.tables();
    do {
        ActionGuard guard(control, cursor.token);
        const Reduced<Slot> reduced = reducer.reduce(rule, static_cast<Slot*>(cursor.top));
        guard.returned();
        if (tables.keepsSpans && !reduced.slot) {
            cursor = rare.recoverFrom(rule, cursor);
            return;
        }
        if (tables.keepsSpans) control.spans().reduced(reduced.slot, static_cast<Slot*>(cursor.top) - 1);
        cursor.top = reduced.slot + 1;
        cursor.state = tables.at(reduced.slot->head.below, tables.gotoColumn(reduced.left));
        if constexpr (Reducer::observes) reducer.applied(rule, cursor.state);
        rule = cursor.state - tables.firstFused();
    } while (cursor.state >= tables.firstFused()); // the new state can only reduce
}

/// Gives true if the parse reached the end, with the start symbol's value in the first slot.
///
/// `Reducer` has `Slot`, `tables()`, `reduce` (see Reduced) and `observes`. If it observes, it is told of each shift
/// by `took(terminal, state)` and of each reduction by `applied(rule, state)`, and `isStuck()` ends a parse that loops.
template <class Reducer>
bool driveLr(ParseControl& control, Reducer reducer) {
    using Kind = LrAction::Kind;
    LrRarePaths rare(control);
    LrCursor cursor = rare.start();
    for (;;) {
        const LrAction action = nextAction(reducer, cursor);
        switch (action.kind) {
        case Kind::Shift: shiftTo(action.target, reducer, control, cursor); break;

        case Kind::ShiftAndReduce:
        case Kind::ReduceEmpty:
        case Kind::Reduce:
            // One call for all three, so that the grammar's actions are compiled in only once.
            if (action.kind == Kind::ShiftAndReduce) shiftTo(action.target, reducer, control, cursor);
            if (action.kind == Kind::ReduceEmpty) pushEmpty(reducer, control, rare, cursor);
            reduceBy(action.rule, reducer, control, rare, cursor);
            if (reducer.tables().keepsSpans && !cursor.token) return false;
            break;

        case Kind::Accept: return true;

        case Kind::Error:
            cursor = rare.recover(cursor);
            if (!cursor.token) return false;
            break;

        case Kind::NeedsTokens: cursor.token = rare.moreTokens(cursor.token); break;

        case Kind::NeedsStack:
            cursor = rare.growStack(cursor);
            if (!cursor.token) return false;
            break;
        }
    }
}

} // namespace cibolo::detail
