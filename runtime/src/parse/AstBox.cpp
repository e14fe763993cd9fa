#include "cibolo/detail/AstBox.hpp"

namespace cibolo::detail {

/// Deleting a box comes back here for each of its children. They only join a list, which the outermost call works off.
void AstBox::removeOwner() {
    // Most boxes have one owner, and it is quicker to see that than to count down.
    const bool isShared = owners_.load(std::memory_order_acquire) > 1;
    if (isShared && owners_.fetch_sub(1, std::memory_order_acq_rel) != 1) return;
    thread_local AstBox* waiting = nullptr;
    thread_local bool isDeleting = false;
    nextToDelete_ = std::exchange(waiting, this);
    if (std::exchange(isDeleting, true)) return;
    while (waiting) delete std::exchange(waiting, waiting->nextToDelete_);
    isDeleting = false;
}

} // namespace cibolo::detail
