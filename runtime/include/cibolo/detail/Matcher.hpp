// The plain loop: one longest match at a time. It alone knows of backing up, trailing context and invalid UTF-8.
#pragma once

#include "DeadEnds.hpp"
#include "InputWindow.hpp"
#include "ScanTables.hpp"

#include <memory>
#include <string_view>

namespace cibolo::detail {

/// The text from the start of a token on.
class Lookahead {
public:
    /// A part of the input: a match that needs more of it is cut short.
    explicit Lookahead(std::string_view part) : text_(part) {}
    /// The rest of the input, read as needed.
    Lookahead(InputWindow& input, std::size_t limit) : text_(input.rest()), input_(&input), limit_(limit) {}

    /// Reading more moves it.
    std::string_view text() const { return text_; }
    bool has(std::size_t index) { return index < text_.size() || readMore(); }
    bool isCutShort() const { return cutShort_; }

    /// Throws ScanError if a scan may not run this far.
    void checkLength(std::size_t length) const {
        if (length > limit_) refuse();
    }

private:
    bool readMore();
    [[noreturn]] void refuse() const;

    std::string_view text_;
    InputWindow* input_ = nullptr;
    std::size_t limit_ = SIZE_MAX;
    bool cutShort_ = false;
};

/// Steps until a byte or the text ends the token, and gives the rule of the last state, if it has one. That is nearly
/// always the longest match. The text must not be empty, and the tables must be narrow.
inline Match matchQuickly(const ScanTables& tables, ScanState start, std::string_view text) {
    std::size_t state = tables.step(start, text[0]);
    if (state >= tables.firstStop) return {};
    std::size_t length = 1;
    for (; length < text.size(); ++length) {
        const std::size_t next = tables.step(state, text[length]);
        if (next >= tables.firstMarked) break;
        state = next;
    }
    return {length, static_cast<ScanState>(state), tables.ruleOf[state]};
}

/// The longest match of a token that begins at `offset` in the input, without its trailing context.
/// The text must not be empty.
Match matchCarefully(const ScanTables& tables, ScanState start, Lookahead& ahead, std::uint64_t offset,
                     std::unique_ptr<DeadEnds>& deadEnds);

} // namespace cibolo::detail
