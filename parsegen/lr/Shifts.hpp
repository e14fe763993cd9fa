// The transitions of a state on terminals. In a large grammar they are most of the automaton, and many states have the
// same ones (every keyword that can be a name), so equal long lists are stored once.
#pragma once

#include "parsegen/grammar/Symbol.hpp"

#include <cstddef>
#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

namespace cibolo::parsegen {

using StateId = Index<struct LrStateTag>;

struct Shift {
    TerminalId terminal;
    StateId target;

    bool operator==(const Shift&) const = default;
};

/// A list that cannot change, and whose copies share their memory.
class Shifts {
public:
    Shifts() = default;
    // There is no move, which would leave a view of nothing.
    Shifts(const Shifts&) = default;
    Shifts& operator=(const Shifts&) = default;
    explicit Shifts(std::vector<Shift> list)
        : list_(std::make_shared<const std::vector<Shift>>(std::move(list))), view_(*list_) {}

    const Shift* begin() const { return view_.data(); }
    const Shift* end() const { return begin() + size(); }
    std::size_t size() const { return view_.size(); }
    bool empty() const { return size() == 0; }
    std::vector<Shift> copy() const { return {begin(), end()}; }

    /// Only such a list is worth sharing. Its begin() then names it, so that work on it need be done only once.
    bool isLong() const { return size() >= shortestLong; }
    static constexpr std::size_t shortestLong = 8;

private:
    std::shared_ptr<const std::vector<Shift>> list_;
    std::span<const Shift> view_; ///< of list_, which a reader then need not fetch
};

class ShiftPool {
public:
    Shifts share(const std::vector<Shift>& list);

private:
    std::unordered_multimap<std::size_t, Shifts> byHash_;
};

} // namespace cibolo::parsegen
