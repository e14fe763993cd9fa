#include "parsegen/lr/Shifts.hpp"

#include <algorithm>

namespace cibolo::parsegen {

Shifts ShiftPool::share(const std::vector<Shift>& list) {
    if (list.empty()) return {};
    if (list.size() < Shifts::shortestLong) return Shifts(list);
    std::size_t hash = 0;
    for (const Shift& shift : list) hash = hash * 1'000'003 + shift.target.value();
    for (auto [known, end] = byHash_.equal_range(hash); known != end; ++known)
        if (std::ranges::equal(known->second, list)) return known->second;
    return byHash_.emplace(hash, Shifts(list))->second;
}

} // namespace cibolo::parsegen
