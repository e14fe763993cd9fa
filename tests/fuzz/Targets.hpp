// The fuzz targets. Each takes any bytes, and throws or crashes only where it has found a fault.
#pragma once

#include "support/DiagnosticText.hpp"
#include "support/Encoding.hpp"
#include "support/Limits.hpp"
#include "support/Notation.hpp"

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace cibolo::fuzz {

/// `target` is a notation's name, "scanner", "parser", "yylex" or "yyparse".
void runTarget(std::string_view target, std::string_view bytes);

/// From a specification to its messages, generated code and views.
void readScanner(Notation notation, std::string_view bytes);
void readGrammar(Notation notation, std::string_view bytes);

/// The input is a cim specification, a NUL and a text. Every method of scanning must give the same tokens.
void scanText(std::string_view bytes);
/// The input is an arrow or bnf grammar, a NUL and a terminal for each further byte. The drivers must agree.
void parseTokens(std::string_view bytes);

/// Generated C code, beside that of real flex and bison. See generated/.
void runYylex(std::string_view bytes);
void runYyparse(std::string_view bytes);

/// The choices that an input makes. Each runs one of the later stages, since all of them would take many times as long.
class Choices {
public:
    /// By FNV-1a, so that a kept input chooses the same on every machine.
    explicit Choices(std::string_view bytes) {
        for (const char byte : bytes) rest_ = (rest_ ^ static_cast<unsigned char>(byte)) * 0x100'0000'01B3;
        rest_ >>= 16U;
    }

    std::size_t below(std::size_t bound) { return std::exchange(rest_, rest_ / bound) % bound; }

    template <class Item, std::size_t count>
    Item among(const Item (&items)[count]) {
        return items[below(count)];
    }

private:
    std::uint64_t rest_ = 0xCBF2'9CE4'8422'2325;
};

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
    // Junk has an error at every byte, and rendering them all would take much of the time.
    if (diagnostics.all().size() < 4 || Choices(source.text()).below(13) == 0) renderDiagnostics(diagnostics, source);
}

} // namespace cibolo::fuzz
