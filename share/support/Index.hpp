// Indices with a kind, so that a state cannot be used where a rule is meant.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace cibolo {

/// Declare a kind as `using StateId = Index<struct StateTag>;`.
template <class Tag>
class Index {
public:
    constexpr Index() = default;
    constexpr explicit Index(std::size_t value) : value_(static_cast<std::uint32_t>(value)) {}

    constexpr std::uint32_t value() const { return value_; }
    constexpr Index& operator++() {
        ++value_;
        return *this;
    }
    friend constexpr auto operator<=>(const Index&, const Index&) = default;

private:
    std::uint32_t value_ = 0;
};

/// The indices below a bound, for a range-based loop.
template <class Id>
class IndexRange {
public:
    struct Iterator {
        Id id;
        Id operator*() const { return id; }
        void operator++() { ++id; }
        bool operator==(const Iterator&) const = default;
    };

    explicit IndexRange(std::size_t count) : end_(count) {}
    Iterator begin() const { return {Id{}}; }
    Iterator end() const { return {end_}; }

    std::vector<Id> list() const {
        std::vector<Id> ids;
        for (const Id id : *this) ids.push_back(id);
        return ids;
    }

private:
    Id end_;
};

/// A vector that takes only indices of one kind.
template <class Id, class T>
class IndexVector : public std::vector<T> {
    using Base = std::vector<T>;

public:
    using Base::Base;

    typename Base::reference operator[](Id id) { return Base::operator[](id.value()); }
    typename Base::const_reference operator[](Id id) const { return Base::operator[](id.value()); }

    /// Appends a value and gives its index.
    Id add(T value) {
        Base::push_back(std::move(value));
        return Id{Base::size() - 1};
    }
    IndexRange<Id> ids() const { return IndexRange<Id>{Base::size()}; }
};

} // namespace cibolo

template <class Tag>
struct std::hash<cibolo::Index<Tag>> {
    std::size_t operator()(cibolo::Index<Tag> id) const noexcept { return id.value(); }
};
