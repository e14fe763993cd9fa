// The fuzz targets. Each takes any bytes, and throws or crashes only where it has found a fault.
#pragma once

#include "support/DiagnosticText.hpp"
#include "support/Encoding.hpp"
#include "support/Limits.hpp"
#include "support/Notation.hpp"

#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace cibolo::fuzz {

/// `target` is a notation's name, "scanner" or "parser".
void runTarget(std::string_view target, std::string_view bytes);

/// From a specification to its messages, generated code and views.
void readScanner(Notation notation, std::string_view bytes);
void readGrammar(Notation notation, std::string_view bytes);

/// The input is a cim specification, a NUL and a text. Every method of scanning must give the same tokens.
void scanText(std::string_view bytes);
/// The input is an arrow or bnf grammar, a NUL and a terminal for each further byte. The drivers must agree.
void parseTokens(std::string_view bytes);

/// Low, so that no input takes long.
inline constexpr Limits limits{1U << 16U, 50, 1'000, 300};

inline void require(bool holds, const char* claim) {
    if (!holds) throw std::logic_error(std::string("it is not so that ") + claim);
}

inline Source savedFile(std::string_view bytes) {
    return {"fuzz.txt", normaliseText(std::string(bytes))};
}

inline std::pair<std::string_view, std::string_view> splitAtNul(std::string_view bytes) {
    const std::size_t nul = bytes.find('\0');
    return {bytes.substr(0, nul), nul == std::string_view::npos ? std::string_view() : bytes.substr(nul + 1)};
}

/// Runs stages as a tool does: passing a limit is no fault, and the messages are rendered.
template <class Stages>
void runReporting(const Source& source, Stages stages) {
    WarningPolicy policy;
    policy.apply("all");
    Diagnostics diagnostics(policy);
    try {
        stages(diagnostics);
    } catch (const LimitExceeded& exceeded) {
        diagnostics.report(exceeded);
    }
    for (const Diagnostic& diagnostic : diagnostics.all())
        require(!diagnostic.span || diagnostic.span->begin <= source.text().size(), "a message points into the file");
    renderDiagnostics(diagnostics, source);
}

} // namespace cibolo::fuzz
