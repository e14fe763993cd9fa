// The lines that list a grammar's start symbol, terminals and nonterminals, in several human languages.
#pragma once

#include "parsegen/read/Reading.hpp"

namespace cibolo::parsegen {

enum class Section { Start, Terminals, Nonterminals, Rules };

/// `Terminales =`, `[终结符]`, `%start`, `VN:` and their like.
struct Heading {
    Section section;
    std::size_t end;    ///< where its values start
    bool isAbbreviated; ///< `S =` might be a rule with the wrong sign
};

std::optional<Heading> headingOf(std::string_view text, Span line);

/// Such as `FIRST sets`, above the answers to an exercise.
bool isTitleOfTables(std::string_view line);
/// Such as `FOLLOW(E) = { ), $ }`.
bool isRowOfTables(std::string_view line);

/// The symbols after a heading, which may take several lines.
class SectionList {
public:
    /// `first` is the rest of the heading's line.
    SectionList(Section section, Span first, Reading& reading);

    /// Adds the line to the list, if it belongs there.
    bool take(Span line);
    /// Notes the symbols in the reading's Header, and blanks them out.
    void finish() const;

private:
    std::string_view textOf(Span span) const;

    Section section_;
    Span span_;
    Reading& reading_;
    bool startsBelow_;           ///< the heading's own line has no symbol
    std::string_view firstLine_; ///< of those with symbols
    std::string_view lastLine_;
};

} // namespace cibolo::parsegen
