#include "support/system/ToolMain.hpp"

#include "cibolo/ScanError.hpp"
#include "cibolo/detail/InputFile.hpp"
#include "support/system/Files.hpp"
#include "support/system/Graphviz.hpp"
#include "support/system/Progress.hpp"

#include <langinfo.h>
#include <unistd.h>

#include <clocale>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <iostream>

namespace cibolo {
namespace {

/// Whether a file or a pipe has been connected to standard input, and has something in it.
bool isInputPiped() {
    return isatty(STDIN_FILENO) == 0 && std::ungetc(std::getc(stdin), stdin) != EOF;
}

/// The program's own locale stays "C", so that nothing else depends on the user's.
bool isUtf8Locale() {
    const locale_t users = newlocale(LC_CTYPE_MASK, "", nullptr);
    if (!users) return false;
    const bool isUtf8 = std::string_view(nl_langinfo_l(CODESET, users)) == "UTF-8";
    freelocale(users);
    return isUtf8;
}

Colour colourOfTerminal() {
    const char* terminal = std::getenv("TERM");
    const bool capable = isatty(STDERR_FILENO) != 0 && terminal && std::string_view(terminal) != "dumb";
    return capable && !std::getenv("NO_COLOR") ? Colour::On : Colour::Off;
}

void deliver(const Response& response, const CommonOptions& options) {
    if (response.source)
        std::cerr << renderDiagnostics(response.diagnostics, *response.source,
                                       options.colour.value_or(colourOfTerminal()));
    std::cerr << response.remarks;
    if (response.failure) throw Failure(*response.failure);
    std::vector<std::string> inputs = options.files;
    if (options.run) inputs.push_back(*options.run);
    writeOutputs(response.files, inputs, options.keepUnchanged ? UnchangedFiles::Keep : UnchangedFiles::Rewrite);
    writeStandardOutput(response.output);
    std::cerr << response.closingRemarks;
}

void finishWithStreams(Response& response, const CommonOptions& options) {
    std::ios::sync_with_stdio(false);
    detail::InputFile file(options.run.value_or("-"));
    file.stream().tie(&std::cout); // what has been found is shown before any wait for more
    try {
        response.finish(file.stream(), std::cout);
    } catch (const ScanError&) {
        throw file.failure();
    }
    if (!std::cout.flush() && !response.failure) failToWrite("standard output");
}

} // namespace

int runGuarded(int argc, char** argv, const std::function<ExitStatus(const Invocation&)>& body) {
    // Past a file size limit a write should fail, and be cleaned up after, like a write to a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    // A parent may have left this ignored, and then there is no telling how Graphviz ended.
    std::signal(SIGCHLD, SIG_DFL);
    const Invocation invocation{.program = std::filesystem::path(argv[0]).filename().string(),
                                .words = {argv + 1, argv + argc},
                                .isPosixlyCorrect = std::getenv("POSIXLY_CORRECT") != nullptr,
                                .isUtf8Locale = isUtf8Locale(),
                                .isInputPiped = isInputPiped};
    const auto fail = [&](const Failure& failure) {
        std::cerr << invocation.program + ": error: " + failure.what() + '\n';
        if (failure.suggestsHelp) std::cerr << "Try '" + invocation.program + " --help'.\n";
        return static_cast<int>(failure.status);
    };
    try {
        return static_cast<int>(body(invocation));
    } catch (const Failure& failure) {
        return fail(failure);
    } catch (const detail::InputFile::Unreadable& error) {
        return fail(IoError(error.what()));
    } catch (const std::bad_alloc&) {
        return fail({ExitStatus::Trouble, "out of memory"});
    } catch (const std::exception& error) {
        return fail({ExitStatus::Trouble, std::string("internal fault: ") + error.what()});
    }
}

ExitStatus serve(const CommonOptions& options, const std::function<Response(CommonRequest)>& respond) {
    if (options.answer) {
        writeStandardOutput(*options.answer);
        return ExitStatus::Success;
    }
    std::optional<Progress> progress;
    CommonRequest request{.streams = true, .draw = drawWithGraphviz};
    request.announce = [&](const char* stage) {
        if (!progress) progress.emplace();
        progress->enter(stage);
    };
    request.remark = [](const std::string& line) { std::cerr << line; };
    for (const std::string& path : options.files)
        request.specification.push_back({displayPath(path), readBytes(path, options.limits.fileSize)});

    const Response response = respond(std::move(request));
    progress.reset();
    deliver(response, options);
    if (!response.rest) return response.status;

    Response later{.source = response.source, .rest = response.rest};
    finishWithStreams(later, options);
    progress.reset();
    deliver(later, options);
    return later.status;
}

} // namespace cibolo
