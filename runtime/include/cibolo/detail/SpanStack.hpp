// Where each symbol on the parser's stack begins and ends. Only a parser whose actions ask for that keeps one.
#pragma once

#include "TokenQueue.hpp"

namespace cibolo::detail {

/// It has an extent for each slot of the value stack, and is told of each move. An empty symbol begins at the next
/// token but ends with the one before, so a rule always reaches from its first slot's beginning to its last slot's end.
class SpanStack {
public:
    SpanStack(const ValueStack& values, const TokenQueue& queue);

    void shifted(const void* slot, const InputToken& token);
    void pushedEmpty(const void* slot, const char* nextToken) { shifted(slot, {nextToken, 0, 0}); }
    void reduced(const void* first, const void* last) { endWith(at(first), at(last)); }
    void moved(const void* from, const void* to);

    SourceSpan of(const void* first, const void* last) const;
    /// For an absent symbol that has no slot of its own.
    SourceSpan before(const void* slot) const;
    SourceSpan after(const void* slot) const;

private:
    static void endWith(Extent& extent, const Extent& last) {
        extent.end = last.end;
        extent.endFile = last.endFile;
    }
    Extent& at(const void* slot) { return extents_[values_.heightOf(slot)]; }
    const Extent& at(const void* slot) const { return extents_[values_.heightOf(slot)]; }

    const ValueStack& values_;
    const TokenQueue& queue_;
    std::vector<Extent> extents_; ///< by height
};

} // namespace cibolo::detail
