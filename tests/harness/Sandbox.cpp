#include "tests/harness/Sandbox.hpp"

#include "support/system/Files.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <stdexcept>

namespace cibolo::testing {

namespace fs = std::filesystem;

// Found from the running program, build/tests/bin/NAME, so that ccache serves every checkout.
fs::path buildDirectory() {
    return fs::canonical("/proc/self/exe").parent_path().parent_path().parent_path();
}

fs::path sourceDirectory() {
    return fs::canonical(buildDirectory() / CIBOLO_SOURCE_FROM_BUILD);
}

fs::path casesDirectory() {
    return sourceDirectory().parent_path() / "shared" / "cases";
}

bool hasProgram(const std::string& name) {
    return std::system(fmt::format("command -v {} >/dev/null", shellQuoted(name)).c_str()) == 0;
}

std::string quickCompiler() {
    static const bool hasTcc = hasProgram("tcc");
    return hasTcc ? "tcc" : "cc";
}

std::string shellQuoted(std::string_view word) {
    return '\'' + replaceAll(word, "'", R"('\'')") + '\'';
}

Sandbox::Sandbox() {
    std::string name = fs::temp_directory_path() / "cibolo-test-XXXXXX";
    if (!mkdtemp(name.data())) throw std::runtime_error("cannot make " + name);
    root_ = name;
    fs::create_directory(root_ / "work");
}

Sandbox::~Sandbox() {
    std::error_code ignored;
    fs::remove_all(root_, ignored);
}

void Sandbox::write(const std::string& name, std::string_view text) const {
    writeOutputs({{path(name), std::string(text)}}, {});
}

std::string Sandbox::read(const std::string& name) const {
    return readBytes(path(name));
}

Outcome Sandbox::run(const std::string& command, std::string_view input) const {
    write("../in", input);
    write("../command", fmt::format("export SOURCE={} BUILD={} CASES={} LC_ALL=C.UTF-8\n"
                                    "export PATH=\"$BUILD/bin:$SOURCE/tests/harness/bin:$PATH\"\n"
                                    "unset MAKEFLAGS MAKELEVEL\n{}\n",
                                    shellQuoted(sourceDirectory().string()), shellQuoted(buildDirectory().string()),
                                    shellQuoted(casesDirectory().string()), command));
    const int status = std::system(
        fmt::format("cd {} && exec bash ../command <../in >../out 2>../err", shellQuoted(path().string())).c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read("../out"), read("../err")};
}

} // namespace cibolo::testing
