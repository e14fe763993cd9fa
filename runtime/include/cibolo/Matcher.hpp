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

struct Match {
    std::size_t length = 0;
    ScanState state = 0;     ///< the one that accepted; a stop for an error
    ScanRuleNumber rule = 0; ///< none for a character that starts no token
};

/// Steps until the token cannot go on, and gives the rule of that state. That is nearly always the longest match;
/// where it gives no rule, ask matchCarefully. The text must not be empty.
template <class Entry>
Match matchQuickly(const ScanTables& tables, const Entry* transitions, ScanState start, Lookahead& ahead) {
    const std::uint32_t* const columnOf = tables.columnOf;
    const ScanState firstMarked = tables.firstMarked;
    const auto column = [&](char byte) { return transitions + columnOf[static_cast<unsigned char>(byte)]; };
    ScanState state = column(ahead.text()[0])[start];
    if (state >= tables.firstStop) return {};
    std::size_t length = 1;
    do {
        for (const std::string_view text = ahead.text(); length < text.size(); ++length) {
            const ScanState next = column(text[length])[state];
            if (next >= firstMarked) return {length, state, tables.ruleOf[state]};
            state = next;
        }
    } while (tables.readsOn[state] && ahead.has(length));
    return {length, state, tables.ruleAtEndOf ? 0 : tables.ruleOf[state]};
}

/// The longest match of a token that begins at `offset` in the input, without its trailing context.
/// The text must not be empty.
Match matchCarefully(const ScanTables& tables, ScanState start, Lookahead& ahead, std::uint64_t offset,
                     std::unique_ptr<DeadEnds>& deadEnds);

} // namespace cibolo::detail
