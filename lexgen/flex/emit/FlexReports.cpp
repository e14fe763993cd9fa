// What flex's -b, -p and -v report.
#include "lexgen/automaton/Examples.hpp"
#include "lexgen/flex/emit/Yylex.hpp"
#include "lexgen/flex/emit/YylexParts.hpp"
#include "support/text/Strings.hpp"
#include "support/tool/CommonOptions.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {
namespace {

std::string performanceRemarks(const Source& source, const FlexFile& file, const Automata& automata) {
    std::string text;
    if (file.options.usesReject == true)
        text += fmt::format("{}: note: REJECT keeps the scanner from scanning ahead\n", source.path());
    if (file.options.debug)
        text += fmt::format("{}: note: debug traces keep the scanner from scanning ahead\n", source.path());
    for (const RuleId rule : file.spec.rules.ids()) {
        if (automata.cuts[rule].kind != Cut::Kind::Search) continue;
        const SourceLocation at = source.locate(file.spec.rules[rule].span.begin);
        text +=
            fmt::format("{}:{}:{}: note: neither side of this trailing context has a fixed length, so each match is "
                        "read again to find the cut\n",
                        at.path, at.line, at.column);
    }
    return text;
}

std::string statistics(const Spec& spec, const Dfa& dfa) {
    return fmt::format("lexgen (Cibolo) {}: {}, {}, {}, {} of bytes\n", version(),
                       counted(spec.rules.size() - 1, "rule"), counted(spec.modes.size(), "start condition"),
                       counted(dfa.states.size() - 1, "state"), counted(dfa.classCount, "group"));
}

} // namespace

std::string backingUpReport(const Automata& automata) {
    const Dfa& dfa = automata.tokens;
    CharClasses classes;
    classes.members.resize(dfa.classCount);
    for (char32_t byte = 0; byte < dfa.classOf.size(); ++byte)
        classes.members[dfa.classOf[byte]].characters |= CharSet::of(byte);
    const Examples examples(dfa, classes);
    constexpr std::size_t mostListed = 1000;
    std::size_t count = 0;
    std::string text;
    for (const StateId state : examples.reached())
        if (dfa.states[state].accepted.empty() && ++count <= mostListed)
            text += fmt::format("The scanner backs up if it can go no further after {}.\n",
                                quoted(examples.textFor(state), Alphabet::Bytes));
    if (count > mostListed) text += fmt::format("So it does after {} longer texts.\n", count - mostListed);
    // Makefiles look for this very line.
    return text.empty() ? "No backing up.\n" : text;
}

std::string flexRemarks(const Source& source, const FlexFile& file, const Automata& automata) {
    return (file.options.reportsPerformance ? performanceRemarks(source, file, automata) : "") +
           (file.options.reportsStatistics ? statistics(file.spec, automata.tokens) : "");
}

} // namespace cibolo::lexgen
