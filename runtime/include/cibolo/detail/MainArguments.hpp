#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cibolo::detail {

/// The command line of a generated main.
struct MainArguments {
    std::optional<std::string> path;
    std::optional<std::string> format;
    bool wantsHelp = false;
    bool hasOwnFlag = false;
};

/// Takes one file, --format, --help and the program's own flag, if it has one. Throws std::runtime_error for the rest.
MainArguments readMainArguments(int argc, char** argv, std::string_view ownFlag = {});

} // namespace cibolo::detail
