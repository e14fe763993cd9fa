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

void showOneView(const Subject& subject, Choices& choices) {
    const char* const view = choices.among({"summary", "grammar", "first", "follow", "items", "table"});
    showViews(subject, {.views = {view}, .steps = true, .limits = limits});
}

enum class Stage { None, Conflicts, Code, Report, View };

Stage chooseStage(Choices& choices) {
    return choices.among({Stage::None, Stage::None, Stage::Conflicts, Stage::Code, Stage::Report, Stage::View});
}

void readYaccFile(const Source& source, Choices& choices, Diagnostics& diagnostics) {
    const yacc::YaccFile file = yacc::readYacc(source, {}, limits, diagnostics);
    if (diagnostics.hasErrors()) return;
    const ActionTable table = buildActionTable(file.grammar, yacc::tableOptions(file.settings, {}), limits);
    yacc::checkTable(file, table, diagnostics);
    const Stage stage = chooseStage(choices);
    if (stage == Stage::Conflicts) reportConflicts(file.grammar, table, limits, diagnostics, briefSearch);
    if (stage == Stage::Code && !diagnostics.hasErrors()) yacc::emitCode(file, table, source, {});
    if (stage == Stage::Report) yacc::emitReports(file, table, source, {.graphFile = ""}, limits, diagnostics);
    if (stage == Stage::View) showOneView({source, file.grammar, &table}, choices);
}

void tryLr(const Source& source, const Grammar& grammar, Choices& choices, Diagnostics& diagnostics) {
    using enum LrAlgorithm;
    const ActionTable table = buildActionTable(grammar, {choices.among({Lr0, Slr, Lalr, Ielr, Lr1})}, limits);
    const Stage stage = chooseStage(choices);
    if (stage == Stage::Conflicts) reportConflicts(grammar, table, limits, diagnostics, briefSearch);
    if (stage == Stage::Code) emitParser(grammar, table, source, {.withMain = true});
    if (stage == Stage::View) showOneView({source, grammar, &table}, choices);
}

void tryLl(const Source& source, const Grammar& grammar, Choices& choices, Diagnostics& diagnostics) {
    const Stage stage = chooseStage(choices);
    const LlTable table = buildLlTable(grammar, stage == Stage::View ? Steps::Record : Steps::Omit, limits);
    if (stage == Stage::Conflicts) reportLlConflicts(table, diagnostics);
    if (stage == Stage::Code) emitParser(grammar, table, source, {});
    if (stage == Stage::View) showOneView({source, grammar, nullptr, &table}, choices);
}

/// Whether the driver accepts, having checked that the driver with error repair gives the same answer.
bool accepts(const PackedTables& tracing, const PackedTables& repairing, const std::vector<RecordedToken>& tokens,
             Choices& choices) {
    ParseRecord record{.tokens = tokens};
    detail::recordSteps(tracing.view(), record);
    const bool accepted = record.accepted();
    require(!accepted || record.roots.size() == 1, "a sentence has one tree");
    // One search for a repair can take as long as a thousand other inputs.
    if (!accepted && choices.below(32) != 0) return false;
    record.errors = detail::findErrors(repairing.view(), tokens);
    require(record.accepted() == accepted, "the packed table accepts what the plain one does");
    record.diagnostics();
    return accepted;
}

} // namespace

void readGrammar(Notation notation, std::string_view bytes) {
    const Source source = notation == Notation::Yacc ? savedFile(bytes) : savedFile(bytes).asUtf8();
    guessNotation(source, Tool::Parsegen);
    Choices choices(bytes);
    runReporting(source, [&](Diagnostics& diagnostics) {
        if (notation == Notation::Yacc) return readYaccFile(source, choices, diagnostics);
        const std::optional<Grammar> grammar = parsegen::readGrammar(source, notation, limits, diagnostics);
        if (!grammar) return;
        if (choices.below(3) == 0)
            tryLl(source, *grammar, choices, diagnostics);
        else
            tryLr(source, *grammar, choices, diagnostics);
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
        Choices choices(bytes);
        std::vector<RecordedToken> tokens;
        for (const char byte : parts.second.substr(0, 10)) {
            // The number after the last terminal is a token that the grammar does not have.
            const TerminalId terminal{1 + static_cast<unsigned char>(byte) % grammar->terminals.size()};
            if (terminal != grammar->errorTerminal) tokens.push_back({terminal.value(), "x", {1, tokens.size() + 1}});
        }
        tokens.push_back({0, "", {2, 1}});

        const ActionTable lr = buildActionTable(*grammar, {LrAlgorithm::Lalr}, limits);
        const bool byLr =
            accepts(packLr(*grammar, lr, LrPacking::Tracing), packLr(*grammar, lr, LrPacking::Fast), tokens, choices);
        const LlTable ll = buildLlTable(*grammar, Steps::Omit, limits);
        const PackedTables predictive = packLl(*grammar, ll);
        const bool byLl = accepts(predictive, predictive, tokens, choices);
        const bool lrIsExact =
            std::all_of(lr.overruled.begin(), lr.overruled.end(), [](auto& lost) { return lost.empty(); });
        require(byLl == byLr || !lrIsExact || ll.conflictCount() > 0, "LL(1) and LALR(1) accept the same sentences");
    });
}

} // namespace cibolo::fuzz
