#include "YaccFiles.hpp"

#include "parsegen/emit/yyparse/Outputs.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/read/yacc/Warnings.hpp"

#include <iterator>

namespace cibolo::parsegen {

OutputFiles yaccFiles(const yacc::YaccFile& file, ActionTable table, const Source& source, const Options& options,
                      Diagnostics& diagnostics) {
    const yacc::FileNames names = yacc::nameFiles(source.path(), file.settings);
    if (file.settings.files.header && !names.header)
        diagnostics
            .warning(yacc::otherWarning, std::nullopt, "no header is written: it would be " + names.parser + " too")
            .fix("name it with --header=FILE");
    if (options.bison.xml)
        diagnostics.warning(yacc::otherWarning, std::nullopt, "--xml is not supported, so no XML report is written")
            .fix("--show items,table --format json gives the automaton as data");

    OutputFiles files = yacc::emitReports(file, table, source, options.bison, options.limits, diagnostics);
    if (options.pageWithCode) {
        CommonOptions forPage = options;
        forPage.html = options.pageWithCode->empty() ? names.stem + ".html" : *options.pageWithCode;
        files.push_back({*forPage.html, explainAsPage({source, file.grammar, &table}, forPage).text});
    }
    if (!diagnostics.hasErrors()) {
        OutputFiles code = yacc::emitCode(file, std::move(table), source, options.bison);
        files.insert(files.begin(), std::make_move_iterator(code.begin()), std::make_move_iterator(code.end()));
    }
    for (OutputFile& output : files)
        if (output.path != "-" && !output.path.starts_with('/')) output.path = pathIn(options.outDir, output.path);
    return files;
}

} // namespace cibolo::parsegen
