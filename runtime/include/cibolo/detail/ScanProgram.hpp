// What `lexgen --run` and a generated main do: list the tokens of a text, or filter it.
#pragma once

#include "../OpenMode.hpp"
#include "ScanTables.hpp"

#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

namespace cibolo::detail {

/// What a program writes for one kind of token.
struct KindOutput {
    std::string_view cimName;
    /// The filter writes these texts with the lexeme between each two. With none, the kind has no replacement.
    const std::string_view* replacement = nullptr;
    std::size_t replacementSize = 0;
};

struct ScanProgram {
    const ScanTables* tables;
    const KindInfo* kinds;
    const KindOutput* outputs;
};

enum class ScanOutput { Text, Markdown, Json, Dot, Cim, Sets, Filter };

/// The value of --format. Throws std::runtime_error for a name that is none.
ScanOutput listingFormatNamed(const std::string& name);

struct ScanOutcome {
    bool accepted = true; ///< false if a character starts no token, and the output counts that as a failure
    std::optional<OpenMode> openMode;
};

/// Lists the tokens of clean input.
ScanOutcome listTokens(const ScanProgram& program, std::istream& in, ScanOutput format, std::ostream& out);

/// Copies the input with replacements made and skipped tokens dropped, in the encoding that it came in.
ScanOutcome filterText(const ScanProgram& program, std::istream& in, std::ostream& out);

/// Lists or filters text as it was saved. Throws ScanError if it cannot read, and std::runtime_error if it cannot
/// write.
ScanOutcome scanStream(const ScanProgram& program, std::istream& in, ScanOutput output, std::ostream& out);

/// The whole of a generated main.
int scanMain(const ScanProgram& program, ScanOutput byDefault, int argc, char** argv, std::ostream& out,
             std::ostream& errors);

} // namespace cibolo::detail
