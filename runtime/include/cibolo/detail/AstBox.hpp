// The memory of a node of a syntax tree.
#pragma once

#include "AstPrinter.hpp"

#include <atomic>
#include <utility>

namespace cibolo::detail {

/// Counts its owners. std::shared_ptr would do, but that destroying a long chain of them overflows the stack.
class AstBox : public AstPart {
public:
    void addOwner() { owners_.fetch_add(1, std::memory_order_relaxed); }
    /// Deletes the box if that was its last owner.
    void removeOwner();

private:
    std::atomic<std::size_t> owners_{1};
    AstBox* nextToDelete_ = nullptr;
};

template <class Label>
class AstBoxOf final : public AstBox {
public:
    explicit AstBoxOf(Label&& content) : node(std::move(content)) {}

    void describeTo(AstPrinter& printer) const override { describe(printer, node); }

    Label node;
};

} // namespace cibolo::detail
