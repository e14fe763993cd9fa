// text -> read -> Spec -> automaton -> Dfa -> tables -> emit | explain | run
#include "lexgen/Lexgen.hpp"

#include "cibolo/SavedText.hpp"
#include "lexgen/emit/EmitScanner.hpp"
#include "lexgen/explain/Explain.hpp"
#include "lexgen/flex/emit/Yylex.hpp"
#include "lexgen/flex/read/FlexReader.hpp"
#include "lexgen/read/Read.hpp"
#include "lexgen/run/RunScanner.hpp"
#include "lexgen/spec/Warnings.hpp"

#include <fmt/core.h>

#include <sstream>

namespace cibolo::lexgen {
namespace {

/// A request, and what the stages have made of it so far.
struct Job : Request<Options> {
    Spec spec;
    std::optional<FlexFile> flex; ///< the actions and options that go with a flex file's Spec
    Automata automata;
    std::string warnings; ///< for the page
};

/// Throws UsageError for an option that means nothing in this notation.
void checkOptionsFor(Notation notation, const Options& options) {
    if (options.files.size() > 1 && notation != Notation::Flex)
        throw UsageError(fmt::format("name one specification; to try it on {0}, write --run {0}", options.files[1]));
    if (options.flexFlag && notation != Notation::Flex)
        throw UsageError(
            fmt::format("{} is for flex files, and this file is in {} notation", *options.flexFlag, nameOf(notation)));
    if (notation == Notation::Flex && (options.namespaceName || options.copyRuntime))
        throw UsageError(fmt::format("--{} is not for flex files, whose scanners stand alone and take --prefix",
                                     options.copyRuntime ? "copy-runtime" : "namespace"));
    if (options.strict && notation != Notation::Cim)
        throw UsageError(fmt::format("--strict is for cim, and this file is in {} notation", nameOf(notation)));
}

/// --check and a course's tables can do without, and so bear a set that is not defined.
bool needsScanner(const Options& options) {
    return options.generatesCode() || options.run || viewsNeedScanner(options);
}

void read(Job& job, Response& response) {
    const Options& options = job.options;
    Source saved = openSpecification(std::move(job.specification), options.limits);
    const Notation notation = chooseNotation(saved, Tool::Lexgen, options.syntax);
    checkOptionsFor(notation, options);
    if (notation == Notation::Flex) {
        response.source = std::make_shared<Source>(std::move(saved));
        job.flex = readFlex(*response.source, options.flex, options.limits, response.diagnostics);
        job.spec = job.flex->spec;
    } else {
        response.source = std::make_shared<Source>(saved.asUtf8());
        const ReadOptions reading{options.limits, options.alphabet, options.strict, needsScanner(options)};
        job.spec = readSpec(*response.source, notation, reading, response.diagnostics);
    }
}

void generate(const Job& job, Response& response) {
    const Source& source = *response.source;
    if (job.flex) {
        response.files = emitYylex(source, *job.flex, job.automata, job.options.outDir);
        response.closingRemarks = flexRemarks(source, *job.flex, job.automata);
    } else {
        const std::string dfa = dfaComment(job.spec, job.automata, source, job.options.limits);
        response.files = emitScanner(job.spec, job.automata, source, dfa, job.options, job.options.filters);
    }
}

/// --show and --html. `listing` is what --run made of `input`.
void explain(const Job& job, std::string_view input, const std::string& listing, Response& response) {
    job.announce("explaining");
    const Options& options = job.options;
    OutputFiles page;
    const std::string warnings = job.warnings + response.closingRemarks;
    if (options.html) page = {explainAsPage(*response.source, job.spec, options, job.draw, input, warnings)};
    response.output = options.views.empty() ? listing : showViews(job.spec, options, listing);
    response.files = std::move(page);
}

void run(const Job& job, std::istream& in, std::ostream& out, Response& response) {
    const Options& options = job.options;
    // What is streamed shows each error beside its token. The page needs them all in the response.
    const bool isStreamed = options.views.empty() && !options.html;
    const auto report = [&](const LexicalError& error) {
        const std::string line = detail::errorLine(error, displayPath(*options.run));
        if (isStreamed && job.remark)
            job.remark(line);
        else
            response.closingRemarks += line;
    };
    const auto scan = [&](std::istream& text, std::ostream& listing) {
        const auto outcome = runScanner(job.spec, job.automata, options.format, options.filters, text, listing, report);
        const bool warns = outcome.openMode && options.warnings.enabled(warnings::openMode);
        if (warns) response.closingRemarks += outcome.openMode->warning(displayPath(*options.run));
        if (!outcome.accepted || (warns && options.warnings.isError(warnings::openMode)))
            response.status = ExitStatus::Rejected;
    };
    if (isStreamed) return scan(in, out);
    // The page needs the input too, and a pipe can be read only once.
    std::istringstream input(detail::readAll(in));
    std::ostringstream listing;
    scan(input, listing);
    explain(job, input.str(), listing.str(), response);
}

} // namespace

Response respond(Request<Options> request) {
    const auto job = std::make_shared<Job>(Job{std::move(request)});
    const Options& options = job->options;
    return gatherResponse(*job, options.warnings, [&](Response& response) {
        read(*job, response);
        if (response.diagnostics.hasErrors()) return;

        job->announce("building the automaton");
        if (options.check || needsScanner(options))
            job->automata = buildAutomata(job->spec, options.limits, response.diagnostics);
        if (response.diagnostics.hasErrors()) return;

        if (options.html) job->warnings = renderDiagnostics(response.diagnostics, *response.source);
        if (options.generatesCode()) {
            job->announce("generating");
            generate(*job, response);
        } else if (options.run) {
            response.rest = [job](std::istream& in, std::ostream& out, Response& later) { run(*job, in, out, later); };
        } else {
            explain(*job, "", "", response);
        }
    });
}

} // namespace cibolo::lexgen
