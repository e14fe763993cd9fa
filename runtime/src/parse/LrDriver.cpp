#include "cibolo/detail/LrDriver.hpp"

#include "Recogniser.hpp"

#include <algorithm>

namespace cibolo::detail {

LrRarePaths::LrRarePaths(ParseControl& control) : control_(control) {}

LrRarePaths::~LrRarePaths() = default;

LrCursor LrRarePaths::cursorAt(const InputToken* token, std::size_t height, std::uint32_t state) const {
    const ValueStack& stack = control_.stack();
    return {token, stack.slot(height), stack.slot(stack.capacity()), stack.slot(height), state, state};
}

LrCursor LrRarePaths::start() {
    return cursorAt(control_.firstTokens(), 0, control_.tables().startRow);
}

const InputToken* LrRarePaths::moreTokens(const InputToken* pending) {
    overwrittenAt_ = nullptr;
    return control_.moreTokens(pending);
}

void LrRarePaths::remember(void* slot, const InputToken* token) {
    if (std::exchange(overwrittenAt_, token) != token) overwritten_.clear();
    overwritten_.push_back({control_.stack().heightOf(slot), static_cast<SlotHead*>(slot)->below});
}

/// Goes from the states as they are to the states at the last shift, or back.
void LrRarePaths::exchangeOverwritten() {
    std::reverse(overwritten_.begin(), overwritten_.end());
    for (Overwritten& slot : overwritten_) std::swap(slot.below, control_.stack().slot(slot.height)->below);
}

LrCursor LrRarePaths::growStack(LrCursor cursor) {
    const ValueStack& stack = control_.stack();
    const std::size_t height = stack.heightOf(cursor.top);
    const std::size_t shiftedHeight = stack.heightOf(cursor.shiftedTop);
    if (height > shiftedHeight + control_.tables().growthLimit) return recover(cursor);
    if (!control_.growStack(cursor.token)) return {};
    LrCursor grown = cursorAt(cursor.token, height, cursor.state);
    grown.shiftedTop = stack.slot(shiftedHeight);
    grown.shiftedState = cursor.shiftedState;
    return grown;
}

/// The table may have reduced on a token that cannot follow. What was expected, and what repairs it, is therefore
/// worked out from the states at the last shift.
LrCursor LrRarePaths::recover(LrCursor cursor) {
    if (std::exchange(overwrittenAt_, nullptr) != cursor.token) overwritten_.clear();
    const std::size_t height = control_.stack().heightOf(cursor.shiftedTop);
    Recogniser recogniser(control_.tables(), control_.stack(), height);
    const StackId shifted = recogniser.push(static_cast<StackId>(height), cursor.shiftedState);
    exchangeOverwritten();
    if (!control_.report(cursor.token, recogniser, shifted)) return {};
    exchangeOverwritten();
    if (control_.usesErrorRules())
        if (const std::optional<LrCursor> resumed = useErrorRule(cursor)) return *resumed;
    if (control_.actsAfterRepair()) return repair(cursor);
    exchangeOverwritten();
    control_.findLaterErrors(recogniser, shifted);
    return {};
}

/// The actions that have run cannot be undone, so this repair starts from the states as they are.
LrCursor LrRarePaths::repair(const LrCursor& cursor) {
    const std::size_t height = control_.stack().heightOf(cursor.top);
    Recogniser recogniser(control_.tables(), control_.stack(), height);
    const StackId states = recogniser.push(static_cast<StackId>(height), cursor.state);
    return cursorAt(control_.resumeAfterRepair(recogniser, states), height, cursor.state);
}

LrCursor LrRarePaths::recoverFrom(RuleNumber rule, LrCursor cursor) {
    overwrittenAt_ = nullptr;
    const std::size_t slots = std::max<std::size_t>(control_.tables().rules[rule].length, 1);
    const std::size_t height = control_.stack().heightOf(cursor.top) - slots;
    return useErrorRule(cursor, control_.stacksAfterRejection(cursor.token, height)).value_or(LrCursor{});
}

/// Pops to the highest state that takes `error`, if there is one.
std::optional<LrCursor> LrRarePaths::useErrorRule(const LrCursor& cursor, std::size_t stacksToTry) {
    ValueStack& stack = control_.stack();
    const std::size_t height = stack.heightOf(cursor.top);
    Recogniser recogniser(control_.tables(), stack, height);
    for (StackId states = recogniser.push(static_cast<StackId>(height), cursor.state); states != Recogniser::emptyStack;
         states = recogniser.pop(states)) {
        const std::size_t kept = recogniser.pop(states);
        if (kept >= stacksToTry || !recogniser.takes(states, control_.tables().errorTerminal)) continue;
        for (std::size_t slot = height; slot > kept; --slot) stack.clear(slot - 1);
        return cursorAt(control_.resumeAfterError(recogniser, states, kept), kept, recogniser.top(states));
    }
    return std::nullopt;
}

} // namespace cibolo::detail
