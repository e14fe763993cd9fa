#include "cibolo/ScanProgram.hpp"

#include "cibolo/InputFile.hpp"
#include "cibolo/SavedText.hpp"
#include "cibolo/ScanError.hpp"

#include <cerrno>
#include <optional>
#include <ostream>
#include <system_error>
#include <utility>

namespace cibolo::detail {
namespace {

struct ScanCommand {
    ScanOutput output;
    std::optional<std::string> path;
    bool wantsHelp = false;
};

ScanOutput listingFormatNamed(const std::string& name) {
    constexpr std::pair<std::string_view, ScanOutput> formats[] = {
        {"text", ScanOutput::Text}, {"markdown", ScanOutput::Markdown}, {"json", ScanOutput::Json},
        {"dot", ScanOutput::Dot},   {"cim", ScanOutput::Cim},           {"sets", ScanOutput::Sets}};
    for (const auto& [known, format] : formats)
        if (name == known) return format;
    throw std::runtime_error("--format takes text, markdown, json, dot, cim or sets, not '" + name + "'");
}

ScanCommand readScanCommand(ScanOutput byDefault, int argc, char** argv) {
    ScanCommand command{byDefault, std::nullopt};
    bool takesOptions = true;
    for (int index = 1; index < argc; ++index) {
        const std::string word = argv[index];
        if (!takesOptions || word.size() < 2 || word[0] != '-') {
            if (command.path)
                throw std::runtime_error("give one file, not both '" + *command.path + "' and '" + word + "'");
            command.path = word;
        } else if (word == "--format") {
            command.output = listingFormatNamed(++index < argc ? argv[index] : "");
        } else if (word.rfind("--format=", 0) == 0) {
            command.output = listingFormatNamed(word.substr(word.find('=') + 1));
        } else if (word == "--filter") {
            command.output = ScanOutput::Filter;
        } else if (word == "--help" || word == "-h") {
            command.wantsHelp = true;
        } else if (word == "--") {
            takesOptions = false;
        } else {
            throw std::runtime_error("unknown option '" + word + "'; try --help");
        }
    }
    return command;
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
        const ScanCommand command = readScanCommand(byDefault, argc, argv);
        if (!command.wantsHelp) return scanFile(program, command.path.value_or("-"), command.output, out);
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
