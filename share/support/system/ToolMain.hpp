// The command line as a front: it reads the files, asks a tool, and prints and writes the response.
#pragma once

#include "support/tool/CommonOptions.hpp"
#include "support/tool/Response.hpp"

namespace cibolo {

/// Runs `body`, turning whatever it throws into one line on standard error and an exit status.
int runGuarded(int argc, char** argv, const std::function<ExitStatus(const Invocation&)>& body);

ExitStatus serve(const CommonOptions& options, const std::function<Response(CommonRequest)>& respond);

/// The whole of a tool's main.
template <class Options>
int runTool(int argc, char** argv, Options (*readOptions)(const Invocation&), Response (*respond)(Request<Options>)) {
    return runGuarded(argc, argv, [&](const Invocation& invocation) {
        const Options options = readOptions(invocation);
        return serve(options, [&](CommonRequest request) { return respond({std::move(request), options}); });
    });
}

} // namespace cibolo
