#include "parsegen/emit/yyparse/Outputs.hpp"

#include "parsegen/conflicts/Report.hpp"
#include "parsegen/emit/yyparse/code/Parsers.hpp"
#include "parsegen/emit/yyparse/report/Report.hpp"
#include "support/DiagnosticText.hpp"

namespace cibolo::parsegen::yacc {
namespace {

std::string conflictMessages(const Diagnostics& diagnostics, const Source& source) {
    Diagnostics kept;
    for (const Diagnostic& diagnostic : diagnostics.all())
        if (diagnostic.warningName == shiftReduceWarning.name || diagnostic.warningName == reduceReduceWarning.name)
            kept.warning(shiftReduceWarning, std::nullopt, "") = diagnostic;
    return renderDiagnostics(kept, source);
}

/// The search for examples is not repeated, unless %expect or -W kept it from being made.
std::string explanations(const YaccFile& file, const ActionTable& table, const Source& source, const Limits& limits,
                         const Diagnostics& diagnostics) {
    if (table.conflicts.empty()) return "";
    if (std::string told = conflictMessages(diagnostics, source); !told.empty()) return told;
    Grammar expectingNone = file.grammar;
    expectingNone.expected = {};
    Diagnostics asked;
    reportConflicts(expectingNone, table, limits, asked);
    return conflictMessages(asked, source);
}

} // namespace

OutputFiles emitCode(const YaccFile& file, ActionTable table, const Source& source, const BisonOptions& options) {
    ParserTables packed = packTables(file, table);
    table = ActionTable();
    Parts parts(file, std::move(packed), source, nameFiles(source.path(), file.settings), options.paths);
    return file.settings.language == TargetLanguage::C ? emitCParser(parts) : emitCppParser(parts);
}

OutputFiles emitReports(const YaccFile& file, const ActionTable& table, const Source& source,
                        const BisonOptions& options, const Limits& limits, const Diagnostics& diagnostics) {
    const std::string stem = nameFiles(source.path(), file.settings).stem;
    OutputFiles files;
    if (file.settings.files.report)
        files.push_back(
            {options.reportFile.empty() ? stem + ".output" : options.reportFile,
             writeReport(file, table, options.reportDetail, explanations(file, table, source, limits, diagnostics))});
    if (options.graphFile)
        files.push_back({options.graphFile->empty() ? stem + ".gv" : *options.graphFile,
                         writeGraph(file, table, options.reportDetail, options.paths.apply(source.path()))});
    return files;
}

} // namespace cibolo::parsegen::yacc
