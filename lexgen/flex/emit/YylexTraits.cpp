// What can be told of each rule from its pattern and the text of its action.
#include "lexgen/flex/emit/YylexParts.hpp"

#include "lexgen/flex/read/CCode.hpp"

namespace cibolo::lexgen {
namespace {

IndexVector<RegexId, bool> whichHoldNewline(const RegexPool& regexes) {
    IndexVector<RegexId, bool> holds(regexes.size());
    for (const RegexId id : regexes.ids()) {
        const Regex& regex = regexes[id];
        const bool isBinary = regex.kind == Regex::Kind::Concatenation || regex.kind == Regex::Kind::Choice;
        if (regex.kind == Regex::Kind::Leaf)
            holds[id] = regexes.symbols()[regex.symbol].characters.contains('\n');
        else if (regex.kind != Regex::Kind::Empty)
            holds[id] = holds[regex.left] || (isBinary && holds[regex.right]);
    }
    return holds;
}

/// The rules that are the first choice for some text.
IndexVector<RuleId, bool> whichEverWin(const Spec& spec, const Dfa& dfa) {
    IndexVector<RuleId, bool> wins(spec.rules.size());
    for (const State& state : dfa.states)
        if (!state.accepted.empty()) wins[state.accepted.front()] = true;
    return wins;
}

} // namespace

TraitsByRule traitsOfRules(const Source& source, const FlexFile& file, const Dfa& dfa) {
    const FlexOptions& options = file.options;
    const auto holdsNewline = whichHoldNewline(file.spec.regexes);
    const auto wins = whichEverWin(file.spec, dfa);
    // Any match is traced, or can be too long for an array.
    const bool seesEveryMatch = options.debug || options.textArray;
    // A class's LexerOutput can tell one call from two. The other two kinds are slow for reasons of their own.
    const bool canJoin = !options.cppClass && options.usesReject != true && !options.needsPlainPath();
    TraitsByRule traits(file.spec.rules.size());
    for (const FlexAction& action : file.actions) {
        const bool isDefault = &action == &file.actions.back();
        std::string code;
        for (const Span piece : action.code) code += std::string(source.text(piece)) + '\n';
        const bool echoes = canJoin && (isDefault ? options.defaultRule : onlyEchoes(code));
        for (const RuleId id : action.rules) {
            const Rule& rule = file.spec.rules[id];
            const bool isPlain = !seesEveryMatch && !rule.context;
            traits[id].countsLines = options.countsLines && holdsNewline[rule.pattern];
            traits[id].isSilent = isPlain && !isDefault && doesNothing(code) && !traits[id].countsLines;
            traits[id].isJoined = isPlain && echoes && wins[id];
            traits[id].isHeavy = callsOrLoops(code);
        }
    }
    return traits;
}

} // namespace cibolo::lexgen
