// The memory of a Tree.
#pragma once

#include "cibolo/SourceSpan.hpp"
#include "cibolo/detail/TextStore.hpp"
#include "cibolo/detail/TreeNodes.hpp"

#include <mutex>
#include <vector>

namespace cibolo::detail {

class TreeStore : public TreeNodes {
public:
    explicit TreeStore(const ParseTables& parseTables);
    TreeStore(const TreeStore&) = delete;
    TreeStore& operator=(const TreeStore&) = delete;
    ~TreeStore();

    std::size_t nodeCount() const { return count_; }
    /// Gives the first of these new nodes. The earlier ones may move.
    TreeNode* addNodes(std::size_t count) {
        if (capacity_ - count_ < count) grow(count);
        count_ += count;
        return all + count_ - count;
    }
    void removeNodes(std::size_t count) { count_ -= count; }

    TextStore::Label label(const TreeNode& node) const;

    TreeNode root{};
    TextStore texts;
    std::vector<FileName> files; ///< by FileNumber
    bool byteMode = false;

private:
    /// With realloc, which moves a large array without touching it. A std::vector would copy it.
    void grow(std::size_t more);

    std::size_t count_ = 0;
    std::size_t capacity_ = 0;
    mutable std::mutex counting_; ///< `texts` remembers the lines that it has counted, and threads may share a tree
};

} // namespace cibolo::detail
