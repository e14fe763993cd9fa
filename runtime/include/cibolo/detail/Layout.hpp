#pragma once

#include "../Token.hpp"
#include "ScanTables.hpp"

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace cibolo::detail {

class Lookahead;

/// Turns line ends and indentation into tokens, with a stack of the columns of the open blocks.
///
/// The engine shows it each token before taking it. While the answer is a token of the layout, the engine gives that
/// one instead, and asks again.
class Layout {
public:
    static constexpr const char* badDedent = "this line is indented to no earlier level";

    Layout(const LayoutTables& tables, bool byteMode) : tables_(tables), byteMode_(byteMode) {}

    /// Whether a newline would end a line: that has tokens, and no open bracket.
    bool awaitsNewline() const { return now_.lineHasTokens && brackets_ == 0; }
    /// Gives the NEWLINE, if this skipped text ends a line.
    std::optional<BasicToken<KindNumber>> beforeSkipped(std::string_view text);
    /// Gives the INDENT or DEDENT that is due before a token that is not skipped, if there is one.
    std::optional<KindNumber> beforeToken();
    /// Gives the NEWLINE or DEDENT that is due at the end of input, if there is one.
    std::optional<KindNumber> beforeEnd();

    /// Notes that the engine has taken a token. False if it begins a line at the column of no open block.
    bool take(const ScanRule& rule, std::string_view text);

    /// Marks the point that undo() goes back to. At most one token may be given in between.
    void mark();
    /// `rescans` tells whether the text that was skipped since then will be taken again.
    void undo(bool rescans);
    void closeBrackets() { brackets_ = 0; }

private:
    using Column = std::uint64_t; ///< from 0

    struct Block {
        Column column = 0;
        /// The latest wrong column in the block. It counts as right from then on, so that one slip is one error.
        Column excused = 0;
    };

    struct Progress {
        std::size_t depth = 0; ///< the place of the innermost open block in blocks_
        bool lineHasTokens = false;
        Column column = 0; ///< kept only up to a line's first token
    };

    bool isWhiteSpace(std::string_view text) const;
    void advanceColumn(std::string_view text);

    LayoutTables tables_;
    bool byteMode_;
    std::vector<Block> blocks_{Block{}}; ///< a closed block stays until another takes its place, for undo()
    std::uint64_t brackets_ = 0;
    Progress now_;
    Progress marked_;
};

/// Whether the text at hand ends inside a token that has a newline, and will be skipped white space however it goes
/// on. A layout can then end the line, and need not wait for the next one to be typed.
bool endsInsideLineBreak(const ScanTables& tables, ScanState start, Lookahead& ahead);

} // namespace cibolo::detail
