// A scratch folder in which a test runs commands as a user would.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace cibolo::testing {

std::filesystem::path sourceDirectory();
std::filesystem::path buildDirectory();
/// The cases with known answers, which are kept beside the checkout. Skip a test where the folder is absent.
std::filesystem::path casesDirectory();

bool hasProgram(const std::string& name);
/// A C compiler for tests that build thousands of programs: tcc, which is twenty times as fast, if it is there.
std::string quickCompiler();
std::string shellQuoted(std::string_view word);

struct Outcome {
    int status = 0; ///< 128 plus the signal, for a command that was killed
    std::string out;
    std::string err;
};

class Sandbox {
public:
    Sandbox();
    Sandbox(const Sandbox&) = delete;
    Sandbox& operator=(const Sandbox&) = delete;
    ~Sandbox();

    std::filesystem::path path(const std::string& name = ".") const { return root_ / "work" / name; }
    void write(const std::string& name, std::string_view text) const;
    std::string read(const std::string& name) const;

    /// Runs a bash command in the folder. The built tools and tests/harness/bin come first on its PATH;
    /// $SOURCE, $BUILD and $CASES name the three folders above.
    Outcome run(const std::string& command, std::string_view input = {}) const;

private:
    std::filesystem::path root_;
};

} // namespace cibolo::testing
