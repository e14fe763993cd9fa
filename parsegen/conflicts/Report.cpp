#include "parsegen/conflicts/Report.hpp"

#include "parsegen/conflicts/ItemGraph.hpp"
#include "parsegen/conflicts/Operators.hpp"
#include "parsegen/grammar/Checks.hpp"
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen {
namespace {

constexpr std::size_t mostGroupsTold = 10;
constexpr std::size_t mostGroupsNamed = 3;
constexpr std::size_t mostOperatorsNamed = 6;

/// A group in one line.
struct BriefCause {
    Span span;
    std::string headline;
    std::size_t conflicts = 0;

    std::string text() const { return fmt::format("{} ({})", headline, counted(conflicts, "conflict")); }
};

/// Puts one group into words.
class GroupWording {
public:
    GroupWording(const Grammar& grammar, const ActionTable& table, const ConflictGroup& group)
        : grammar_(grammar), table_(table), group_(group), first_(group.conflicts.front()),
          rule_(group.example ? group.example->rejected.item.rule : first_.rules.back()),
          terminal_(first_.terminal == endMarker ? "the end of input" : grammar.spelling(first_.terminal)) {}

    void tell(const WarningKind& kind, Diagnostics& diagnostics) const {
        const BriefCause cause = brief();
        Diagnostic& diagnostic = diagnostics.warning(kind, cause.span, cause.text());
        diagnostic.note(choice());
        if (group_.example) diagnostic.note(group_.example->unifying ? twoTrees() : twoExamples());
        diagnostic.fix(fix());
    }

    BriefCause brief() const {
        ConflictCounts counts;
        for (const Conflict& conflict : group_.conflicts) counts.add(conflict);
        return {grammar_.rules[rule_].span, headline(), counts.shiftReduce + counts.reduceReduce};
    }

private:
    const std::string& reducedTo() const { return grammar_.name(grammar_.rules[rule_].left); }

    std::string operators() const {
        std::vector<std::string> names;
        const std::vector<TerminalId> all = operatorsOf(grammar_, group_.conflicts);
        const bool someLack = !group_.linesToAdd.empty();
        for (const TerminalId id : all)
            if (!someLack || !grammar_.terminals[id].precedence) names.push_back(grammar_.spelling(id));
        if (const std::size_t count = names.size(); count > mostOperatorsNamed) {
            names.resize(mostOperatorsNamed - 1);
            names.push_back(fmt::format("{} others", count - names.size()));
        }
        return joinAsProse(names, "and");
    }

    std::string headline() const {
        switch (group_.cause) {
        case Cause::MissingPrecedence:
            if (group_.linesToAdd.empty() && !ruleLacksPrecedence()) return "missing associativity for " + operators();
            return "missing precedence for " + operators();
        case Cause::DanglingElse:
            return fmt::format("dangling else: {} can belong to either of two nested rules", terminal_);
        case Cause::WeakLookahead:
            return fmt::format("{} is too weak here; {} has no such conflict",
                               table_.automaton.algorithm == LrAlgorithm::Lr0 ? "LR(0)" : "SLR",
                               nameOf(*group_.sufficient));
        case Cause::LalrMerging: return "an artefact of LALR's merging of states; ielr has no such conflict";
        case Cause::Ambiguity:
            return fmt::format("'{}' is ambiguous",
                               grammar_.name(group_.example->chosen.derivation->nodes.front().symbol));
        case Cause::MoreLookahead:
            return fmt::format("more lookahead is needed to know when to reduce '{}': {}", reducedTo(),
                               group_.tokensNeeded ? fmt::format("{} tokens would do", *group_.tokensNeeded)
                                                   : "one token is too few");
        case Cause::Undecided: break;
        }
        return fmt::format("an ambiguity, or more lookahead is needed to know when to reduce '{}'", reducedTo());
    }

    std::string action(Item item) const {
        if (symbolAfterDot(grammar_, item)) return "shift";
        if (item.rule == startRule) return "accept";
        return fmt::format("reduce {}", item.rule.value());
    }

    std::string choice() const {
        std::string text = fmt::format("in state {}, on {}, ", first_.state.value(), terminal_);
        if (!group_.example) return text + fmt::format("the parser does not reduce {}", grammar_.text(rule_));
        const auto line = [&](const Choice& choice) {
            return fmt::format("\n{:10} {}", action(choice.item), grammar_.text(choice.item.rule, choice.item.dot));
        };
        text += grammar_.triesEveryChoice ? "the parser tries both of" : "the parser prefers the first of";
        return text + line(group_.example->chosen) + line(group_.example->rejected);
    }

    std::string twoTrees() const {
        const Counterexample& example = *group_.example;
        std::string text = example.chosen.derivation->sentenceText(grammar_) + " has two trees";
        for (const Choice* choice : {&example.chosen, &example.rejected})
            text += fmt::format("\n{:10} {}", action(choice->item), choice->derivation->treeText(grammar_));
        if (!example.sentence) return text;
        const std::string sentence =
            grammar_.text(std::vector<Symbol>(example.sentence->begin(), example.sentence->end()));
        return text + (sentence.empty() ? "\nand so has the empty input" : "\nand so has the input " + sentence);
    }

    std::string twoExamples() const {
        const auto example = [&](const Choice& choice) {
            if (choice.derivation)
                return fmt::format("{:10} is right in {}\n{:10} {}", action(choice.item),
                                   choice.derivation->sentenceText(grammar_), "",
                                   choice.derivation->treeText(grammar_));
            const std::vector<Symbol> prefix = prefixOf(table_.automaton, first_.state);
            return fmt::format("{:10} is never right: {} cannot follow '{}' {}", action(choice.item), terminal_,
                               grammar_.name(grammar_.rules[choice.item.rule].left),
                               prefix.empty() ? "at the start" : "after " + grammar_.text(prefix));
        };
        return example(group_.example->chosen) + '\n' + example(group_.example->rejected);
    }

    std::string ambiguityFix() const {
        const Rule& rule = grammar_.rules[rule_];
        const bool hidesOperator = rule.right.size() == 3 && rule.right[0] == rule.left && rule.right[2] == rule.left &&
                                   rule.right[1].isNonterminal() && rule.right[1] != rule.left;
        if (hidesOperator)
            return fmt::format("precedence cannot see into '{}'; write one alternative for each operator, and declare "
                               "them with %left",
                               grammar_.name(rule.right[1]));
        return "change the rules so that only the tree you mean is left";
    }

    std::string algorithmFix() const {
        const std::string& declaration = grammar_.punctuation.algorithmDeclaration;
        // A yacc file is only ever SLR through --algorithm, which no declaration overrides.
        if (declaration.empty() || (group_.cause == Cause::WeakLookahead && declaration != "%algorithm"))
            return fmt::format("use --algorithm {}", nameOf(*group_.sufficient));
        return fmt::format("declare {0} {1}, or use --algorithm {1}", declaration, nameOf(*group_.sufficient));
    }

    static std::string instructionFor(const AddedLine& line) {
        switch (line.place) {
        case AddedLine::Place::Before: return "declare this before the line that declares " + line.neighbour;
        case AddedLine::Place::After: return "declare this directly after the line that declares " + line.neighbour;
        case AddedLine::Place::Within: return "add this to the line that declares " + line.neighbour;
        case AddedLine::Place::Anywhere: break;
        }
        return "declare this before the rules";
    }

    /// Whether a rule lacks the precedence that its operator has, through %prec or %no-default-prec.
    bool ruleLacksPrecedence() const {
        return std::ranges::any_of(group_.conflicts, [&](const Conflict& conflict) {
            return conflict.rules.size() == 1 && !grammar_.rules[conflict.rules.front()].precedence;
        });
    }

    std::string precedenceFix() const {
        if (group_.linesToAdd.empty())
            return ruleLacksPrecedence() ? "give each operator's rule a %prec that names a symbol with a precedence"
                                         : "declare with %left, %right or %nonassoc, since %precedence settles no tie";
        std::vector<std::string> lines;
        std::string latest;
        for (const AddedLine& line : group_.linesToAdd) {
            const std::string instruction = instructionFor(line);
            const bool isFirstToOrder = lines.empty() && line.place != AddedLine::Place::Within;
            if (instruction != latest)
                lines.push_back(instruction + (isFirstToOrder ? "; later lines bind tighter" : ""));
            lines.push_back(line.text);
            latest = instruction;
        }
        return join(lines, "\n");
    }

    std::string danglingElseFix() const {
        const std::string start = "shifting gives it to the nearest; if that is what you mean, ";
        if (group_.linesToAdd.empty()) return start + "settle the other conflicts, and then count this in %expect";
        return start + (grammar_.expected.shiftReduce ? "change the count to " : "declare ") +
               group_.linesToAdd[0].text;
    }

    std::string fix() const {
        switch (group_.cause) {
        case Cause::MissingPrecedence: return precedenceFix();
        case Cause::DanglingElse: return danglingElseFix();
        case Cause::WeakLookahead:
        case Cause::LalrMerging: return algorithmFix();
        case Cause::Ambiguity: return ambiguityFix();
        case Cause::MoreLookahead:
        case Cause::Undecided: break;
        }
        if (grammar_.nonterminals[grammar_.rules[rule_].left].origin == Origin::MidRule)
            return "move the action in mid-rule further right, past the symbols that the rules share";
        if (grammar_.nonterminals[grammar_.rules[rule_].left].origin == Origin::Helper)
            return "add a token that tells the two apart, or merge the rules that start alike";
        return fmt::format(
            "put the choice off: write out the alternatives of '{}' where it is used, or merge the rules "
            "that start alike",
            reducedTo());
    }

    const Grammar& grammar_;
    const ActionTable& table_;
    const ConflictGroup& group_;
    const Conflict& first_;
    RuleId rule_; ///< the reduction that loses
    std::string terminal_;
};

/// Gives the message, if there are conflicts of this kind that the user is to be told about.
Diagnostic* reportCount(const WarningKind& kind, std::string_view name, std::size_t found,
                        std::optional<std::size_t> expected, Span declaration, Diagnostics& diagnostics) {
    if (found == expected.value_or(0)) return nullptr;
    Diagnostic& count =
        expected
            ? diagnostics.error(declaration, fmt::format("{} conflicts: {} found, {} expected", name, found, *expected))
            : diagnostics.warning(kind, std::nullopt, counted(found, fmt::format("{} conflict", name)));
    return found > 0 && diagnostics.wants(kind) ? &count : nullptr;
}

/// Causes that would read the same share a line.
void addBriefly(const BriefCause& cause, std::vector<BriefCause>& causes) {
    const auto same = std::ranges::find_if(causes, [&](const BriefCause& other) {
        return other.span.begin == cause.span.begin && other.headline == cause.headline;
    });
    if (same == causes.end())
        causes.push_back(cause);
    else
        same->conflicts += cause.conflicts;
}

void noteCauses(const std::vector<BriefCause>& causes, bool hasMore, Diagnostic& count) {
    for (const BriefCause& cause : causes) count.notes.push_back({cause.span, cause.text(), false});
    count.note(fmt::format("-Wcounterexamples gives {}examples and fixes", hasMore ? "more causes, with " : ""));
}

void reportNeverReduced(const Grammar& grammar, const ActionTable& table, Diagnostics& diagnostics) {
    if (std::ranges::all_of(table.overruled, [](const auto& losers) { return losers.empty(); })) return;
    const IndexVector<RuleId, bool> reduced = table.reducedRules(grammar);
    if (!isAmong(false, reduced)) return;
    const Usefulness usefulness = findUseful(grammar);
    for (const RuleId rule : grammar.rules.ids())
        if (!reduced[rule] && usefulness.usefulRules[rule])
            diagnostics
                .warning(neverReducedWarning, grammar.rules[rule].span, "rule useless in parser due to conflicts")
                .note(fmt::format("no input is ever parsed with {}", grammar.text(rule)));
}

} // namespace

void reportConflicts(const Grammar& grammar, const ActionTable& table, const Limits& limits, Diagnostics& diagnostics,
                     SearchSteps steps, Telling telling) {
    const ConflictCounts counts = table.counts();
    const ExpectedConflicts& expected = grammar.expected;
    const auto promised = [&](std::optional<std::size_t> count) {
        return expected.shiftReduce || expected.reduceReduce ? std::optional(count.value_or(0)) : std::nullopt;
    };
    Diagnostic* const shifts = reportCount(shiftReduceWarning, "shift/reduce", counts.shiftReduce,
                                           promised(expected.shiftReduce), expected.span, diagnostics);
    Diagnostic* const reductions = reportCount(reduceReduceWarning, "reduce/reduce", counts.reduceReduce,
                                               promised(expected.reduceReduce), expected.span, diagnostics);
    reportNeverReduced(grammar, table, diagnostics);
    const bool tellsShifts = shifts != nullptr;
    const bool tellsReductions = reductions != nullptr;
    if (!tellsShifts && !tellsReductions) return;

    const bool tellsAll = (tellsShifts || counts.shiftReduce == 0) && (tellsReductions || counts.reduceReduce == 0);
    const std::size_t most = telling == Telling::Brief ? mostGroupsNamed : mostGroupsTold;
    if (tellsAll) steps.groupsShown = most;
    std::vector<BriefCause> causes;
    std::size_t told = 0;
    for (const ConflictGroup& group : explainConflicts(grammar, table, limits, steps)) {
        const bool asShift = tellsShifts && std::ranges::any_of(group.conflicts, &Conflict::shifts);
        const auto hasTwoRules = [](const Conflict& conflict) { return conflict.rules.size() > 1; };
        if (!asShift && !(tellsReductions && std::ranges::any_of(group.conflicts, hasTwoRules))) continue;
        if (++told > most) continue;
        const GroupWording wording(grammar, table, group);
        if (telling == Telling::Brief)
            addBriefly(wording.brief(), causes);
        else
            wording.tell(asShift ? shiftReduceWarning : reduceReduceWarning, diagnostics);
    }
    if (telling == Telling::Brief)
        noteCauses(causes, told > most, tellsReductions ? *reductions : *shifts);
    else if (told > most)
        diagnostics.warning(
            tellsShifts ? shiftReduceWarning : reduceReduceWarning, std::nullopt,
            fmt::format("the conflicts have {} causes; {} are explained here, and --show conflicts has all", told,
                        mostGroupsTold));
}

} // namespace cibolo::parsegen
