// What generated actions call, so that a mistake in a grammar's C++ does not pass in silence.
#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>

namespace cibolo::detail {

template <class Type, class = void>
inline constexpr bool hasBegin = false;
template <class Type>
inline constexpr bool hasBegin<Type, std::void_t<decltype(std::declval<Type&>().begin())>> = true;

template <class Type, class = void>
inline constexpr bool hasResize = false;
template <class Type>
inline constexpr bool hasResize<Type, std::void_t<decltype(std::declval<Type&>().resize(0))>> = true;

/// Whether a cast would take the value for the size of a container: std::vector<int>(7) is seven zeros.
template <class From, class To>
inline constexpr bool isTakenForSize =
    std::is_convertible_v<From, std::size_t> && !std::is_convertible_v<From, To> && (hasBegin<To> || hasResize<To>);

/// The value of an empty alternative. `Node*()` would be no C++.
template <class Type>
Type emptyValue() {
    return Type();
}

/// The value of an alternative that has no action. The last argument is std::is_convertible<From, To>.
template <class To, class From>
To handOn(From& value, std::true_type /*isImplicit*/) {
    return static_cast<To>(std::move(value));
}

/// "Deprecated" is the only warning that standard C++ lets a library give. It points at the grammar's line.
template <class To, class From>
[[deprecated("this alternative has no action, and its value does not convert implicitly to the type of the left side; "
             "if the cast is meant, write it in an action")]] To
handOn(From& value, std::false_type /*isImplicit*/) {
    return static_cast<To>(std::move(value));
}

/// Throws std::logic_error. `rule` says which action ended without returning a value.
[[noreturn]] void failToReturn(const char* rule);

} // namespace cibolo::detail
