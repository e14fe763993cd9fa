// What the outputs are called, by bison's rules.
#pragma once

#include "parsegen/yacc/read/Settings.hpp"

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace cibolo::parsegen::yacc {

struct FileNames {
    std::string parser;
    std::optional<std::string> header; ///< none if it would have the parser's name
    std::string stem;                  ///< of the report, the graph and the page
    std::string directory;             ///< of the parser: empty, or with its slash
};

FileNames nameFiles(const std::string& inputPath, const Settings& settings);

/// The part after the last slash.
std::string baseName(const std::string& path);

/// What --file-prefix-map asks for: how paths are written inside generated code.
struct PrefixMap {
    std::vector<std::pair<std::string, std::string>> replacements; ///< the last that fits applies

    std::string apply(const std::string& path) const;
};

} // namespace cibolo::parsegen::yacc
