// The transitions of a state on terminals. In a large grammar they are most of the automaton, and many states have the
// same ones (every keyword that can be a name), so equal lists are stored once.
#pragma once

#include "parsegen/grammar/Symbol.hpp"

#include <cstddef>
#include <memory>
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
    explicit Shifts(const std::vector<Shift>& list) : list_(std::make_shared<const std::vector<Shift>>(list)) {}

    const Shift* begin() const { return list_ ? list_->data() : nullptr; }
    const Shift* end() const { return begin() + size(); }
    std::size_t size() const { return list_ ? list_->size() : 0; }
    bool empty() const { return size() == 0; }
    std::vector<Shift> copy() const { return {begin(), end()}; }

private:
    std::shared_ptr<const std::vector<Shift>> list_;
};

class ShiftPool {
public:
    Shifts share(const std::vector<Shift>& list);

private:
    std::unordered_multimap<std::size_t, Shifts> byHash_;
};

} // namespace cibolo::parsegen
