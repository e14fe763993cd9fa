#include "support/system/Graphviz.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <memory>
#include <thread>

extern char** environ;

namespace cibolo {
namespace {

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
/// Nameless files stand in for pipes: they cannot fill up and block, and nothing is left behind.
using ScratchFile = std::unique_ptr<std::FILE, CloseFile>;

std::optional<pid_t> startDot(std::FILE* input, std::FILE* output) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(input), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(output), STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    std::string program = "dot";
    std::string format = "-Tsvg";
    const std::array<char*, 3> words = {program.data(), format.data(), nullptr};
    pid_t process = 0;
    const int failure = posix_spawnp(&process, program.c_str(), &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    return failure == 0 ? std::optional(process) : std::nullopt;
}

bool succeedsInTime(pid_t process) {
    using namespace std::chrono_literals;
    const auto deadline = std::chrono::steady_clock::now() + 60s;
    int status = 0;
    for (;; std::this_thread::sleep_for(5ms)) {
        const pid_t finished = waitpid(process, &status, WNOHANG);
        if (finished != 0) return finished == process && WIFEXITED(status) && WEXITSTATUS(status) == 0;
        if (std::chrono::steady_clock::now() > deadline) kill(process, SIGKILL);
    }
}

std::string contentsOf(std::FILE* file) {
    std::rewind(file);
    std::string text;
    std::array<char, 4096> buffer{};
    while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), file))
        text.append(buffer.data(), count);
    return text;
}

} // namespace

std::optional<std::string> drawWithGraphviz(const std::string& dot) {
    const ScratchFile input(std::tmpfile());
    const ScratchFile output(std::tmpfile());
    if (!input || !output) return std::nullopt;
    if (std::fwrite(dot.data(), 1, dot.size(), input.get()) != dot.size() || std::fflush(input.get()) != 0)
        return std::nullopt;
    std::rewind(input.get());
    const std::optional<pid_t> process = startDot(input.get(), output.get());
    if (!process || !succeedsInTime(*process)) return std::nullopt;
    const std::string svg = contentsOf(output.get());
    const std::size_t start = svg.find("<svg");
    return start == std::string::npos ? std::nullopt : std::optional(svg.substr(start));
}

} // namespace cibolo
