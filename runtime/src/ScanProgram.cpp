#include "cibolo/ScanProgram.hpp"

#include "cibolo/InputFile.hpp"
#include "cibolo/MainArguments.hpp"
#include "cibolo/SavedText.hpp"
#include "cibolo/ScanError.hpp"

#include <cerrno>
#include <ostream>
#include <system_error>
#include <utility>

namespace cibolo::detail {
namespace {

ScanOutput listingFormatNamed(const std::string& name) {
    constexpr std::pair<std::string_view, ScanOutput> formats[] = {
        {"text", ScanOutput::Text}, {"markdown", ScanOutput::Markdown}, {"json", ScanOutput::Json},
        {"dot", ScanOutput::Dot},   {"cim", ScanOutput::Cim},           {"sets", ScanOutput::Sets}};
    for (const auto& [known, format] : formats)
        if (name == known) return format;
    throw std::runtime_error("--format takes text, markdown, json, dot, cim or sets, not '" + name + "'");
}

ScanOutput outputAskedFor(const MainArguments& arguments, ScanOutput byDefault) {
    if (arguments.format && arguments.hasOwnFlag) throw std::runtime_error("give --format or --filter, not both");
    if (arguments.format) return listingFormatNamed(*arguments.format);
    return arguments.hasOwnFlag ? ScanOutput::Filter : byDefault;
}

bool scanStream(const ScanProgram& program, std::istream& in, ScanOutput output, std::ostream& out) {
    if (output == ScanOutput::Filter) {
        filterText(program, in, out);
        return true;
    }
    SavedText saved(in);
    std::istream cleaned(&saved);
    const bool matchedAll = listTokens(program, program.tables->byteMode ? in : cleaned, output, out);
    // The courses' listings have a line of their own for an error, and do not count it as a failure.
    return matchedAll || output == ScanOutput::Cim || output == ScanOutput::Sets;
}

} // namespace

int scanFile(const ScanProgram& program, const std::string& path, ScanOutput output, std::ostream& out) {
    InputFile file(path);
    std::ostream* const tied = file.stream().tie(&out); // what has been found is shown before any wait for more
    bool accepted = false;
    try {
        accepted = scanStream(program, file.stream(), output, out);
    } catch (const ScanError&) {
        file.stream().tie(tied);
        throw file.failure();
    }
    file.stream().tie(tied);
    if (!out.flush()) throw std::runtime_error("cannot write the output: " + std::generic_category().message(errno));
    return accepted ? 0 : 1;
}

int scanMain(const ScanProgram& program, ScanOutput byDefault, int argc, char** argv, std::ostream& out,
             std::ostream& errors) {
    std::ios::sync_with_stdio(false);
    const std::string_view path = argc > 0 ? argv[0] : "scanner";
    const std::string_view name = path.substr(path.rfind('/') + 1);
    try {
        const MainArguments arguments = readMainArguments(argc, argv, "--filter");
        if (!arguments.wantsHelp)
            return scanFile(program, arguments.path.value_or("-"), outputAskedFor(arguments, byDefault), out);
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
