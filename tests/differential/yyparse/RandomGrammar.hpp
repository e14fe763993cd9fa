// Random yacc grammars and inputs for them, the same for a seed on every machine.
#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

namespace cibolo::testing {

class Dice {
public:
    explicit Dice(std::uint32_t seed) : random_(seed) {}

    std::size_t below(std::size_t bound) { return random_() % bound; }
    bool oneIn(std::size_t odds) { return below(odds) == 0; }
    std::string pick(const std::vector<std::string>& choices) { return choices[below(choices.size())]; }

private:
    std::mt19937 random_;
};

/// It has precedence, conflicts, mid-rule actions and error rules, but no way to loop without reading or acting.
/// Its actions use the macros NOTE and SOMETIMES, and its symbols the type that `tag` names.
class RandomGrammar {
public:
    RandomGrammar(Dice& dice, const std::string& tag, const std::vector<std::string>& surprises);

    const std::string& declarations() const { return declarations_; }
    const std::string& rules() const { return rulesText_; }
    /// Its tokens as C expressions, between commas; `scope` goes before each name.
    std::string tokenCodes(const std::string& scope) const;
    /// A line of letters: `a` for the first token, and so on, two past the last. It may or may not be a sentence.
    std::string input();

private:
    struct Part {
        enum class Kind { Token, Nonterminal, Error, Action };
        Kind kind;
        std::size_t index = 0;
    };
    using Alternative = std::vector<Part>;

    void makeTokens(const std::string& tag);
    Alternative makeAlternative(std::size_t left);
    std::string action(const Alternative& parts, std::size_t visible);
    std::string alternativeText(const Alternative& parts, const std::string& tag);
    std::string sentence();

    Dice& dice_;
    std::vector<std::string> surprises_;
    bool layered_; ///< each nonterminal can just rename the next, as levels of operators do
    std::vector<std::string> tokens_;
    std::vector<std::vector<Alternative>> nonterminals_;
    std::string declarations_;
    std::string rulesText_;
    std::size_t actions_ = 0;
};

} // namespace cibolo::testing
