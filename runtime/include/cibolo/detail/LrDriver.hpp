// The LR parser's loop. It is a template so that a grammar's tables and actions are compiled into it.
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
    explicit LrRarePaths(ParseControl& control) : control_(control) {}

    LrCursor start();
    const InputToken* moreTokens(const InputToken* pending);
    LrCursor growStack(LrCursor cursor);
    LrCursor recover(LrCursor cursor);
    /// Before an empty rule reuses a slot that was on the stack at the last shift.
    void remember(void* slot, const InputToken* token);

private:
    struct Overwritten {
        std::size_t height;
        std::uint32_t below;
    };

    LrCursor cursorAt(const InputToken* token, std::size_t height, std::uint32_t state) const;
    std::optional<LrCursor> useErrorRule(const LrCursor& cursor);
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

template <class Slot>
void shiftToken(LrCursor& cursor, std::uint32_t target) {
    Slot* const slot = static_cast<Slot*>(cursor.top);
    slot->head.terminal = cursor.token->terminal;
    slot->put(std::size_t{cursor.token->length});
    pushSlot<Slot>(cursor);
    ++cursor.token;
    cursor.shiftedTop = cursor.top;
    cursor.shiftedState = cursor.state = target;
}

/// Gives true if the parse reached the end, with the start symbol's value in the first slot.
///
/// `Reducer` has `Slot`, `tables()`, `reduce` (see Reduced) and `observes`. If it observes, it is told of each shift
/// by `took(terminal, state)` and of each reduction by `applied(rule, state)`, and `isStuck()` ends a parse that loops.
template <class Reducer>
bool driveLr(ParseControl& control, Reducer reducer) {
    using Slot = typename Reducer::Slot;
    const ParseTables& tables = reducer.tables();
    LrRarePaths rare(control);
    LrCursor cursor = rare.start();
    for (;;) {
        const TerminalNumber terminal = cursor.token->terminal;
        bool hasAction = tables.has(cursor.state, terminal);
        if constexpr (Reducer::observes) hasAction = hasAction && !reducer.isStuck();
        if (CIBOLO_RARELY(!hasAction)) {
            if (terminal == tables.pendingTerminal())
                cursor.token = rare.moreTokens(cursor.token);
            else if (cursor = rare.recover(cursor); !cursor.token)
                return false;
            continue;
        }

        const std::uint32_t action = tables.at(cursor.state, terminal);
        RuleNumber rule = 0;
        if (action < tables.firstReduce() && !CIBOLO_RARELY(cursor.top == cursor.limit)) {
            shiftToken<Slot>(cursor, action);
            if constexpr (Reducer::observes) reducer.took(terminal, action);
            if (action < tables.firstFused()) continue;
            rule = action - tables.firstFused();
        } else if (rule = action - tables.firstReduce(); CIBOLO_RARELY(rule >= tables.ruleCount)) {
            if (action == tables.firstEmpty()) return true;
            if (cursor.top == cursor.limit) {
                if (cursor = rare.growStack(cursor); !cursor.token) return false;
                continue;
            }
            if (cursor.top < cursor.shiftedTop) rare.remember(cursor.top, cursor.token);
            pushSlot<Slot>(cursor);
            rule = action - tables.firstEmpty();
        }

        do {
            ActionGuard guard(control, cursor.token);
            const Reduced<Slot> reduced = reducer.reduce(rule, static_cast<Slot*>(cursor.top));
            guard.returned();
            cursor.top = reduced.slot + 1;
            cursor.state = tables.at(reduced.slot->head.below, tables.gotoColumn(reduced.left));
            if constexpr (Reducer::observes) reducer.applied(rule, cursor.state);
            rule = cursor.state - tables.firstFused();
        } while (cursor.state >= tables.firstFused());
    }
}

} // namespace cibolo::detail
