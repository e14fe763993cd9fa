#include "lexgen/automaton/Checks.hpp"

#include "lexgen/automaton/Examples.hpp"
#include "lexgen/spec/Warnings.hpp"
#include "support/Digraph.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cibolo::lexgen {
namespace {

class RuleChecker {
public:
    RuleChecker(const Spec& spec, const StateTable& table, const CharClasses& classes, Diagnostics& diagnostics)
        : spec_(spec), table_(table), classes_(classes), diagnostics_(diagnostics), examples_(table, classes),
          records_(spec.rules.size()) {
        for (const StateId state : examples_.reached()) noteWinsAndLosses(state);
        for (const Rule& rule : spec.rules) hasSeparator_ |= rule.isSeparator;
        for (const auto& [characters, name] : spec.regexes.symbols())
            hasUndefinedSet_ |= characters.empty() && !name.empty();
    }

    void run() {
        for (const RuleId id : spec_.rules.ids()) {
            if (spec_.rules[id].isDefault || spec_.rules[id].isSeparator || spec_.rules[id].isStrayCode) continue;
            checkEmptyMatch(spec_.rules[id]);
            if (!records_[id].wins && diagnostics_.wants(warnings::hiddenRule)) reportHidden(id);
        }
        for (const auto& [rule, words] : strayWords_) reportStrayWords(spec_.rules[rule], words);
        if (!spec_.actionsChangeModes) checkModes();
        if (spec_.layout) checkLayout(*spec_.layout);
        if (!diagnostics_.wants(warnings::uncoveredInput)) return;
        for (const ModeId mode : spec_.modes.ids()) checkCoverage(mode);
    }

private:
    static constexpr std::size_t mostRivalsShown = 3;

    struct WinsAndLosses {
        std::optional<StateId> wins; ///< the nearest state in which it does
        std::vector<StateId> losses; ///< the nearest state for each rule that beats it
    };

    RuleId winnerOf(StateId state) const { return table_.states[state].accepted.front(); }

    void noteWinsAndLosses(StateId id) {
        const State& state = table_.states[id];
        const auto win = [&](RuleId rule) { records_[rule].wins = records_[rule].wins.value_or(id); };
        if (state.acceptedAtEnd) win(*state.acceptedAtEnd);
        for (const RuleId rule : state.accepted) {
            std::vector<StateId>& losses = records_[rule].losses;
            const auto sameWinner = [&](StateId earlier) { return winnerOf(earlier) == winnerOf(id); };
            if (rule == winnerOf(id) || spec_.rules[winnerOf(id)].reservedIn == rule ||
                spec_.accepting == Accepting::EveryRule)
                win(rule);
            else if (losses.size() < mostRivalsShown && std::ranges::none_of(losses, sameWinner))
                losses.push_back(id);
        }
    }

    std::string exampleFor(StateId state) {
        constexpr std::size_t longestShown = 60;
        // Very many warnings about very long texts would take quadratic time.
        if (exampleCharacters_ > 1'000'000) return "a long text";
        const std::u32string text = examples_.textFor(state);
        exampleCharacters_ += text.size() > longestShown ? text.size() : 0;
        return quoted(text.substr(0, longestShown), spec_.alphabet) + (text.size() > longestShown ? "…" : "");
    }

    bool matchesEmpty(const Rule& rule) const {
        const bool contextMovesOn = rule.context && !spec_.regexes[rule.context->pattern].nullable;
        return spec_.regexes[rule.pattern].nullable && !(contextMovesOn && spec_.allowsEmptyLexemeBeforeContext);
    }

    void checkEmptyMatch(const Rule& rule) {
        if (!matchesEmpty(rule)) return;
        diagnostics_
            .warning(warnings::emptyMatch, rule.span, fmt::format("rule '{}' matches the empty string \"\"", rule.name))
            .note("a token is never empty, so only its longer matches count")
            .fix("make it need a character, as with + in place of *");
    }

    void reportHidden(RuleId id) {
        const Rule& rule = spec_.rules[id];
        const std::vector<StateId>& losses = records_[id].losses;
        if (losses.empty() && (matchesEmpty(rule) || hasUndefinedSet_)) return;
        if (losses.empty() && rule.reservedIn) return strayWords_[*rule.reservedIn].push_back(id);
        Diagnostic& warning =
            diagnostics_.warning(warnings::hiddenRule, rule.span, fmt::format("rule '{}' can never match", rule.name));
        RuleId earliest = id;
        for (const StateId state : losses) {
            earliest = std::min(earliest, winnerOf(state));
            const Rule& winner = spec_.rules[winnerOf(state)];
            warning.note(winner.span,
                         fmt::format("rule '{}' comes first, and takes {}", winner.name, exampleFor(state)));
        }
        if (losses.empty())
            warning.note(hasSeparator_
                             ? "it matches no text, or only text that starts with white space, which is skipped"
                             : "its pattern matches no text at all");
        else if (!rule.reservedIn)
            warning.fix(fmt::format("put it before rule '{}', or remove it", spec_.rules[earliest].name));
    }

    void reportStrayWords(const Rule& rule, const std::vector<RuleId>& words) {
        const Rule& first = spec_.rules[words.front()];
        const std::string others = words.size() > 1 ? ", nor " + counted(words.size() - 1, "other") : "";
        diagnostics_
            .warning(warnings::hiddenRule, first.span,
                     fmt::format("the reserved word '{}' can never match{}", first.name, others))
            .note(rule.span, fmt::format("rule '{}' names the table, but matches no such text", rule.name));
    }

    void checkModes() {
        Digraph pushes{spec_.modes.size()};
        std::vector<RuleId> ruleOfPush;
        IndexVector<ModeId, bool> isLeft(spec_.modes.size());
        for (const RuleId id : spec_.rules.ids()) {
            const Rule& rule = spec_.rules[id];
            if (!records_[id].wins) continue;
            for (const ModeId mode : rule.modes) {
                if (rule.pop || rule.push.value_or(mode) != mode) isLeft[mode] = true;
                if (!rule.push) continue;
                pushes.edges.emplace_back(mode.value(), rule.push->value());
                ruleOfPush.push_back(id);
            }
        }
        for (const Rule& rule : spec_.endRules)
            for (const ModeId mode : rule.modes)
                if (rule.pop) isLeft[mode] = true;
        const ShortestPaths paths = shortestPaths(pushes, {initialMode.value()});
        for (ModeId mode{1}; mode.value() < spec_.modes.size(); ++mode) {
            if (!paths.reached[mode.value()])
                reportNotEntered(spec_.modes[mode]);
            else if (!isLeft[mode])
                reportNotLeft(spec_.modes[mode], ruleOfPush[*paths.entry[mode.value()]]);
        }
    }

    void reportNotEntered(const Mode& mode) {
        diagnostics_.warning(warnings::modeNotEntered, mode.span, fmt::format("no input enters mode '{}'", mode.name))
            .fix(fmt::format("add -> push({}) to the rule that should enter it", mode.name));
    }

    void reportNotLeft(const Mode& mode, RuleId entry) {
        const Rule& rule = spec_.rules[entry];
        diagnostics_.warning(warnings::modeNotLeft, mode.span, fmt::format("no input leaves mode '{}'", mode.name))
            .note(rule.span, fmt::format("rule '{}' enters it on {}", rule.name, exampleFor(*records_[entry].wins)))
            .fix("add -> pop to the rule that should leave it");
    }

    StateId stateAfter(StateId state, std::u32string_view text) const {
        for (const char32_t character : text) {
            const auto holdsIt = [&](const Symbol& input) { return input.characters.contains(character); };
            const auto found = std::ranges::find_if(classes_.members, holdsIt);
            if (found == classes_.members.end()) return deadState;
            state = table_.next(state, ClassId{static_cast<std::size_t>(found - classes_.members.begin())});
        }
        return state;
    }

    void checkLayout(const Layout& layout) {
        for (const StateId start : table_.starts) {
            for (const std::u32string_view lineEnd : {U"\n", U"\r\n"}) {
                const StateId state = stateAfter(start, lineEnd);
                if (acceptsWrittenRule(state) && spec_.rules[winnerOf(state)].skip) return;
            }
        }
        diagnostics_
            .warning(warnings::hiddenRule, layout.span, "no rule skips a newline, so no line of the layout ends")
            .fix(R"(skip it with the white space, as in BLANK = {[ \t\r\n]} -> skip;)");
    }

    bool acceptsWrittenRule(StateId state) const {
        return !table_.states[state].accepted.empty() && !spec_.rules[winnerOf(state)].isDefault;
    }

    /// The characters after which, if the input ends, no rule has matched.
    CharSet uncoveredAfter(StateId state) const {
        std::vector<CharRange> covered{{invalidCharacter, invalidCharacter}};
        for (const ClassId input : table_.classes()) {
            const StateId next = table_.next(state, input);
            const std::vector<CharRange>& ranges = classes_.members[input].characters.ranges();
            if (acceptsWrittenRule(next) || table_.states[next].acceptedAtEnd)
                covered.insert(covered.end(), ranges.begin(), ranges.end());
        }
        return CharSet(std::move(covered)).complement(spec_.alphabet);
    }

    /// Searches breadth-first through the states in which nothing has matched yet. It gets past the start only where
    /// a rule waits for a character to give back.
    void checkCoverage(ModeId mode) {
        std::map<StateId, std::u32string> textTo;
        const auto successors = [&](StateId state, auto leadsTo) {
            for (const ClassId input : table_.classes()) {
                const StateId next = table_.next(state, input);
                if (!table_.states[next].acceptedAtEnd || acceptsWrittenRule(next) || textTo.contains(next)) continue;
                textTo[next] = textTo[state] + plainestMember(classes_.members[input].characters);
                leadsTo(next);
            }
        };
        const StateId start = table_.start(mode, LinePlace::Within);
        textTo[start] = U"";
        for (const StateId state : searchFrom<StateId>(table_.states.size(), {start}, successors).order)
            if (const CharSet uncovered = uncoveredAfter(state); !uncovered.empty())
                return reportUncovered(mode, textTo[state], uncovered);
    }

    void reportUncovered(ModeId id, const std::u32string& prefix, const CharSet& lastCharacters) {
        const Mode& mode = spec_.modes[id];
        const bool hasAnchors = table_.start(id, LinePlace::Start) != table_.start(id, LinePlace::Within);
        Diagnostic& warning = diagnostics_.warning(
            warnings::uncoveredInput, mode.span == Span{} ? std::nullopt : std::optional(mode.span),
            fmt::format("no rule matches the input {}{}{}",
                        quoted(prefix + plainestMember(lastCharacters), spec_.alphabet),
                        hasAnchors ? " within a line" : "",
                        spec_.modes.size() > 1 ? fmt::format(" in mode '{}'", mode.name) : ""));
        if (prefix.empty() && !lastCharacters.single())
            warning.note("the same goes for each of " + describeUncovered(lastCharacters));
    }

    /// Invalid UTF-8 is never counted as uncovered, but a set with most other characters reads best negated.
    std::string describeUncovered(const CharSet& characters) const {
        const bool isMost = spec_.alphabet == Alphabet::Unicode && characters.contains(lastCodePoint);
        return describe(isMost ? characters | CharSet::of(invalidCharacter) : characters, spec_.alphabet);
    }

    const Spec& spec_;
    const StateTable& table_;
    const CharClasses& classes_;
    Diagnostics& diagnostics_;
    Examples examples_;
    IndexVector<RuleId, WinsAndLosses> records_;
    std::map<RuleId, std::vector<RuleId>> strayWords_; ///< reserved words, by the rule that cannot spell them
    std::size_t exampleCharacters_ = 0;
    bool hasSeparator_ = false;
    bool hasUndefinedSet_ = false; ///< it has had its own warning
};

} // namespace

void checkRules(const Spec& spec, const StateTable& table, const CharClasses& classes, Diagnostics& diagnostics) {
    RuleChecker(spec, table, classes, diagnostics).run();
}

} // namespace cibolo::lexgen
