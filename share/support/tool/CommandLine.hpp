// Command lines as data.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

/// How a tool was started.
struct Invocation {
    std::string program;            ///< the name it was called by, without its folder: "lexgen", "flex", "yacc"
    std::vector<std::string> words; ///< the rest of argv
    bool isPosixlyCorrect = false;  ///< POSIXLY_CORRECT is set
    bool isUtf8Locale = true;
    bool (*isInputPiped)() = [] { return false; }; ///< a function, since it may have to wait
};

/// One option, as data, so that Boost.Program_options is compiled once.
struct OptionSpec {
    std::string name;   ///< the long name, without dashes
    char letter = '\0'; ///< the short name, if any
    /// Its name in --help: empty for a flag, "N" for a whole number, and in brackets if it may be left out: "[FILE]".
    std::string argument;
    std::string description;          ///< empty to leave the option out of --help; "{}" stands for the choices
    std::vector<std::string> choices; ///< unless empty, the only values that it takes
};

struct OptionGroup {
    std::string title;
    std::vector<OptionSpec> options;

    const OptionSpec* find(std::string_view name) const;
};

struct GivenOption {
    std::string name;  ///< the long name, however it was spelt
    std::string value; ///< empty for a flag
};

/// A command line in the order given, since later options override earlier ones.
struct Arguments {
    std::vector<GivenOption> options;
    std::vector<std::string> files;
    /// By option: the last value of one that takes "N", or the place of the last value among its choices.
    std::map<std::string, std::size_t> numbers;

    bool has(std::string_view name) const { return last(name).has_value(); }
    std::optional<std::string> last(std::string_view name) const;
    /// The values of every use of the option, each split at commas.
    std::vector<std::string> list(std::string_view name) const;
    std::optional<std::size_t> number(const std::string& name) const;
    /// The first of the group's options that is given, as the user might spell it.
    std::optional<std::string> firstOf(const OptionGroup& group) const;
};

/// Reads `words` (argv without the program) as getopt_long would: bundles, options after files, unique prefixes.
/// Throws UsageError.
Arguments parseArguments(const std::vector<std::string>& words, const std::vector<OptionGroup>& groups);

/// The options part of --help.
std::string describeOptions(const std::vector<OptionGroup>& groups);

} // namespace cibolo
