// The frame that both main functions run in: the only code that prints failures and diagnostics.
#pragma once

#include "support/CommonOptions.hpp"
#include "support/Failure.hpp"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

std::string_view version();

struct Invocation {
    std::string program;            ///< the name it was called by, without its folder: "lexgen", "flex", "yacc"
    std::vector<std::string> words; ///< the rest of argv
};

/// Runs `body`, turning whatever it throws into one line on standard error and an exit status.
int runTool(int argc, char** argv, const std::function<ExitStatus(const Invocation&)>& body);

/// Runs stages that report to a Diagnostics, then prints what they reported, even if a limit stopped them.
/// Gives false if there was an error.
bool runStages(const Source& source, const CommonOptions& options, const std::function<void(Diagnostics&)>& stages);

} // namespace cibolo
