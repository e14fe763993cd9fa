#pragma once

#include <cstddef>

namespace cibolo::parsegen {

/// Work, counted in steps rather than seconds so that every machine prints the same messages.
class Budget {
public:
    /// Thrown to abandon a search.
    struct Spent {};

    explicit Budget(std::size_t steps) : left_(steps) {}

    std::size_t left() const { return left_; }
    void spend(std::size_t steps = 1) {
        const bool enough = steps <= left_;
        left_ = enough ? left_ - steps : 0;
        if (!enough) throw Spent{};
    }

    /// Runs search(Budget&) on at most `share` of the steps, and gives whether it finished.
    template <class Search>
    bool attempt(std::size_t share, Search search) {
        Budget part(share < left_ ? share : left_);
        left_ -= part.left_;
        try {
            search(part);
        } catch (const Spent&) {
            return false;
        }
        left_ += part.left_;
        return true;
    }

private:
    std::size_t left_;
};

} // namespace cibolo::parsegen
