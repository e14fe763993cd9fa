// text -> read -> Spec -> automaton -> Dfa -> emit | explain | run
#include "Options.hpp"

#include "lexgen/emit/yylex/Yylex.hpp"
#include "lexgen/explain/Explain.hpp"
#include "lexgen/read/flex/FlexReader.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/InputFiles.hpp"
#include "support/Progress.hpp"
#include "support/RuntimeCopy.hpp"
#include "support/ToolMain.hpp"

#include <iostream>
#include <sstream>

namespace cibolo::lexgen {
namespace {

/// What the stages have made. None of it is given out unless they all end without an error.
struct Products {
    Spec spec;
    std::optional<FlexFile> flex; ///< the actions and options that go with a flex file's Spec
    Automata automata;
    OutputFiles files;
    std::string views;
    std::string remarks;
    std::optional<std::string> input; ///< of --run, where the page needs it too: a pipe can be read only once
    detail::ScanOutcome outcome;
};

void read(const Source& source, Notation notation, const Options& options, Diagnostics& diagnostics, Products& made) {
    if (notation == Notation::Flex) made.flex = readFlex(source, options.flex, options.limits, diagnostics);
    made.spec = made.flex ? made.flex->spec : readSpec(source, notation, options.reading, diagnostics);
}

void generate(const Source& source, const Options& options, Products& made) {
    if (made.flex) {
        made.files = emitYylex(source, *made.flex, made.automata, options.outDir);
        made.remarks = flexRemarks(source, *made.flex, made.automata);
        return;
    }
    made.files = emitScanner(made.spec, made.automata, source.path(), options, options.task);
    if (!options.copyRuntime) return;
    for (OutputFile& file : runtimeCopy(options.outDir)) made.files.push_back(std::move(file));
}

void explain(const Source& source, const Options& options, Products& made) {
    if (options.html && options.run) made.input = readBytes(*options.run);
    if (options.html) made.files.push_back(explainAsPage(source, made.spec, options, made.input.value_or("")));
    if (options.views.empty()) return;
    std::ostringstream listing;
    if (options.run) made.outcome = runScanner(made.spec, made.automata, options, options.task, made.input, listing);
    made.views = showViews(made.spec, options, listing.str());
}

ExitStatus reportOutcome(const detail::ScanOutcome& outcome, const Options& options) {
    const bool warns = outcome.openMode && options.warnings.enabled(warnings::openMode);
    if (warns) std::cerr << outcome.openMode->warning(displayPath(*options.run));
    const bool fails = !outcome.accepted || (warns && options.warnings.isError(warnings::openMode));
    return fails ? ExitStatus::Rejected : ExitStatus::Success;
}

ExitStatus process(const Source& source, Notation notation, const Options& options) {
    Products made;
    const bool succeeded = runStages(source, options, [&](Diagnostics& diagnostics) {
        Progress progress("reading");
        read(source, notation, options, diagnostics, made);
        if (diagnostics.hasErrors()) return;
        progress.enter("building the automaton");
        if (options.reading.needsScanner || options.check)
            made.automata = buildAutomata(made.spec, options.limits, diagnostics);
        if (diagnostics.hasErrors()) return;
        progress.enter(options.generatesCode() ? "generating" : "explaining");
        (options.generatesCode() ? generate : explain)(source, options, made);
    });
    if (!succeeded) return ExitStatus::Rejected;

    std::vector<std::string> inputs = options.files;
    if (options.run) inputs.push_back(*options.run);
    writeOutputs(made.files, inputs);
    std::cerr << made.remarks;
    writeStandardOutput(made.views);
    if (options.run && options.views.empty())
        made.outcome = runScanner(made.spec, made.automata, options, options.task, made.input, std::cout);
    return reportOutcome(made.outcome, options);
}

/// flex reads several files as one.
Source readSources(const Options& options) {
    std::vector<Source> files;
    for (const std::string& path : options.files) files.push_back(readSource(path, options.limits));
    return files.size() == 1 ? std::move(files.front()) : Source::join(files);
}

ExitStatus run(const Invocation& invocation) {
    const Arguments arguments = parseArguments(invocation.words, optionGroups());
    const bool wantsHelp = arguments.has("help") || arguments.has("usage");
    if (wantsHelp || arguments.has("version")) {
        writeStandardOutput(wantsHelp ? helpText() : versionText(invocation.program));
        return ExitStatus::Success;
    }
    const Options options = readOptions(arguments, invocation.program);
    const Source saved = readSources(options);
    const Notation notation = chooseNotation(saved, Tool::Lexgen, options.syntax);
    checkOptionsFor(notation, options);
    return process(decodedFor(notation, saved), notation, options);
}

} // namespace
} // namespace cibolo::lexgen

int main(int argc, char** argv) {
    return cibolo::runTool(argc, argv, cibolo::lexgen::run);
}
