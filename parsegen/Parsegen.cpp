// text -> read -> Grammar -> lr | ll -> tables -> emit | explain | run
#include "parsegen/Parsegen.hpp"

#include "cibolo/SavedText.hpp"
#include "parsegen/conflicts/Report.hpp"
#include "parsegen/emit/EmitParser.hpp"
#include "parsegen/explain/Explain.hpp"
#include "parsegen/read/Doubts.hpp"
#include "parsegen/read/Read.hpp"
#include "parsegen/run/Generate.hpp"
#include "parsegen/run/Run.hpp"
#include "parsegen/tables/FewestConflicts.hpp"
#include "parsegen/yacc/Outputs.hpp"
#include "parsegen/yacc/TableChecks.hpp"
#include "parsegen/yacc/read/YaccReader.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

/// A request, and what the stages have made of it so far.
struct Job : Request<Options> {
    std::optional<yacc::YaccFile> yacc;
    std::optional<Grammar> written; ///< in any other notation
    std::optional<ActionTable> lr;
    std::optional<LlTable> ll;
    std::string warnings; ///< for the page

    const Grammar& grammar() const { return yacc ? yacc->grammar : *written; }
    GrammarWithTable parser() const { return {grammar(), lr ? &*lr : nullptr, ll ? &*ll : nullptr}; }
};

/// Throws UsageError for an option that means nothing in this notation.
void checkOptionsFor(Notation notation, const Options& options, const Source& source) {
    if (notation != Notation::Yacc) {
        if (const auto& flag = options.bisonFlag)
            throw UsageError(fmt::format("{} is for yacc files, and {} is in {} notation{}", *flag, source.path(),
                                         nameOf(notation), flag == "-o" ? "; --out-dir says where files go" : ""));
    } else if (!options.reading.emptyWords.empty() || options.reading.runs) {
        throw UsageError("--epsilon, --letters and --words are not for yacc files");
    } else if (options.withMain || options.copyRuntime) {
        throw UsageError(
            fmt::format("--{} is not for yacc files: their parsers use no runtime, and their main is yours",
                        options.withMain ? "main" : "copy-runtime"));
    } else if (options.topDown && options.generatesCode() && !options.sentences) {
        throw UsageError("a yacc file's actions need an LR parser; ll1 works with --check, --run, --show and --html");
    }
}

void read(Job& job, Response& response) {
    const Options& options = job.options;
    Source saved = openSpecification(std::move(job.specification), options.limits);
    Notation notation = chooseNotation(saved, Tool::Parsegen, options.syntax);
    if (!options.syntax)
        notation = options.bison.isStandIn ? Notation::Yacc : confirmGuess(notation, saved, options.limits);
    checkOptionsFor(notation, options, saved);
    if (notation == Notation::Yacc) {
        response.source = std::make_shared<Source>(std::move(saved));
        job.yacc = yacc::readYacc(*response.source, options.bison.definitions, options.limits, response.diagnostics);
    } else {
        response.source = std::make_shared<Source>(saved.asUtf8());
        ReadOptions reading = options.reading;
        reading.isOnlyViewed = !options.views.empty() || options.html;
        job.written = readGrammar(*response.source, notation, options.limits, response.diagnostics, reading);
        reportGuessedEncoding(saved, *response.source, job.written, response.diagnostics);
    }
}

/// --algorithm overrides %algorithm.
void adoptAlgorithm(const Code& declared, Options& options, Diagnostics& diagnostics) {
    const std::vector<std::string> names = algorithmNames();
    if (!isAmong(declared.text, names))
        diagnostics.error(declared.span, fmt::format("'{}' is no algorithm", declared.text))
            .fix("there are " + joinAsProse(names, "and"));
    else if (!options.algorithm && !options.topDown)
        options.chooseAlgorithm(declared.text);
}

void buildTable(Job& job, Diagnostics& diagnostics) {
    const Options& options = job.options;
    if (options.topDown) {
        const Steps steps = options.steps || options.html ? Steps::Record : Steps::Omit;
        job.ll = job.yacc ? buildLlTable(job.grammar(), steps, options.limits)
                          : llWithFewestConflicts(*job.written, steps, options.limits);
        reportLlConflicts(*job.ll, diagnostics);
        return;
    }
    if (job.yacc) {
        job.lr =
            buildActionTable(job.grammar(), yacc::tableOptions(job.yacc->settings, options.algorithm), options.limits);
        yacc::checkTable(*job.yacc, *job.lr, diagnostics);
    } else {
        job.lr = lrWithFewestConflicts(*job.written, options.algorithm.value_or(LrAlgorithm::Slr), options.limits,
                                       diagnostics);
    }
    job.announce("explaining conflicts");
    reportConflicts(job.grammar(), *job.lr, options.limits, diagnostics, {}, options.bison.telling);
}

void generate(Job& job, Response& response) {
    job.announce("generating");
    const Source& source = *response.source;
    const Options& options = job.options;
    if (job.yacc)
        response.files = yacc::emitFiles(*job.yacc, std::move(*job.lr), source, options, options.bison, job.draw,
                                         response.diagnostics);
    else if (!response.diagnostics.hasErrors())
        response.files = emitParser(job.parser(), source, tableComment({job.parser(), source}), options);
}

/// --show and --html, and the outcome of --run if there is one.
void explain(const Job& job, const ParseRecord* run, Response& response) {
    job.announce("explaining");
    const Options& options = job.options;
    const Subject subject{job.parser(), *response.source, run};
    const bool isJson = options.format == OutputFormat::Json;
    // In these forms the runtime prints a run, for a generated main and for us alike.
    const bool isPlain = isJson || (options.format == OutputFormat::Text && options.language == Language::English);
    if (!options.views.empty() || (run && !isPlain))
        response.output = showViews(subject, options);
    else if (run)
        response.output = isJson ? run->json() : run->text();
    if (options.html) response.files = {explainAsPage(subject, options, job.draw, job.warnings)};
}

void run(const Job& job, std::istream& in, Response& response) {
    const Source input(displayPath(*job.options.run), cleanText(detail::readAll(in)));
    const ParseRecord record = runParser(job.parser(), input);
    response.remarks = record.diagnostics();
    if (!record.accepted()) response.status = ExitStatus::Rejected;
    explain(job, &record, response);
}

} // namespace

Response respond(Request<Options> request) {
    const auto job = std::make_shared<Job>(Job{std::move(request)});
    const Options& options = job->options;
    return gatherResponse(*job, options.warnings, [&](Response& response) {
        read(*job, response);
        if (job->written && job->written->algorithm)
            adoptAlgorithm(*job->written->algorithm, job->options, response.diagnostics);
        if (response.diagnostics.hasErrors()) return;

        job->announce("building the table");
        buildTable(*job, response.diagnostics);
        // A yacc file gets its report even after an error.
        if (options.generatesCode() && !options.sentences) return generate(*job, response);
        if (response.diagnostics.hasErrors()) return;

        if (options.html) job->warnings = renderDiagnostics(response.diagnostics, *response.source);
        if (options.sentences) {
            const auto writer = std::make_shared<SentenceWriter>(job->parser());
            response.remarks = writer->warning();
            response.rest = [job, writer](std::istream&, std::ostream& out, Response&) {
                writer->write(*job->options.sentences, job->options.seed, out);
            };
        } else if (options.run) {
            response.rest = [job](std::istream& in, std::ostream&, Response& later) { run(*job, in, later); };
        } else {
            explain(*job, nullptr, response);
        }
    });
}

} // namespace cibolo::parsegen
