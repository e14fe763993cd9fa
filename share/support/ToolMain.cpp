#include "support/ToolMain.hpp"

#include <fmt/core.h>

#include <csignal>
#include <cstdio>
#include <filesystem>
#include <new>

namespace cibolo {
namespace {

void writeStandardError(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

} // namespace

std::string_view version() {
    return CIBOLO_VERSION;
}

int runTool(int argc, char** argv, const std::function<ExitStatus(const Invocation&)>& body) {
    // Past a file size limit a write should fail, and be cleaned up after, like a write to a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    // A parent may have left this ignored, and then there is no telling how Graphviz ended.
    std::signal(SIGCHLD, SIG_DFL);
    const Invocation invocation{std::filesystem::path(argv[0]).filename().string(), {argv + 1, argv + argc}};
    const auto fail = [&](ExitStatus status, std::string_view message) {
        writeStandardError(fmt::format("{}: error: {}\n", invocation.program, message));
        return static_cast<int>(status);
    };
    try {
        return static_cast<int>(body(invocation));
    } catch (const UsageError& error) {
        return fail(error.status(), fmt::format("{}\nTry '{} --help'.", error.what(), invocation.program));
    } catch (const Failure& failure) {
        return fail(failure.status(), failure.what());
    } catch (const std::bad_alloc&) {
        return fail(ExitStatus::Trouble, "out of memory");
    } catch (const std::exception& error) {
        return fail(ExitStatus::Trouble, fmt::format("internal fault: {}", error.what()));
    }
}

bool runStages(const Source& source, const CommonOptions& options, const std::function<void(Diagnostics&)>& stages) {
    Diagnostics diagnostics(options.warnings);
    const auto print = [&] { writeStandardError(renderDiagnostics(diagnostics, source, options.colour)); };
    try {
        stages(diagnostics);
    } catch (const LimitExceeded& exceeded) {
        diagnostics.report(exceeded);
    } catch (const Failure&) {
        print();
        throw;
    }
    print();
    return !diagnostics.hasErrors();
}

} // namespace cibolo
