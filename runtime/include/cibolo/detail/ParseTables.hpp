// A grammar as the drivers read it: constants in generated code, and built in memory for `parsegen --run`.
#pragma once

#include "../Lexeme.hpp"

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace cibolo::detail {

struct TerminalInfo {
    enum class Kind {
        Named,
        Literal,
        Unscanned, ///< takes no token by name: the end of input, `error`, and any terminal that no rule uses
    };

    std::string_view name;  ///< without brackets or quotes
    std::string_view label; ///< for messages
    Kind kind = Kind::Named;
};

struct NonterminalInfo {
    const char* name = "";
    bool isHelper = false; ///< stands for a list, option or group; a tree shows its children in its place
};

/// A nonterminal that %name has given words, such as "an expression".
struct PhraseInfo {
    std::string_view label;
    std::uint32_t key = 0;  ///< LR: its number; LL: its row
    std::string_view first; ///< FIRST, as a '1' or a '0' for each terminal
};

struct RuleInfo {
    NonterminalNumber left = 0;
    std::uint32_t length = 0;
};

/// An array of either width. Where the tables are constants, the choice is made at compile time.
class TableNumbers {
public:
    constexpr TableNumbers() = default;
    constexpr TableNumbers(const std::uint16_t* numbers) : narrow_(numbers), isNarrow_(true) {}
    constexpr TableNumbers(const std::uint32_t* numbers) : wide_(numbers) {}

    constexpr std::uint32_t operator[](std::size_t index) const { return isNarrow_ ? narrow_[index] : wide_[index]; }

private:
    const std::uint16_t* narrow_ = nullptr;
    const std::uint32_t* wide_ = nullptr;
    bool isNarrow_ = false;
};

/// A row is named by the place where it starts in `entries`. It has an entry for a column exactly if
/// check[row + column] == column.
///
/// LR: a row is a state, and an entry is
///     a row                    shift (or goto) that state
///     firstFused() + rule      shift (or goto) a state that does nothing but reduce by the rule, and so has no row
///     firstReduce() + rule     reduce
///     firstEmpty() + rule      reduce by an empty rule; rule 0 accepts
///
/// LL: a row is a nonterminal, and an entry is the place in `bodies` of a rule of the transformed grammar: its number,
/// its length, and then its parts, last first. A part is
///     a terminal                                       match it
///     firstCall() + row                                expand that nonterminal
///     firstCompletion() + depth * ruleCount + rule     reduce by a rule as written, below `depth` values
struct ParseTables {
    enum class Method { Lr, Ll };

    Method method = Method::Lr;
    const TerminalInfo* terminals = nullptr;
    std::uint32_t terminalCount = 0;
    TerminalNumber errorTerminal = 0; ///< 0 where the grammar has none
    const NonterminalInfo* nonterminals = nullptr;
    const RuleInfo* rules = nullptr;
    std::uint32_t ruleCount = 0;
    TableNumbers entries;
    TableNumbers check;
    std::uint32_t size = 0; ///< of `entries`
    std::uint32_t startRow = 0;
    /// A stack that grows by more than this with no token taken will grow for ever, as a conflict can make it.
    std::uint32_t growthLimit = 0;
    TableNumbers bodies;
    const PhraseInfo* phrases = nullptr; ///< those that more terminals can start come first
    std::uint32_t phraseCount = 0;
    /// Whether actions need to know where symbols end, or may give up their rule.
    bool keepsSpans = false;

    /// Two columns that are empty in every row: a token that is no terminal, and one that is not yet scanned.
    constexpr TerminalNumber unknownTerminal() const { return terminalCount; }
    constexpr TerminalNumber pendingTerminal() const { return terminalCount + 1; }
    /// Holds the state's number in the textbook's table, in LR tables that are made for tracing.
    constexpr std::uint32_t stateColumn() const { return terminalCount + 2; }
    constexpr std::uint32_t gotoColumn(NonterminalNumber left) const { return terminalCount + 3 + left; }

    constexpr bool has(std::size_t row, std::uint32_t column) const { return check[row + column] == column; }
    constexpr std::uint32_t at(std::size_t row, std::uint32_t column) const { return entries[row + column]; }

    constexpr std::uint32_t firstFused() const { return size; }
    constexpr std::uint32_t firstReduce() const { return size + ruleCount; }
    constexpr std::uint32_t firstEmpty() const { return size + 2 * ruleCount; }

    constexpr std::uint32_t firstCall() const { return terminalCount; }
    constexpr std::uint32_t firstCompletion() const { return terminalCount + size; }
};

} // namespace cibolo::detail
