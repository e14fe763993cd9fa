#include "lexgen/flex/FlexCommand.hpp"

#include "support/Contains.hpp"
#include "support/diagnostics/Failure.hpp"
#include "support/tool/Abbreviation.hpp"
#include "support/tool/CommonOptions.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::lexgen {
namespace {

/// Those that have a letter, a value or a line in --help.
std::vector<OptionSpec> namedFlexOptions() {
    return {{"outfile", 'o', "FILE", "write the scanner to FILE (default lex.yy.c)"},
            {"stdout", 't', "", "write the scanner to standard output"},
            {"header-file", '\0', "FILE", "also write a header"},
            {"prefix", 'P', "PREFIX", "begin external names with PREFIX in place of yy"},
            {"c++", '+', "", "generate a C++ class, in lex.yy.cc"},
            {"yyclass", '\0', "NAME", "the derived class that has yylex"},
            {"reentrant", 'R', "", "generate a reentrant scanner"},
            {"bison-bridge", '\0', "", "pass yylval to yylex"},
            {"bison-locations", '\0', "", "pass yylval and yylloc to yylex"},
            {"case-insensitive", 'i', "", "ignore the case of letters"},
            {"nodefault", 's', "", "make unmatched input fatal"},
            {"yylineno", '\0', "", "count lines"},
            {"noyywrap", '\0', "", "do not call yywrap; any other %option without a value is a flag too"},
            {"debug", 'd', "", "make the scanner trace its matches"},
            {"lex-compat", 'l', "", "behave as the original lex"},
            {"posix-compat", 'X', "", "behave as POSIX lex"},
            {"batch", 'B', "", "make a C++ scanner wait for whole blocks of input"},
            {"interactive", 'I', "", "make a C++ scanner take what input there is (default)"},
            {"define", 'D', "NAME", "define the macro NAME, or NAME=TEXT, in the scanner"},
            {"noline", 'L', "", "write no #line directives"},
            {"nowarn", 'w', "", "give no warnings"},
            {"backup", 'b', "", "list in lex.backup the texts after which the scanner backs up"},
            {"backup-file", '\0', "FILE", "the name of that list"},
            {"perf-report", 'p', "", "tell what slows the scanner"},
            {"verbose", 'v', "", "tell the size of the automaton"},
            {"compress", 'C', "[LETTERS]", "f or F keeps a large table whole, as do -f and -F; r reads with read()"},
            {"full", 'f'},
            {"fast", 'F'},
            {"7bit", '7'},
            {"8bit", '8'},
            {"posix-c", 'c'},
            {"posix-n", 'n'},
            {"usage", '?'},
            {"trace", 'T'},
            {"skel", 'S', "FILE"},
            {"tables-file", '\0', "[FILE]"},
            {"tables-verify"}};
}

/// flex's long options. lexgen has more, which must not make an abbreviation of one of these ambiguous.
constexpr std::string_view optionsOfFlex =
    "7bit 8bit align always-interactive array backup backup-file batch bison-bridge bison-locations c++ "
    "case-insensitive debug default ecs fast full header-file help hex interactive lex-compat main meta-ecs "
    "never-interactive noalign nodebug nodefault noecs noline nomain nometa-ecs noreentrant noreject nostdinit "
    "nounistd nounput nowarn noyy_pop_state noyy_push_state noyy_scan_buffer noyy_scan_bytes noyy_scan_string "
    "noyy_top_state noyyget_column noyyget_extra noyyget_in noyyget_leng noyyget_lineno noyyget_lloc noyyget_lval "
    "noyyget_out noyyget_text noyylineno noyymore noyyset_column noyyset_extra noyyset_in noyyset_lineno noyyset_lloc "
    "noyyset_lval noyyset_out noyywrap outfile perf-report pointer posix-compat prefix read reentrant reject skel "
    "stack stdinit stdout tables-file tables-verify trace verbose version warn yyclass yylineno yymore yywrap";

std::string spelledOut(const std::string& word, const OptionGroup& ours) {
    const bool isWhole = word.starts_with("--") && ours.find(word.substr(2, word.find('=') - 2));
    return isWhole ? word : completedOption(word, optionsOfFlex);
}

/// flex never takes the next word as the header's name. lexgen does, unless that is plainly something else.
bool canNameHeader(std::string_view word) {
    const std::string_view extension = word.substr(std::min(word.rfind('.'), word.size()));
    return !word.starts_with('-') && !extension.starts_with(".l") && extension != ".flex";
}

void applyCompression(FlexOptions& options, const std::string& letters) {
    if (letters.find_first_not_of("aefFmr") != std::string::npos)
        throw UsageError(fmt::format("-C takes the letters a, e, f, F, m and r, not '{}'", letters));
    if (contains(letters, 'r')) options.usesRead = true;
    if (letters.find_first_of("fF") == std::string::npos) return;
    options.batch = true;
    options.wholeTable = true;
}

void applyFlag(FlexOptions& options, const OptionSpec& flag, const std::string& value) {
    if (flag.name == "posix-c" || flag.name == "posix-n") return;
    if (flag.name == "compress") return applyCompression(options, value);
    if (flag.name == "define") return options.macros.push_back(value);
    const auto fault = applyFlexOption(options, flag.name, flag.argument.empty() ? std::nullopt : std::optional(value));
    if (fault) throw UsageError(fault->fix.empty() ? fault->message : fault->message + "; " + fault->fix);
}

} // namespace

bool isFlexName(std::string_view program) {
    return program == "flex" || program == "lex" || program == "flex++" || program == "lex++";
}

OptionGroup flexOptionGroup() {
    OptionGroup group{"For a flex file", namedFlexOptions()};
    for (const std::string& name : flexSwitchNames())
        for (const std::string& spelling : {name, "no" + name})
            // --main is for every notation.
            if (spelling != "main" && !group.find(spelling)) group.options.push_back({spelling});
    return group;
}

std::vector<std::string> spellOutFlexOptions(const std::vector<std::string>& words) {
    const OptionGroup ours = flexOptionGroup();
    const auto endOfOptions = std::ranges::find(words, "--");
    std::vector<std::string> spelled;
    for (auto word = words.begin(); word != endOfOptions; ++word) {
        spelled.push_back(spelledOut(*word, ours));
        const bool hasName = word + 1 != words.end() && canNameHeader(word[1]);
        if (spelled.back() == "--header-file" && !hasName) spelled.pop_back();
    }
    spelled.insert(spelled.end(), endOfOptions, words.end());
    return spelled;
}

/// Build systems take the number that follows the program's name for the version of flex.
std::string flexVersionText(std::string_view program) {
    return fmt::format("{} {} compatible: this is lexgen (Cibolo) {}\n", program, flexVersion, version());
}

FlexOptions readFlexOptions(const Arguments& arguments, const Invocation& invocation) {
    FlexOptions options;
    options.cppClass = invocation.program.ends_with('+');
    options.posixCompatible = invocation.isPosixlyCorrect;
    options.withMain = arguments.has("main");
    const OptionGroup group = flexOptionGroup();
    for (const GivenOption& given : arguments.options)
        if (const OptionSpec* flag = group.find(given.name)) applyFlag(options, *flag, given.value);
    return options;
}

} // namespace cibolo::lexgen
