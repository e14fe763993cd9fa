// Sorts the numbers below a bound by which of several sets they are in.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace cibolo::lexgen {

/// Two elements end in the same group just if they were added to the same sets. The time is linear in the sets' sizes.
class Refinement {
public:
    using Group = std::uint32_t;
    /// The group of the elements that are in no set.
    static constexpr Group none = 0;

    void reset(std::size_t elementCount) {
        groupOf_.assign(elementCount, none);
        successor_.assign(1, none);
    }

    void beginSet() { firstNewGroup_ = static_cast<Group>(successor_.size()); }

    /// At most once for each element and set.
    void add(std::size_t element) {
        const Group old = groupOf_[element];
        if (successor_[old] < firstNewGroup_) {
            successor_[old] = static_cast<Group>(successor_.size());
            successor_.push_back(none);
        }
        groupOf_[element] = successor_[old];
    }

    /// Numbers the groups from 1, in the order of their first elements, and gives their count.
    std::size_t finish() {
        successor_.assign(successor_.size(), none);
        Group count = 0;
        for (Group& group : groupOf_) {
            if (group != none && successor_[group] == none) successor_[group] = ++count;
            group = successor_[group];
        }
        return count;
    }

    Group groupOf(std::size_t element) const { return groupOf_[element]; }

private:
    std::vector<Group> groupOf_;
    std::vector<Group> successor_; ///< by group: where its members in the current set have gone
    Group firstNewGroup_ = 1;
};

} // namespace cibolo::lexgen
