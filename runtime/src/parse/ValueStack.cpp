#include "cibolo/detail/ValueStack.hpp"

#include <algorithm>
#include <cstring>

namespace cibolo::detail {

ValueStack::ValueStack(SlotLayout layout, std::size_t capacity)
    : layout_(layout), capacity_(capacity),
      memory_(static_cast<unsigned char*>(::operator new(layout.size* capacity, std::align_val_t(layout.alignment)))) {
    for (std::size_t height = 0; height < capacity; ++height) ::new (slot(height)) SlotHead{};
}

ValueStack::~ValueStack() {
    for (std::size_t height = capacity_; height > 0; --height) clear(height - 1);
    ::operator delete(memory_, std::align_val_t(layout_.alignment));
}

bool ValueStack::grow(std::size_t most) {
    if (capacity_ >= most) return false;
    // If a move throws, each of the two stacks destroys the values that it then holds.
    ValueStack larger(layout_, std::min(most, 2 * capacity_));
    for (std::size_t height = 0; height < capacity_; ++height) moveTo(height, larger, height);
    std::swap(memory_, larger.memory_);
    std::swap(capacity_, larger.capacity_);
    return true;
}

void ValueStack::clear(std::size_t height) {
    if (const ValueType* const type = std::exchange(slot(height)->owned, nullptr)) type->destroy(value(height));
}

void ValueStack::moveTo(std::size_t from, ValueStack& other, std::size_t to) {
    if (const ValueType* const type = slot(from)->owned)
        type->move(value(from), other.value(to));
    else
        std::memcpy(other.value(to), value(from), layout_.size - layout_.valueOffset);
    *other.slot(to) = *slot(from);
    clear(from);
}

} // namespace cibolo::detail
