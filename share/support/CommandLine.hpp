// Command lines as data.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo {

/// One option, as data, so that Boost.Program_options is compiled once.
struct OptionSpec {
    std::string name;     ///< the long name, without dashes
    char letter = '\0';   ///< the short name, if any
    std::string argument; ///< its name in --help; empty for a flag; in brackets if optional and so attached: "[FILE]"
    std::string description; ///< empty to leave the option out of --help
};

struct OptionGroup {
    std::string title;
    std::vector<OptionSpec> options;
};

struct GivenOption {
    std::string name;  ///< the long name, however it was spelt
    std::string value; ///< empty for a flag
};

/// A command line in the order given, since later options override earlier ones.
struct Arguments {
    std::vector<GivenOption> options;
    std::vector<std::string> files;

    bool has(std::string_view name) const { return last(name).has_value(); }
    std::optional<std::string> last(std::string_view name) const;
    /// The values of every use of the option, each split at commas.
    std::vector<std::string> list(std::string_view name) const;
    /// Throws UsageError unless the value is a whole number.
    std::optional<std::size_t> number(std::string_view name) const;
};

/// Reads `words` (argv without the program) as getopt_long would: bundles, options after files, unique prefixes.
/// Throws UsageError.
Arguments parseArguments(const std::vector<std::string>& words, const std::vector<OptionGroup>& groups);

/// The options part of --help.
std::string describeOptions(const std::vector<OptionGroup>& groups);

} // namespace cibolo
