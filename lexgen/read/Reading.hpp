// What the readers of cim, sets and definitions have in common.
#pragma once

#include "lexgen/read/Read.hpp"
#include "support/diagnostics/Budget.hpp"
#include "support/text/Cursor.hpp"
#include "support/text/Spelling.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::lexgen {

/// An error that is found before it is known whether, or under which number, to report it.
struct Fault {
    Span span;
    std::string message;
    std::string fix;
};

enum class LetterCase { AsWritten, Any };

/// One file being read into a Spec.
class Reading {
public:
    Reading(const Source& file, const ReadOptions& chosen, Diagnostics& sink);

    const Source& source;
    const ReadOptions& options;
    Diagnostics& diagnostics;
    Spec spec;
    Budget budget{0}; ///< of what the file spells out, so that a huge one is refused before it fills the memory

    Diagnostic& error(Span span, std::string message) { return diagnostics.error(span, std::move(message)); }
    Diagnostic& error(const Fault& fault) { return error(fault.span, fault.message).fix(fault.fix); }

    /// The text at a span, cut short if it is long.
    std::string excerpt(Span span) const;
    /// "unexpected '§' (U+00A7)", with advice for a pasted character.
    Fault unexpectedCharacter(Span span) const;
    /// A character that a byte alphabet lacks, or a surrogate.
    std::optional<Fault> checkInAlphabet(char32_t character, Span span) const;

    /// "did you mean ...?" from a map's keys, until so many errors have been reported that the search would be slow.
    template <class Map>
    std::string suggest(std::string_view name, const Map& known) {
        if (++suggestions_ > 100) return {};
        std::vector<std::string> names;
        names.reserve(known.size());
        for (const auto& entry : known) names.push_back(entry.first);
        return didYouMean(name, names);
    }

    /// Notes a character that is taken literally, in case it is a word processor's stand-in for another.
    void suspect(char32_t character, Span span);
    /// Warns of the invisible suspects, and of all of them if the cursor met pasted syntax.
    void reportSuspects(const Cursor& cursor);

    /// A leaf for each character.
    RegexId text(const std::u32string& characters, LetterCase letterCase);
    /// Characters as the scanner reads them.
    std::string encoded(const std::u32string& characters) const;
    /// The bytes that an expression matches, where it is a short run of single characters.
    std::optional<std::string> literalOf(RegexId regex) const;

private:
    std::size_t suggestions_ = 0;
    std::vector<Span> suspects_;
};

/// The value of a run of digits; it stops growing at `most`.
std::uint64_t numberFrom(std::string_view digits, std::uint64_t most);

} // namespace cibolo::lexgen
