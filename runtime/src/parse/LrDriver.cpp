#include "cibolo/detail/LrDriver.hpp"

#include "Recogniser.hpp"

#include <algorithm>

namespace cibolo::detail {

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
    if (control_.usesErrorRules()) {
        exchangeOverwritten();
        if (const std::optional<LrCursor> resumed = useErrorRule(cursor)) return *resumed;
        exchangeOverwritten();
    }
    control_.findLaterErrors(recogniser, shifted);
    return {};
}

/// Pops to the highest state that takes `error`, if there is one.
std::optional<LrCursor> LrRarePaths::useErrorRule(const LrCursor& cursor) {
    ValueStack& stack = control_.stack();
    const std::size_t height = stack.heightOf(cursor.top);
    Recogniser recogniser(control_.tables(), stack, height);
    for (StackId states = recogniser.push(static_cast<StackId>(height), cursor.state); states != Recogniser::emptyStack;
         states = recogniser.pop(states)) {
        if (!recogniser.takes(states, control_.tables().errorTerminal)) continue;
        const std::size_t kept = recogniser.pop(states);
        for (std::size_t slot = height; slot > kept; --slot) stack.clear(slot - 1);
        return cursorAt(control_.resumeAfterError(recogniser, states), kept, recogniser.top(states));
    }
    return std::nullopt;
}

} // namespace cibolo::detail
