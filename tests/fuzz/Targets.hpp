// The fuzz targets. Each takes any bytes, and throws or crashes only where it has found a fault.
#pragma once

#include "support/diagnostics/DiagnosticText.hpp"
#include "support/diagnostics/Limits.hpp"
#include "support/tool/CommonOptions.hpp"
#include "support/tool/Notation.hpp"
#include "support/tool/Response.hpp"
#include "support/tool/Specification.hpp"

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

/// The input is a cim specification, a NUL and a text. Every method of scanning must give the same tokens and
/// errors. The text is filtered too.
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

/// Asks for diagnostics alone, for code, or for one of `views`.
inline CommonOptions commonOptions(Notation notation, const std::vector<std::string>& views, Choices& choices) {
    CommonOptions options{.syntax = notation, .withMain = true, .limits = limits};
    options.warnings.apply("all");
    const std::size_t stage = choices.below(4);
    options.check = stage > 1;
    options.steps = stage == 1;
    if (options.steps) options.views = {views[choices.below(views.size())]};
    return options;
}

inline void checkResponse(const Response& response) {
    if (!response.source) return;
    const Source& source = *response.source;
    const std::deque<Diagnostic>& diagnostics = response.diagnostics.all();
    for (const Diagnostic& diagnostic : diagnostics)
        require(!diagnostic.span || diagnostic.span->begin <= source.text().size(), "a message points into the file");
    // Junk has an error at every byte, and rendering them all would take much of the time.
    if (diagnostics.size() < 4 || Choices(source.text()).below(13) == 0)
        renderDiagnostics(response.diagnostics, source);
}

/// Runs stages as a tool does: passing a limit is no fault, and the messages are rendered.
template <class Stages>
void runReporting(const Source& source, Stages stages) {
    checkResponse(gatherResponse({}, {}, [&](Response& response) {
        response.source = std::make_shared<Source>(source);
        response.diagnostics.policy().apply("all");
        stages(response.diagnostics);
    }));
}

} // namespace cibolo::fuzz
