// text -> read -> Grammar -> lr | ll -> table -> emit | explain | run
#include "Generate.hpp"
#include "Options.hpp"
#include "YaccFiles.hpp"

#include "parsegen/conflicts/Report.hpp"
#include "parsegen/emit/CppParser.hpp"
#include "parsegen/emit/Run.hpp"
#include "parsegen/emit/yyparse/TableChecks.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/read/Read.hpp"
#include "parsegen/read/yacc/YaccReader.hpp"
#include "support/InputFiles.hpp"
#include "support/Progress.hpp"
#include "support/ToolMain.hpp"

#include <fmt/core.h>

#include <cstdio>
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace cibolo::parsegen {
namespace {

/// What the stages have made. No code is given out unless they all end without an error.
struct Products {
    std::optional<yacc::YaccFile> yacc;
    std::optional<Grammar> written; ///< in any other notation
    std::optional<ActionTable> lr;
    std::optional<LlTable> ll;
    OutputFiles files;

    const Grammar& grammar() const { return yacc ? yacc->grammar : *written; }
};

void read(const Source& source, Notation notation, const Options& options, Products& made, Diagnostics& diagnostics) {
    if (notation == Notation::Yacc)
        made.yacc = yacc::readYacc(source, options.bison.definitions, options.limits, diagnostics);
    else
        made.written = readGrammar(source, notation, options.limits, diagnostics);
}

void buildTable(const Options& options, Products& made, Diagnostics& diagnostics, Progress& progress) {
    progress.enter("building the table");
    if (options.topDown) {
        const Steps steps = options.steps || options.html ? Steps::Record : Steps::Omit;
        reportLlConflicts(made.ll.emplace(buildLlTable(made.grammar(), steps, options.limits)), diagnostics);
        return;
    }
    const TableOptions wanted = made.yacc ? yacc::tableOptions(made.yacc->settings, options.algorithm)
                                          : TableOptions{options.algorithm.value_or(LrAlgorithm::Slr)};
    made.lr = buildActionTable(made.grammar(), wanted, options.limits);
    if (made.yacc) yacc::checkTable(*made.yacc, *made.lr, diagnostics);
    progress.enter("explaining conflicts");
    reportConflicts(made.grammar(), *made.lr, options.limits, diagnostics);
}

/// --run, --show and --html.
ExitStatus explore(const Source& source, const Options& options, const Products& made) {
    const Grammar& grammar = made.grammar();
    std::optional<ParseRecord> run;
    if (options.run) {
        run = made.lr ? runParser(grammar, *made.lr, *options.run) : runParser(grammar, *made.ll, *options.run);
        fmt::print(stderr, "{}", run->diagnostics());
    }
    const Subject subject{source, grammar, made.lr ? &*made.lr : nullptr, made.ll ? &*made.ll : nullptr,
                          run ? &*run : nullptr};
    const bool isJson = options.format == OutputFormat::Json;
    const bool isPlain = isJson || (options.format == OutputFormat::Text && options.language == Language::English);
    OutputFiles page;
    std::string text;
    {
        const Progress progress("explaining");
        if (options.html) page = {explainAsPage(subject, options)};
        if (!options.views.empty() || (run && !isPlain))
            text = showViews(subject, options);
        else if (run)
            text = isJson ? run->json() : run->text();
    }
    writeOutputs(page, {options.file, options.run.value_or(options.file)});
    writeStandardOutput(text);
    return !run || run->accepted() ? ExitStatus::Success : ExitStatus::Rejected;
}

ExitStatus process(const Source& source, Notation notation, const Options& options) {
    Products made;
    const bool succeeded = runStages(source, options, [&](Diagnostics& diagnostics) {
        Progress progress("reading");
        read(source, notation, options, made, diagnostics);
        if (diagnostics.hasErrors()) return;
        buildTable(options, made, diagnostics, progress);
        if (!options.generatesCode() || options.sentences) return;
        progress.enter("generating");
        if (made.yacc)
            made.files = yaccFiles(*made.yacc, std::move(*made.lr), source, options, diagnostics);
        else if (!diagnostics.hasErrors())
            made.files = made.lr ? emitParser(made.grammar(), *made.lr, source, options)
                                 : emitParser(made.grammar(), *made.ll, source, options);
    });
    writeOutputs(made.files, {options.file});
    if (!succeeded) return ExitStatus::Rejected;
    if (!options.generatesCode()) return explore(source, options, made);
    if (options.sentences && made.lr) printSentences(made.grammar(), *made.lr, *options.sentences, options.seed);
    if (options.sentences && made.ll) printSentences(made.grammar(), *made.ll, *options.sentences, options.seed);
    return ExitStatus::Success;
}

ExitStatus run(const Invocation& invocation) {
    const Arguments arguments = readArguments(invocation);
    if (const auto answer = answerQuestion(arguments, invocation.program)) {
        writeStandardOutput(*answer);
        return ExitStatus::Success;
    }
    const Options options = readOptions(arguments, invocation.program);
    Source source = readSource(options.file, options.limits);
    Notation notation = chooseNotation(source, Tool::Parsegen, options.syntax);
    if (yacc::standsInForBison(invocation.program) && !options.syntax) notation = Notation::Yacc;
    checkOptionsFit(arguments, options, notation);
    if (notation != Notation::Yacc) source = source.asUtf8();
    return process(source, notation, options);
}

} // namespace
} // namespace cibolo::parsegen

int main(int argc, char** argv) {
#ifdef __GLIBC__
    // Each stage frees large arrays that the next cannot reuse; with a fixed threshold they go back to the system.
    mallopt(M_MMAP_THRESHOLD, 64 << 10);
#endif
    return cibolo::runTool(argc, argv, cibolo::parsegen::run);
}
