// The parser's stack: a growing array of slots, each of which may hold a value of any movable type.
#pragma once

#include "../Lexeme.hpp"

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <new>
#include <type_traits>
#include <utility>

namespace cibolo::detail {

/// How to handle a value that is more than its bytes.
struct ValueType {
    void (*destroy)(void* value);
    void (*move)(void* from, void* to);
};

template <class T>
inline constexpr ValueType valueTypeOf = {
    [](void* value) { std::launder(static_cast<T*>(value))->~T(); },
    [](void* from, void* to) { ::new (to) T(std::move(*std::launder(static_cast<T*>(from)))); }};

struct SlotHead {
    /// Set exactly while the slot holds such a value, so that the stack can be cleared at any moment.
    const ValueType* owned;
    const char* start; ///< the text of the symbol's first token
    /// The state in which the slot was pushed. A reduction leaves it as it is, so the states at the last shift can
    /// still be read after an error.
    std::uint32_t below;
    TerminalNumber terminal;
};

struct SlotLayout {
    std::size_t size;
    std::size_t alignment;
    std::size_t valueOffset;
};

constexpr std::size_t largestOf(std::initializer_list<std::size_t> numbers) {
    std::size_t largest = 0;
    for (const std::size_t number : numbers) largest = number > largest ? number : largest;
    return largest;
}

/// The value of a terminal's slot is the length of its text.
template <std::size_t valueSize, std::size_t valueAlignment>
struct SlotOfSize {
    SlotHead head;
    alignas(valueAlignment) unsigned char bytes[valueSize];

    static constexpr SlotLayout layout() {
        return {sizeof(SlotOfSize), alignof(SlotOfSize), offsetof(SlotOfSize, bytes)};
    }

    template <class T>
    T& as() {
        return *std::launder(reinterpret_cast<T*>(bytes));
    }

    template <class T>
    void put(T&& value) {
        ::new (static_cast<void*>(bytes)) T(static_cast<T&&>(value));
        if constexpr (!std::is_trivially_copyable_v<T>) head.owned = &valueTypeOf<T>;
    }

    template <class T>
    void drop() {
        if constexpr (!std::is_trivially_copyable_v<T>) {
            head.owned = nullptr;
            as<T>().~T();
        }
    }

    template <class T>
    T take() {
        T value(static_cast<T&&>(as<T>()));
        drop<T>();
        return value;
    }
};

template <class... Values>
using SlotFor = SlotOfSize<largestOf({sizeof(std::size_t), sizeof(Values)...}),
                           largestOf({alignof(std::size_t), alignof(Values)...})>;

/// The drivers keep the height themselves.
class ValueStack {
public:
    ValueStack(SlotLayout layout, std::size_t capacity);
    ValueStack(const ValueStack&) = delete;
    ValueStack& operator=(const ValueStack&) = delete;
    ~ValueStack();

    std::size_t capacity() const { return capacity_; }
    SlotHead* slot(std::size_t height) const { return reinterpret_cast<SlotHead*>(memory_ + height * layout_.size); }
    std::size_t heightOf(const void* slot) const {
        return static_cast<std::size_t>(static_cast<const unsigned char*>(slot) - memory_) / layout_.size;
    }
    void* value(std::size_t height) const { return memory_ + height * layout_.size + layout_.valueOffset; }

    /// Doubles the capacity, up to `most`. Gives false if it is there already.
    bool grow(std::size_t most);
    void clear(std::size_t height);
    /// The slot at `to` must be clear; the one at `from` is clear afterwards.
    void move(std::size_t from, std::size_t to) { moveTo(from, *this, to); }

private:
    void moveTo(std::size_t from, ValueStack& other, std::size_t to);

    SlotLayout layout_;
    std::size_t capacity_;
    unsigned char* memory_;
};

} // namespace cibolo::detail
