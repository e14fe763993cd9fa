// The actions of a grammar that has none.
//
// A node waits in its slot of the parser's stack until its parent is made. Then it is copied to the store, beside its
// siblings. A nonterminal's slot is filled as a token's is, with a code for the terminal and an extent for the length,
// so the copying need not tell the two apart.
#include "TreeStore.hpp"
#include "cibolo/Tree.hpp"
#include "cibolo/detail/LlDriver.hpp"
#include "cibolo/detail/LrDriver.hpp"

#include <algorithm>

namespace cibolo::detail {
namespace {

class TreeBuilder {
public:
    using Slot = SlotFor<>;
    static constexpr bool observes = false;

    explicit TreeBuilder(TreeStore& store) : tables_(store.tables), store_(store) {}

    const ParseTables& tables() const { return tables_; }

    Reduced<Slot> reduce(RuleNumber number, Slot* top) {
        const RuleInfo rule = tables_.rules[number];
        Slot* const first = top - std::max<std::uint32_t>(rule.length, 1);
        std::size_t firstChild = store_.nodeCount();
        TreeNode* const children = store_.addNodes(rule.length);
        TreeNode::Code allCodes = 0;
        for (std::size_t place = 0; place < rule.length; ++place) {
            children[place] = nodeIn(first[place]);
            allCodes |= first[place].head.terminal;
        }

        const bool isHelper = tables_.nonterminals[rule.left].isHelper;
        const bool opensHelpers = (allCodes & TreeNode::helperFlag) != 0 && !isHelper;
        TreeNode::Code shape = rule.length + 1;
        if (CIBOLO_RARELY(opensHelpers || shape >= TreeNode::countedShape)) {
            countChildren(store_, rule.length, opensHelpers);
            shape = TreeNode::countedShape;
            ++firstChild;
        }
        first->head.terminal = number | shape << TreeNode::numberBits | (isHelper ? TreeNode::helperFlag : 0);
        first->put(std::size_t{firstChild});
        return {first, rule.left};
    }

    static TreeNode nodeIn(Slot& slot) {
        return TreeNode::of(slot.head.start, slot.as<std::size_t>(), slot.head.terminal);
    }

private:
    /// Replaces the last `count` nodes with a counted run, in which each helper may give way to its children.
    /// A list is opened only once it is complete, so that each of its items is copied once.
    static void countChildren(TreeStore& store, std::size_t count, bool opensHelpers) {
        const std::size_t head = store.nodeCount() - count;
        std::vector<TreeNode> waiting;
        for (std::size_t index = store.nodeCount(); index > head; --index) waiting.push_back(store.all[index - 1]);
        store.removeNodes(count - 1);
        while (!waiting.empty()) {
            const TreeNode node = waiting.back();
            waiting.pop_back();
            if (opensHelpers && node.isHelper()) {
                for (std::size_t place = store.childCount(node); place > 0; --place)
                    waiting.push_back(store.child(node, place - 1));
            } else {
                *store.addNodes(1) = node;
            }
        }
        store.all[head] = TreeNode::of(nullptr, store.nodeCount() - head - 1, 0);
    }

    const ParseTables tables_; ///< a copy, which the compiler can see that nothing changes
    TreeStore& store_;
};

} // namespace

ParseResult<Tree> parseTree(const ParseTables& tables, TokenReader& reader, const ParseOptions& options) {
    using Slot = TreeBuilder::Slot;
    const auto store = std::make_shared<TreeStore>(tables);
    ParseControl control(tables, reader, options, Slot::layout());
    control.queue().copyAllTexts();
    const TreeBuilder builder(*store);
    const bool accepted =
        tables.method == ParseTables::Method::Lr ? driveLr(control, builder) : driveLl(control, builder);
    if (!accepted) return {control.result(), std::nullopt};
    store->root = TreeBuilder::nodeIn(*reinterpret_cast<Slot*>(control.stack().slot(0)));
    store->texts = control.queue().takeTexts();
    store->files = control.queue().files();
    store->byteMode = reader.byteMode();
    return {control.result(), Tree(store)};
}

} // namespace cibolo::detail
