// What the readers of a flex file's sections share.
#pragma once

#include "lexgen/flex/read/FlexCursor.hpp"
#include "lexgen/flex/read/FlexFile.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/diagnostics/Limits.hpp"
#include "support/text/Source.hpp"

#include <map>
#include <set>
#include <string_view>
#include <utility>

namespace cibolo::lexgen {

/// A name for a piece of pattern text. The text is not read until a rule uses it.
struct FlexDefinition {
    Span name;
    Span text;
};

struct FlexReading {
    const Source& source;
    const Limits& limits;
    Diagnostics& diagnostics;
    FlexCursor cursor;

    FlexFile file;
    std::map<std::string_view, FlexDefinition> definitions;
    std::map<std::string_view, ModeId> conditions{{"INITIAL", initialMode}};
    std::vector<ModeId> inclusiveConditions{initialMode};
    std::set<std::pair<std::size_t, std::string>> reported;
    std::size_t lastBlockEnd = cursor.text().rfind("\n%}"); ///< saves a search for each block that is left open

    /// A fault in a definition is reported once, however many rules use it.
    void report(const FlexFault& fault);
    /// A suggestion costs a look at every name, so only the first faults get one.
    bool suggestsNames() const { return reported.size() < 100; }
    /// Appends what lies between the `%{` at the cursor and its `%}`.
    void readCodeBlock(FlexCode& code);
    /// Appends the rest of the line, and of any comment that starts on it.
    void readCodeLine(FlexCode& code);
};

/// Reads up to and including the first `%%`. Gives false if there is none.
bool readFlexDefinitions(FlexReading& reading);

/// Reads up to and including the second `%%`, if there is one.
void readFlexRules(FlexReading& reading);

} // namespace cibolo::lexgen
