// What a tool gives back. Nothing has been printed or written yet: that is the front's job.
#pragma once

#include "support/code/OutputFile.hpp"
#include "support/diagnostics/Diagnostics.hpp"
#include "support/tool/Request.hpp"

#include <memory>

namespace cibolo {

/// The command line shows the parts in this order.
struct Response {
    std::shared_ptr<const Source> source; ///< the text that the diagnostics point into
    Diagnostics diagnostics;
    std::string remarks; ///< for standard error, such as the syntax errors of --run
    OutputFiles files;
    std::string output; ///< for standard output: views, or the outcome of --run
    std::string closingRemarks;
    std::optional<Failure> failure; ///< what stopped the work, where no diagnostic says so
    ExitStatus status = ExitStatus::Success;

    /// The work that waits for input, or whose output has no bound. It is left only to a front that streams, which can
    /// show the messages first, and then call finish().
    std::function<void(std::istream& in, std::ostream& out, Response& response)> rest;

    /// Does the rest, and adds what it gives to this response. Throws ScanError if `in` cannot be read.
    void finish(std::istream& in, std::ostream& out);
};

/// Lets `stages` fill a response. A Failure that they throw becomes part of it.
Response gatherResponse(const CommonRequest& request, const WarningPolicy& warnings,
                        const std::function<void(Response&)>& stages);

} // namespace cibolo
