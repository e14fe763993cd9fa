#include "cibolo/detail/DeadEnds.hpp"

#include <algorithm>

namespace cibolo::detail {

bool DeadEnds::contains(const Pair& pair) const {
    if (pair.checkpoint - first_ >= states_.size()) return false;
    const std::vector<ScanState>& states = states_[static_cast<std::size_t>(pair.checkpoint - first_)];
    return std::binary_search(states.begin(), states.end(), pair.state);
}

void DeadEnds::forgetBefore(std::uint64_t offset) {
    const std::uint64_t checkpoint = offset / spacing;
    for (; first_ < checkpoint && !states_.empty(); ++first_) states_.pop_front();
    first_ = std::max(first_, checkpoint);
}

void DeadEnds::add(const Pair& pair) {
    if (pair.checkpoint < first_) return; // the scanner has gone back, to scan a little again
    const auto index = static_cast<std::size_t>(pair.checkpoint - first_);
    if (index >= states_.size()) states_.resize(index + 1);
    std::vector<ScanState>& states = states_[index];
    states.insert(std::lower_bound(states.begin(), states.end(), pair.state), pair.state);
}

} // namespace cibolo::detail
