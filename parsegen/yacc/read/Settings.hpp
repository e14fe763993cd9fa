// What %define, the directives that stand for a switch, and their twins on the command line ask for.
#pragma once

#include "parsegen/lr/Automaton.hpp"
#include "support/diagnostics/Diagnostics.hpp"

#include <optional>
#include <string>
#include <vector>

namespace cibolo::parsegen::yacc {

/// The release of bison whose behaviour is followed, and the same as YYBISON gives it.
constexpr std::string_view bisonVersion = "3.8.2";
constexpr int bisonVersionNumber = 30802;

/// A %define variable, or a directive under its own name: {"%output", "parse.c"}, {"%locations", ""}.
struct Definition {
    enum class Strength {
        Default, ///< gives way to the file, as -o does to %output
        Equal,   ///< must agree with any other: the file itself, and -D
        Forced,  ///< overrides the file, as -F does
    };

    std::string name;
    std::string value; ///< without braces or quotes
    Strength strength = Strength::Equal;
    std::optional<Span> span; ///< none on the command line
    bool isCode = false;      ///< the value stood in braces
};

enum class TargetLanguage { C, Cpp };
enum class Purity { Impure, Pure, Full };
enum class Interface { Pull, Push, Both };
enum class ErrorMessages { Simple, Verbose, Detailed, Custom };
enum class DefaultReductions { Most, Consistent, Accepting };

/// What YYSTYPE is.
enum class ValueKind {
    Int,        ///< unless the user defines it
    Undeclared, ///< there are <tags> and no %union: the user defines it
    Members,    ///< %union
    Named,      ///< api.value.type {type}
    Union,      ///< api.value.type union: the tags are types
    Variant,    ///< api.value.type variant: the tags are types
};

struct FileSettings {
    bool header = false;
    bool report = false;
    bool lineDirectives = true;
    std::string headerName;
    std::string outputName;
    std::string prefix;
    std::optional<std::string> headerInclude;
};

struct CppSettings {
    std::string namespaceName;
    std::string className = "parser";
    std::string filenameType = "const std::string";
    std::optional<std::string> locationFile; ///< may be "none"
    std::optional<std::string> locationInclude;
    bool tokenConstructor = false;
    bool automove = false;
    bool asserts = false;
    bool comparesLocations = false;
    bool namesFiles = true;      ///< g.y gives g.tab.cc; not where only the skeleton glr.cc says C++
    bool obsoleteHeaders = true; ///< position.hh and stack.hh, which `%require "3.2"` does without
};

struct Settings {
    TargetLanguage language = TargetLanguage::C;
    bool yaccMode = false;
    bool glr = false;
    std::optional<Span> glrSpan;
    /// Whether the parser can split its stack. With glr2.cc or variants it cannot, so it must have no conflict.
    bool splits = false;

    LrAlgorithm algorithm = LrAlgorithm::Lalr;
    std::optional<DefaultReductions> defaultReductions; ///< none: as suits the algorithm
    bool keepUnreachableStates = false;

    Purity purity = Purity::Impure;
    Interface interface = Interface::Pull;
    ErrorMessages errorMessages = ErrorMessages::Simple;
    bool lookaheadCorrection = false;
    bool trace = false;
    bool tokenTable = false;
    bool locations = false;
    bool rawTokens = false;

    ValueKind valueKind = ValueKind::Int;
    std::string valueType; ///< of ValueKind::Named
    std::string unionName;
    std::string locationType;

    std::string apiPrefix = "yy";  ///< of types and macros, in capitals
    std::string namePrefix = "yy"; ///< of functions and variables
    std::string tokenPrefix;
    std::string symbolPrefix;

    FileSettings files;
    CppSettings cpp;
};

/// What the rest of the file shows, and the settings follow.
struct Usage {
    bool unionDirective = false;
    bool tags = false; ///< in declarations
    bool tagsInCode = false;
    bool locations = false;
};

/// Gives whether a %require asks for a later bison. Nothing else in such a file can be judged.
bool refuseNewerVersion(const std::vector<Definition>& definitions, Diagnostics& diagnostics);

/// Reports unknown variables, wrong values, contradictions and whatever is not supported.
Settings settle(const std::vector<Definition>& definitions, const Usage& usage, Diagnostics& diagnostics);

} // namespace cibolo::parsegen::yacc
