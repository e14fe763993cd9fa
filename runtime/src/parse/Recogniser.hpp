// A parser with no values, which can try tokens on many stacks without harming any.
#pragma once

#include "cibolo/detail/ParseControl.hpp"

#include <vector>

namespace cibolo::detail {

/// Stacks share their lower parts, as the nodes of a tree do; each is named by its top node. One of them at a time is
/// the working stack, whose new entries are kept apart until it is saved.
class Recogniser {
public:
    enum class Answer { Rejected, Taken, Accepted };
    static constexpr StackId emptyStack = 0;

    explicit Recogniser(const ParseTables& tables) : tables_(tables) {}
    /// Stack h, for each h up to `height`, is then the states below the first h slots of an LR parser, read in place.
    Recogniser(const ParseTables& tables, const ValueStack& base, std::size_t height)
        : tables_(tables), base_(&base), baseHeight_(static_cast<StackId>(height)) {}

    const ParseTables& tables() const { return tables_; }
    StackId initialStack();
    StackId push(StackId stack, std::uint32_t entry);
    std::uint32_t top(StackId stack) const;
    StackId pop(StackId stack) const { return stack <= baseHeight_ ? stack - 1 : node(stack).parent; }
    StackId newestStack() const { return baseHeight_ + static_cast<StackId>(nodes_.size()); }
    void forgetStacksAfter(StackId stack);

    void open(StackId stack);
    /// Leaves the working stack as a parser would on taking the terminal. The end of input is Accepted or Rejected.
    Answer feed(TerminalNumber terminal);
    Answer feed(StackId stack, TerminalNumber terminal) {
        open(stack);
        return feed(terminal);
    }
    bool takes(StackId stack, TerminalNumber terminal) { return feed(stack, terminal) != Answer::Rejected; }
    /// Whether the stack takes the terminal, which is in the phrase's FIRST, and that phrase can begin with it.
    bool begins(StackId stack, TerminalNumber terminal, const PhraseInfo& phrase);

    /// Names the working stack.
    StackId save();
    /// Likewise, but may forget every other stack.
    StackId commit();
    /// The working stack is these entries on top of that stack.
    const std::vector<std::uint32_t>& newEntries() const { return newEntries_; }
    StackId underNewEntries() const { return under_; }

    /// Counts every entry taken off a working stack.
    std::size_t work() const { return work_; }

    // The moves of an LL parser on the working stack.

    bool isEmpty() const { return newEntries_.empty() && under_ == emptyStack; }
    std::uint32_t popEntry();
    /// Pushes the rule that is predicted for a nonterminal, and gives its number; 0 if there is none.
    RuleNumber expand(std::uint32_t call, TerminalNumber terminal);
    /// Starts afresh the count by which endless loops are found.
    void noteProgress();

private:
    struct Node {
        StackId parent;
        std::uint32_t entry;
    };

    const Node& node(StackId stack) const { return nodes_[stack - baseHeight_ - 1]; }
    std::uint32_t topEntry() const { return newEntries_.empty() ? top(under_) : newEntries_.back(); }
    void pushEntry(std::uint32_t entry);
    bool loops() const;
    Answer feedLr(TerminalNumber terminal);
    Answer feedLl(TerminalNumber terminal);

    const ParseTables& tables_;
    const ValueStack* base_ = nullptr;
    StackId baseHeight_ = 0;
    std::vector<Node> nodes_;
    StackId under_ = emptyStack;
    std::vector<std::uint32_t> newEntries_;
    std::size_t work_ = 0;
    std::size_t pushes_ = 0;    ///< since the last progress
    std::ptrdiff_t growth_ = 0; ///< likewise
};

/// More moves than a parse can make between two tokens, unless a nonterminal derives itself.
inline std::size_t moveLimit(const ParseTables& tables, std::size_t height) {
    return (height + 1000) * (std::size_t{tables.growthLimit} + tables.ruleCount);
}

} // namespace cibolo::detail
