#include "parsegen/yacc/emit/FileNames.hpp"

#include "support/text/Strings.hpp"
#include "support/tool/Specification.hpp"

namespace cibolo::parsegen::yacc {
namespace {

struct SplitPath {
    std::string stem;      ///< with its directory
    std::string extension; ///< empty, or with its dot
};

SplitPath splitExtension(const std::string& path) {
    const std::size_t dot = path.find_last_of("./");
    if (dot == std::string::npos || path[dot] == '/') return {path, ""};
    return {path.substr(0, dot), path.substr(dot)};
}

/// `.yy` gives `.cc`, and `.cpp` gives `.hpp`: one letter takes the place of another, in either case.
std::string swapLetter(const std::string& extension, std::string_view from, std::string_view to) {
    return replaceAll(replaceAll(extension, from.substr(0, 1), to.substr(0, 1)), from.substr(1), to.substr(1));
}

} // namespace

std::string baseName(const std::string& path) {
    return path.substr(path.find_last_of('/') + 1);
}

FileNames nameFiles(const std::string& inputPath, const Settings& settings) {
    const FileSettings& files = settings.files;
    FileNames names;
    SplitPath parser;
    std::string headerExtension = ".h";
    if (!files.outputName.empty()) {
        parser = splitExtension(files.outputName);
        if (!parser.extension.empty()) headerExtension = swapLetter(parser.extension, "cC", "hH");
        names.stem = parser.stem.ends_with(".tab") ? parser.stem.substr(0, parser.stem.size() - 4) : parser.stem;
    } else {
        const SplitPath input = splitExtension(inputPath == displayPath("-") ? "y" : baseName(inputPath));
        names.stem = settings.yaccMode ? "y" : input.stem;
        if (!files.prefix.empty()) names.stem = files.prefix;
        std::string pattern = settings.yaccMode || input.extension.empty() ? ".y" : input.extension;
        const bool asCpp = settings.language == TargetLanguage::Cpp && settings.cpp.namesFiles;
        if (!settings.yaccMode && input.extension == ".y" && asCpp) pattern = ".yy";
        parser = {names.stem + ".tab", swapLetter(pattern, "yY", "cC")};
        headerExtension = swapLetter(pattern, "yY", "hH");
    }
    names.parser = parser.stem + parser.extension;
    names.directory = names.parser.substr(0, names.parser.find_last_of('/') + 1);
    if (files.header) names.header = files.headerName.empty() ? parser.stem + headerExtension : files.headerName;
    if (names.header == names.parser) names.header.reset();
    return names;
}

std::string PrefixMap::apply(const std::string& path) const {
    std::string mapped = path;
    for (const auto& [from, to] : replacements)
        if (path.starts_with(from)) mapped = to + path.substr(from.size());
    return mapped;
}

} // namespace cibolo::parsegen::yacc
