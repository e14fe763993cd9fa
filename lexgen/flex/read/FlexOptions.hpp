// What flex's %option lines and flags can ask for. Both go through the same names.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::lexgen {

struct FlexOptions {
    // Patterns
    bool caseless = false;
    bool lexCompatible = false;   ///< definitions are expanded without parentheses
    bool posixCompatible = false; ///< `ab{2}` is `abab`
    bool defaultRule = true;      ///< whether unmatched input is echoed, rather than fatal

    // The scanner's interface
    bool cppClass = false;
    bool reentrant = false;
    bool bisonBridge = false;
    bool bisonLocations = false;
    bool textArray = false;
    bool conditionStack = false;
    bool withMain = false;
    bool callsWrap = true;
    std::string prefix = "yy";
    std::string className;
    std::string extraType;
    std::set<std::string, std::less<>> omittedFunctions;
    std::vector<std::string> macros; ///< from -D: NAME or NAME=TEXT

    // The scanner's behaviour
    bool countsLines = false;
    bool debug = false;
    bool batch = false;
    bool alwaysInteractive = false;
    bool neverInteractive = false;
    bool usesRead = false;
    bool initialisesStreams = false;
    bool namesEngine = false;       ///< the file has one of flex's private names for the state of its engine
    std::optional<bool> usesReject; ///< by default, told from the code
    std::optional<bool> usesMore;   ///< likewise

    /// Whether each token must be found by the plain, general loop, and handed over.
    bool needsPlainPath() const { return debug || alwaysInteractive || namesEngine; }

    // Output
    bool wholeTable = false; ///< never compressed, however large
    bool includesUnistd = true;
    bool lineDirectives = true;
    bool toStandardOutput = false;
    bool warns = true;
    bool reportsBackingUp = false;
    bool reportsPerformance = false;
    bool reportsStatistics = false;
    std::string outFile;
    std::string headerFile;
    std::string backupFile = "lex.backup";
};

/// Why an option was not taken.
struct OptionFault {
    std::string message;
    std::string fix;
};

/// Takes one option, such as `noyywrap` or `prefix` with its value.
std::optional<OptionFault> applyFlexOption(FlexOptions& options, std::string_view name,
                                           const std::optional<std::string>& value = std::nullopt);

/// The options that take no value, without the `no` that each may be given.
std::vector<std::string> flexSwitchNames();

} // namespace cibolo::lexgen
