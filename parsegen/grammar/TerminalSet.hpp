#pragma once

#include "parsegen/grammar/Symbol.hpp"

#include <boost/dynamic_bitset.hpp>

#include <cstddef>

namespace cibolo::parsegen {

/// A set of one grammar's terminals, which a range-based loop gives in ascending order.
class TerminalSet {
    using Bits = boost::dynamic_bitset<>;

public:
    struct Iterator {
        const Bits* bits;
        std::size_t place;

        TerminalId operator*() const { return TerminalId{place}; }
        void operator++() { place = bits->find_next(place); }
        bool operator==(const Iterator&) const = default;
    };

    TerminalSet() = default;
    explicit TerminalSet(std::size_t terminalCount) : bits_(terminalCount) {}

    bool contains(TerminalId terminal) const { return bits_[terminal.value()]; }
    bool empty() const { return bits_.none(); }
    std::size_t size() const { return bits_.count(); }
    bool intersects(const TerminalSet& other) const { return bits_.intersects(other.bits_); }
    bool includes(const TerminalSet& other) const { return other.bits_.is_subset_of(bits_); }
    Iterator begin() const { return {&bits_, bits_.find_first()}; }
    Iterator end() const { return {&bits_, Bits::npos}; }

    void insert(TerminalId terminal) { bits_[terminal.value()] = true; }
    void erase(TerminalId terminal) { bits_[terminal.value()] = false; }
    void clear() { bits_.reset(); }
    void operator|=(const TerminalSet& other) { bits_ |= other.bits_; }
    void operator&=(const TerminalSet& other) { bits_ &= other.bits_; }
    void operator^=(const TerminalSet& other) { bits_ ^= other.bits_; }
    void operator-=(const TerminalSet& other) { bits_ -= other.bits_; }

    bool operator==(const TerminalSet& other) const { return bits_ == other.bits_; }
    std::size_t hash() const { return hash_value(bits_); }

private:
    Bits bits_;
};

} // namespace cibolo::parsegen
