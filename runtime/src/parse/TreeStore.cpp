#include "TreeStore.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <stdexcept>

namespace cibolo::detail {

TreeStore::TreeStore(const ParseTables& parseTables) : TreeNodes{parseTables} {
    if (std::max(tables.terminalCount, tables.ruleCount) >= 1U << TreeNode::numberBits)
        throw std::length_error("the grammar has too many rules for a Tree");
}

TreeStore::~TreeStore() {
    std::free(all);
}

void TreeStore::grow(std::size_t more) {
    const std::size_t capacity = 2 * capacity_ + more + 64;
    if (capacity > SIZE_MAX / sizeof(TreeNode)) throw std::bad_alloc();
    void* const grown = std::realloc(all, capacity * sizeof(TreeNode));
    if (!grown) throw std::bad_alloc();
    all = static_cast<TreeNode*>(grown);
    capacity_ = capacity;
}

TextStore::Label TreeStore::label(const TreeNode& node) const {
    const std::lock_guard<std::mutex> lock(counting_);
    return texts.label(node.start);
}

} // namespace cibolo::detail
