#include "cibolo/detail/ScanProgram.hpp"

#include "cibolo/SavedText.hpp"
#include "cibolo/ScanError.hpp"
#include "cibolo/detail/InputFile.hpp"
#include "cibolo/detail/MainArguments.hpp"

#include <cerrno>
#include <memory>
#include <ostream>
#include <system_error>
#include <utility>

namespace cibolo::detail {
namespace {

ScanOutput outputAskedFor(const MainArguments& arguments, ScanOutput byDefault) {
    const ScanOutput format = arguments.format ? listingFormatNamed(*arguments.format) : byDefault;
    return arguments.hasOwnFlag ? ScanOutput::Filter : format;
}

ScanOutcome scanFile(const ScanProgram& program, const std::string& path, ScanOutput output, std::ostream& out,
                     std::ostream& errors) {
    const auto report = [&](const LexicalError& error) { errors << errorLine(error, displayPath(path)); };
    InputFile file(path);
    // What has been found is shown before any wait for more.
    const auto untie = [before = file.stream().tie(&out)](std::istream* stream) { stream->tie(before); };
    const std::unique_ptr<std::istream, decltype(untie)> tied(&file.stream(), untie);
    try {
        return scanStream(program, *tied, output, out, report);
    } catch (const ScanError&) {
        throw file.failure();
    }
}

} // namespace

ScanOutput listingFormatNamed(const std::string& name) {
    constexpr std::pair<std::string_view, ScanOutput> formats[] = {
        {"text", ScanOutput::Text}, {"markdown", ScanOutput::Markdown}, {"json", ScanOutput::Json},
        {"dot", ScanOutput::Dot},   {"cim", ScanOutput::Cim},           {"sets", ScanOutput::Sets}};
    for (const auto& [known, format] : formats)
        if (name == known) return format;
    throw std::runtime_error("--format takes text, markdown, json, dot, cim or sets, not '" + name + "'");
}

std::string errorLine(const LexicalError& error, const std::string& path) {
    const Position& place = error.span.begin;
    return path + ':' + std::to_string(place.line) + ':' + std::to_string(place.column) + ": error: " + error.message +
           '\n';
}

ScanOutcome scanStream(const ScanProgram& program, std::istream& in, ScanOutput output, std::ostream& out,
                       const ErrorSink& report) {
    SavedText saved(in);
    std::istream cleaned(&saved);
    std::istream& listed = program.tables->byteMode ? in : cleaned;
    const bool filters = output == ScanOutput::Filter;
    ScanOutcome outcome =
        filters ? filterText(program, in, out, report) : listTokens(program, listed, output, out, report);
    if (!out.flush()) throw std::runtime_error("cannot write the output: " + std::generic_category().message(errno));
    return outcome;
}

int scanMain(const ScanProgram& program, ScanOutput byDefault, int argc, char** argv, std::ostream& out,
             std::ostream& errors) {
    std::ios::sync_with_stdio(false);
    const std::string_view path = argc > 0 ? argv[0] : "scanner";
    const std::string_view name = path.substr(path.rfind('/') + 1);
    try {
        const MainArguments arguments = readMainArguments(argc, argv, "--filter");
        if (!arguments.wantsHelp) {
            const std::string input = arguments.path.value_or("-");
            const ScanOutcome outcome = scanFile(program, input, outputAskedFor(arguments, byDefault), out, errors);
            if (outcome.openMode) errors << outcome.openMode->warning(displayPath(input));
            return outcome.accepted ? 0 : 1;
        }
        out << "Usage: " << name << " [--format text|markdown|json|dot|cim|sets | --filter] [FILE]\n"
            << "Lists the tokens of FILE or standard input or, with --filter, copies it with replacements made.\n"
            << (byDefault == ScanOutput::Filter ? "The default is --filter.\n" : "");
        return 0;
    } catch (const std::exception& error) {
        errors << name << ": error: " << error.what() << '\n';
        return 2;
    }
}

} // namespace cibolo::detail
