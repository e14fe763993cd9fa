#include "parsegen/yacc/Outputs.hpp"

#include "parsegen/conflicts/Report.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/yacc/emit/Parsers.hpp"
#include "parsegen/yacc/read/Warnings.hpp"
#include "parsegen/yacc/report/Report.hpp"
#include "support/diagnostics/DiagnosticText.hpp"

namespace cibolo::parsegen::yacc {
namespace {

std::string conflictMessages(const Diagnostics& diagnostics, const Source& source) {
    Diagnostics kept;
    for (const Diagnostic& diagnostic : diagnostics.all())
        if (diagnostic.warningName == shiftReduceWarning.name || diagnostic.warningName == reduceReduceWarning.name)
            kept.warning(shiftReduceWarning, std::nullopt, "") = diagnostic;
    return renderDiagnostics(kept, source);
}

/// The search for examples is not repeated, unless %expect, -W or brevity kept them from being shown.
std::string explanations(const YaccFile& file, const ActionTable& table, const Source& source, const Limits& limits,
                         Telling telling, const Diagnostics& diagnostics) {
    if (table.conflicts.empty()) return "";
    std::string told = conflictMessages(diagnostics, source);
    if (telling == Telling::Full && !told.empty()) return told;
    Grammar expectingNone = file.grammar;
    expectingNone.expected = {};
    Diagnostics asked;
    reportConflicts(expectingNone, table, limits, asked);
    return conflictMessages(asked, source);
}

OutputFiles emitCode(const YaccFile& file, ActionTable table, const Source& source, const FileNames& names,
                     const PrefixMap& paths) {
    ParserTables packed = packTables(file, table);
    table = ActionTable();
    Parts parts(file, std::move(packed), source, names, paths);
    return file.settings.language == TargetLanguage::C ? emitCParser(parts) : emitCppParser(parts);
}

} // namespace

OutputFiles emitFiles(const YaccFile& file, ActionTable table, const Source& source, const CommonOptions& common,
                      const BisonOptions& options, const DrawGraph& draw, Diagnostics& diagnostics) {
    const FileNames names = nameFiles(source.path(), file.settings);
    if (file.settings.files.header && !names.header)
        diagnostics.warning(otherWarning, std::nullopt, "no header is written: it would be " + names.parser + " too")
            .fix("name it with --header=FILE");
    if (options.xml)
        diagnostics
            .warning(neverAnError(otherWarning), std::nullopt, "--xml is not supported, so no XML report is written")
            .fix("--show items,table --format json gives the automaton as data");

    OutputFiles files;
    const auto add = [&](const std::string& path, const char* usualEnding, std::string text) {
        files.push_back({path.empty() ? names.stem + usualEnding : path, std::move(text)});
    };
    if (file.settings.files.report) {
        const std::string conflicts = explanations(file, table, source, common.limits, options.telling, diagnostics);
        add(options.reportFile, ".output", writeReport(file, table, options.reportDetail, conflicts));
    }
    if (options.graphFile)
        add(*options.graphFile, ".gv",
            writeGraph(file, table, options.reportDetail, options.paths.apply(source.path())));
    if (options.pageFile)
        add(*options.pageFile, ".html",
            explainAsPage({{file.grammar, &table}, source}, common, draw, renderDiagnostics(diagnostics, source)).text);
    if (!diagnostics.hasErrors()) {
        OutputFiles code = emitCode(file, std::move(table), source, names, options.paths);
        files.insert(files.begin(), std::make_move_iterator(code.begin()), std::make_move_iterator(code.end()));
    }
    for (OutputFile& output : files)
        if (output.path != "-") output.path = pathIn(common.outDir, output.path);
    return files;
}

} // namespace cibolo::parsegen::yacc
