// From the text of flex patterns to regular expressions.
#pragma once

#include "lexgen/flex/read/FlexCharacters.hpp"
#include "lexgen/flex/read/PatternText.hpp"

#include <map>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace cibolo::lexgen {

/// An operator-precedence reader with a stack of its own, so that nesting costs no recursion.
class PatternReader {
public:
    explicit PatternReader(FlexReading& reading);

    /// Reads the pattern at the reading's cursor into a rule's `pattern`, `context` and `atLineStart`.
    /// Throws FlexFault and LimitExceeded.
    Rule read();

private:
    /// What `(?isx:` sets.
    struct Flags {
        bool caseless = false;
        bool dotMatchesNewline = false;
        bool extended = false;

        auto key() const { return std::tuple(caseless, dotMatchesNewline, extended); }
        bool operator<(const Flags& other) const { return key() < other.key(); }
    };

    /// So far a group reads `choices | sequence last`; a postfix operator applies to `last`.
    struct Group {
        Span open;
        Flags flags;
        const FlexDefinition* definition = nullptr; ///< the one whose implied parenthesis opened it
        std::optional<RegexId> choices;
        std::optional<RegexId> sequence;
        std::optional<RegexId> last;
    };

    FlexCursor& cursor() { return text_.cursor(); }
    LetterCase letterCase() const { return groups_.back().flags.caseless ? LetterCase::Ignored : LetterCase::Exact; }

    bool skipLayout();
    void readItem();
    void readLiteral();
    void readString();
    void readCaret();
    void readDollar();
    void readBrace();
    void readCount(std::size_t open);
    void readOpening();
    void useDefinition(std::string_view name, Span use);
    void leaveDefinition();
    void startContext(Span at);

    void append(RegexId item);
    void joinLast();
    RegexId& operandOf(Span postfix);
    void endAlternative(Span at);
    void openGroup(Group group);
    RegexId closeGroup(Span at);

    FlexReading& reading_;
    RegexPool& regexes_;
    PatternText text_;
    std::map<std::pair<const FlexDefinition*, Flags>, RegexId> readDefinitions_;

    std::vector<Group> groups_; ///< the outermost is the pattern itself
    std::optional<RegexId> beforeContext_;
    bool atLineStart_ = false;
};

} // namespace cibolo::lexgen
