// Random yacc grammars and inputs for them, the same for a seed on every machine.
#pragma once

#include "tests/harness/Dice.hpp"

#include <string>
#include <vector>

namespace cibolo::testing {

/// It has precedence, conflicts, mid-rule actions and error rules, but no way to loop without reading or acting.
/// Its actions use the macros NOTE and SOMETIMES, and its symbols the type that `tag` names. A few nonterminals and
/// mid-rule actions have no value.
class RandomGrammar {
public:
    RandomGrammar(Dice& dice, const std::string& tag, const std::vector<std::string>& surprises);

    const std::string& declarations() const { return declarations_; }
    const std::string& rules() const { return rulesText_; }
    /// Its tokens as C expressions, between commas; `scope` goes before each name.
    std::string tokenCodes(const std::string& scope) const;
    /// A line of letters: `a` for the first token, and so on, two past the last. It may or may not be a sentence.
    /// A long one takes the stack past its first size.
    std::string input(bool isLong);

private:
    struct Part {
        enum class Kind { Token, Nonterminal, Error, Action, ValuelessAction };
        Kind kind;
        std::size_t index = 0;
    };
    using Alternative = std::vector<Part>;

    void makeTokens(const std::string& tag);
    Alternative makeAlternative(std::size_t left);
    void addActions(Alternative& parts, std::size_t left);
    bool hasValue(const Part& part) const;
    std::string action(const Alternative& parts, std::size_t visible, bool givesValue);
    std::string alternativeText(const Alternative& parts, const std::string& tag, bool givesValue);
    std::string sentence(std::size_t freeChoices);

    Dice& dice_;
    std::vector<std::string> surprises_;
    bool layered_; ///< each nonterminal can just rename the next, as levels of operators do
    std::vector<std::string> tokens_;
    std::vector<std::vector<Alternative>> nonterminals_;
    std::vector<bool> isValueless_; ///< by nonterminal
    std::string declarations_;
    std::string rulesText_;
    std::size_t actions_ = 0;
};

} // namespace cibolo::testing
