#include "tests/fuzz/Targets.hpp"

#include "cibolo/ParseMain.hpp"
#include "parsegen/conflicts/Report.hpp"
#include "parsegen/emit/CppParser.hpp"
#include "parsegen/emit/PackedTables.hpp"
#include "parsegen/emit/yyparse/Outputs.hpp"
#include "parsegen/emit/yyparse/TableChecks.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/read/Read.hpp"
#include "parsegen/read/yacc/YaccReader.hpp"

namespace cibolo::fuzz {
namespace {

using namespace parsegen;

/// The usual budget would leave no time for the readers.
constexpr SearchSteps briefSearch{.forExamples = 3'000, .forAmbiguities = 3'000, .forOneGroup = 1'000};

void showOneView(const Subject& subject, std::size_t choice) {
    const char* const views[] = {"summary", "grammar", "first", "follow", "items", "table"};
    showViews(subject, {.views = {views[choice % std::size(views)]}, .steps = true, .limits = limits});
}

void readYaccFile(const Source& source, Diagnostics& diagnostics) {
    const yacc::YaccFile file = yacc::readYacc(source, {}, limits, diagnostics);
    if (diagnostics.hasErrors()) return;
    const ActionTable table = buildActionTable(file.grammar, yacc::tableOptions(file.settings, {}), limits);
    yacc::checkTable(file, table, diagnostics);
    reportConflicts(file.grammar, table, limits, diagnostics, briefSearch);
    if (!diagnostics.hasErrors()) yacc::emitCode(file, table, source, {});
    yacc::emitReports(file, table, source, {.graphFile = ""}, limits, diagnostics);
    showOneView({source, file.grammar, &table}, source.text().size());
}

/// Whether the driver accepts, having checked that the driver with error repair gives the same answer.
bool accepts(const PackedTables& tracing, const PackedTables& repairing, const std::vector<RecordedToken>& tokens) {
    ParseRecord record{.tokens = tokens};
    detail::recordSteps(tracing.view(), record);
    const bool accepted = record.accepted();
    record.errors = detail::findErrors(repairing.view(), tokens);
    require(record.accepted() == accepted, "the packed table accepts what the plain one does");
    record.diagnostics();
    return accepted;
}

} // namespace

void readGrammar(Notation notation, std::string_view bytes) {
    const Source source = notation == Notation::Yacc ? savedFile(bytes) : savedFile(bytes).asUtf8();
    guessNotation(source, Tool::Parsegen);
    runReporting(source, [&](Diagnostics& diagnostics) {
        if (notation == Notation::Yacc) return readYaccFile(source, diagnostics);
        const std::optional<Grammar> grammar = parsegen::readGrammar(source, notation, limits, diagnostics);
        if (!grammar) return;
        const LrAlgorithm algorithms[] = {LrAlgorithm::Lr0, LrAlgorithm::Slr, LrAlgorithm::Lalr, LrAlgorithm::Ielr,
                                          LrAlgorithm::Lr1};
        const ActionTable lr = buildActionTable(*grammar, {algorithms[bytes.size() % std::size(algorithms)]}, limits);
        reportConflicts(*grammar, lr, limits, diagnostics, briefSearch);
        emitParser(*grammar, lr, source, {.withMain = true});
        showOneView({source, *grammar, &lr}, bytes.size());
        const LlTable ll = buildLlTable(*grammar, Steps::Record, limits);
        reportLlConflicts(ll, diagnostics);
        emitParser(*grammar, ll, source, {});
        showOneView({source, *grammar, nullptr, &ll}, bytes.size());
    });
}

void parseTokens(std::string_view bytes) {
    const auto parts = splitAtNul(bytes);
    const Source source = savedFile(parts.first).asUtf8();
    const Notation notation =
        guessNotation(source, Tool::Parsegen) == Notation::Arrow ? Notation::Arrow : Notation::Bnf;
    runReporting(source, [&](Diagnostics& diagnostics) {
        const std::optional<Grammar> grammar = parsegen::readGrammar(source, notation, limits, diagnostics);
        if (!grammar) return;
        std::vector<RecordedToken> tokens;
        for (const char byte : parts.second.substr(0, 10)) {
            // The number after the last terminal is a token that the grammar does not have.
            const TerminalId terminal{1 + static_cast<unsigned char>(byte) % grammar->terminals.size()};
            if (terminal != grammar->errorTerminal) tokens.push_back({terminal.value(), "x", {1, tokens.size() + 1}});
        }
        tokens.push_back({0, "", {2, 1}});

        const ActionTable lr = buildActionTable(*grammar, {LrAlgorithm::Lalr}, limits);
        const bool byLr =
            accepts(packLr(*grammar, lr, LrPacking::Tracing), packLr(*grammar, lr, LrPacking::Fast), tokens);
        const LlTable ll = buildLlTable(*grammar, Steps::Omit, limits);
        const PackedTables predictive = packLl(*grammar, ll);
        const bool byLl = accepts(predictive, predictive, tokens);
        const bool lrIsExact =
            std::all_of(lr.overruled.begin(), lr.overruled.end(), [](auto& lost) { return lost.empty(); });
        require(byLl == byLr || !lrIsExact || ll.conflictCount() > 0, "LL(1) and LALR(1) accept the same sentences");
    });
}

} // namespace cibolo::fuzz
