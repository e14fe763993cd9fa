// text -> read -> Grammar -> lr | ll -> table -> emit | explain | run
#include "Generate.hpp"
#include "Options.hpp"

#include "parsegen/conflicts/Report.hpp"
#include "parsegen/emit/CppParser.hpp"
#include "parsegen/emit/Run.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/read/Read.hpp"
#include "support/InputFiles.hpp"
#include "support/Progress.hpp"
#include "support/ToolMain.hpp"

#include <fmt/core.h>

#include <cstdio>

namespace cibolo::parsegen {
namespace {

/// What the stages have made. None of it is given out unless they all end without an error.
struct Products {
    std::optional<Grammar> grammar;
    std::optional<ActionTable> lr;
    std::optional<LlTable> ll;
    OutputFiles files;
};

void buildTable(const Options& options, Products& made, Diagnostics& diagnostics, Progress& progress) {
    progress.enter("building the table");
    if (options.topDown) {
        const Steps steps = options.steps || options.html ? Steps::Record : Steps::Omit;
        reportLlConflicts(made.ll.emplace(buildLlTable(*made.grammar, steps, options.limits)), diagnostics);
        return;
    }
    made.lr = buildActionTable(*made.grammar, {options.algorithm.value_or(LrAlgorithm::Slr)}, options.limits);
    progress.enter("explaining conflicts");
    reportConflicts(*made.grammar, *made.lr, options.limits, diagnostics);
}

/// --run, --show and --html.
ExitStatus explore(const Source& source, const Options& options, const Products& made) {
    const Grammar& grammar = *made.grammar;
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
        made.grammar = readGrammar(source, notation, options.limits, diagnostics);
        if (!made.grammar) return;
        buildTable(options, made, diagnostics, progress);
        if (diagnostics.hasErrors() || !options.generatesCode() || options.sentences) return;
        progress.enter("generating");
        made.files = made.lr ? emitParser(*made.grammar, *made.lr, source, options)
                             : emitParser(*made.grammar, *made.ll, source, options);
    });
    if (!succeeded) return ExitStatus::Rejected;
    if (!options.generatesCode()) return explore(source, options, made);
    if (options.sentences)
        printSentences(*made.grammar, made.lr ? &*made.lr : nullptr, *options.sentences, options.seed);
    writeOutputs(made.files, {options.file});
    return ExitStatus::Success;
}

ExitStatus run(const Invocation& invocation) {
    const Arguments arguments = parseArguments(invocation.words, optionGroups());
    if (arguments.has("help") || arguments.has("version")) {
        writeStandardOutput(arguments.has("help") ? helpText() : fmt::format("parsegen (Cibolo) {}\n", version()));
        return ExitStatus::Success;
    }
    const Options options = readOptions(arguments);
    Source source = readSource(options.file, options.limits);
    const Notation notation = chooseNotation(source, Tool::Parsegen, options.syntax);
    if (notation != Notation::Yacc) source = source.asUtf8();
    return process(source, notation, options);
}

} // namespace
} // namespace cibolo::parsegen

int main(int argc, char** argv) {
    return cibolo::runTool(argc, argv, cibolo::parsegen::run);
}
