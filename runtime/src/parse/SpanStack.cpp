#include "cibolo/detail/SpanStack.hpp"

namespace cibolo::detail {

SpanStack::SpanStack(const ValueStack& values, const TokenQueue& queue) : values_(values), queue_(queue) {}

void SpanStack::shifted(const void* slot, const InputToken& token) {
    extents_.resize(values_.capacity());
    const std::size_t height = values_.heightOf(slot);
    Extent& extent = extents_[height] = queue_.extent(token);
    // A DEDENT stands at the next line, which is no part of the block that it closes.
    if (extent.begin == extent.end && height > 0) endWith(extent, extents_[height - 1]);
}

void SpanStack::moved(const void* from, const void* to) {
    extents_.resize(values_.capacity());
    at(to) = at(from);
}

SourceSpan SpanStack::of(const void* first, const void* last) const {
    Extent whole = at(first);
    endWith(whole, at(last));
    return queue_.span(whole);
}

SourceSpan SpanStack::before(const void* slot) const {
    const Extent& next = at(slot);
    return queue_.span({next.begin, next.begin, next.file, next.file});
}

SourceSpan SpanStack::after(const void* slot) const {
    const Extent& last = at(slot);
    return queue_.span({last.end, last.end, last.endFile, last.endFile});
}

} // namespace cibolo::detail
