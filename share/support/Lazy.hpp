#pragma once

#include <functional>
#include <optional>

namespace cibolo {

/// A value that is worked out when it is first asked for, as `value()`.
template <class T>
class Lazy {
public:
    explicit Lazy(std::function<T()> make) : make_(std::move(make)) {}
    Lazy(const Lazy&) = delete; // `make` refers to the object that holds this

    T& operator()() const {
        if (!value_) value_.emplace(make_());
        return *value_;
    }

private:
    std::function<T()> make_;
    mutable std::optional<T> value_;
};

} // namespace cibolo
