#include "support/tool/Response.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

namespace cibolo {
namespace {

void runStages(Response& response, const std::function<void(Response&)>& stages) {
    try {
        stages(response);
    } catch (const LimitExceeded& exceeded) {
        response.diagnostics.report(exceeded);
    } catch (const Failure& failure) {
        response.failure = failure;
    }
    for (const Diagnostic& diagnostic : response.diagnostics.all())
        if (diagnostic.severity == Severity::Error) response.status = std::max(response.status, diagnostic.status);
    if (response.failure) response.status = response.failure->status;
}

} // namespace

void Response::finish(std::istream& in, std::ostream& out) {
    const auto work = std::exchange(rest, nullptr);
    runStages(*this, [&](Response& response) { work(in, out, response); });
}

Response gatherResponse(const CommonRequest& request, const WarningPolicy& warnings,
                        const std::function<void(Response&)>& stages) {
    Response response{.diagnostics = Diagnostics(warnings)};
    request.announce("reading");
    runStages(response, stages);
    if (response.rest && !request.streams) {
        std::istringstream in(request.input);
        std::ostringstream out;
        response.finish(in, out);
        response.output += out.str();
    }
    return response;
}

} // namespace cibolo
