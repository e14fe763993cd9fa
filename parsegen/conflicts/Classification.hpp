// Which of the textbook's classes a grammar is in, as it is written and with no regard to precedence.
#pragma once

#include "parsegen/lr/ActionTable.hpp"

#include <optional>
#include <vector>

namespace cibolo::parsegen {

/// Two rules of one nonterminal that are both predicted on a terminal.
struct PredictionClash {
    TerminalId terminal;
    RuleId first;
    RuleId second;
};

struct LlVerdict {
    std::optional<PredictionClash> witness;     ///< none: the grammar is LL(1)
    std::optional<NonterminalId> leftRecursive; ///< the first that is, directly or not
};

struct LrVerdict {
    enum class Answer { Yes, No, TooLarge };

    /// The first conflict, with the items that clash and the symbols that lead to its state.
    struct Witness {
        Conflict conflict;
        std::vector<Item> items;
        std::vector<Symbol> prefix;
    };

    LrAlgorithm algorithm = LrAlgorithm::Lr0;
    Answer answer = Answer::Yes;
    std::optional<Witness> witness;
    bool settledByPrecedence = false; ///< the answer is No, but the declarations leave no conflict
};

struct Classification {
    LlVerdict ll1;
    /// LR(0), SLR(1), LALR(1) and LR(1). The last is tested with ielr, which has a conflict exactly if lr1 has.
    std::vector<LrVerdict> lr;
};

Classification classify(const Grammar& grammar, const Limits& limits = {});

} // namespace cibolo::parsegen
