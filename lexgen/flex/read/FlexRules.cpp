// The second section of a flex file: rules, their start conditions and their actions.
#include "lexgen/flex/read/CCode.hpp"
#include "lexgen/flex/read/FlexPattern.hpp"
#include "lexgen/flex/read/FlexReading.hpp"
#include "lexgen/flex/read/FlexWarnings.hpp"
#include "support/Contains.hpp"
#include "support/text/Spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace cibolo::lexgen {
namespace {

constexpr std::string_view howToAttachAction = "start the action on the same line as its pattern";

class RulesReader {
public:
    explicit RulesReader(FlexReading& reading)
        : reading_(reading), cursor_(reading.cursor), file_(reading.file), spec_(reading.file.spec), patterns_(reading),
          hasEndRule_(spec_.modes.size()) {}

    void read() {
        while (!cursor_.atEnd() && !atSeparator()) {
            try {
                readNext();
            } catch (const FlexFault& fault) {
                if (skipDetachedAction()) continue;
                reading_.report(fault);
                skipRestOfRule();
            }
        }
        cursor_.skipToEndOfLine();
        for (const Scope& scope : scopes_) reportUnclosed(scope);
        addDefaultRule();
    }

private:
    using Conditions = std::set<ModeId>;

    /// `<A,B>{`. One with no conditions of its own is almost always an action that began too low.
    struct Scope {
        Span brace;
        Conditions conditions; ///< with those of the scopes around it
        bool isBare = false;
        bool followsBarePattern = false; ///< the rule above it has no action
    };

    bool atSeparator() const { return cursor_.atLineStart() && cursor_.at("%%"); }

    /// The outermost open block that has no start conditions.
    std::vector<Scope>::const_iterator detachedAction() const { return std::ranges::find_if(scopes_, &Scope::isBare); }

    /// C that cannot be read as rules is one mistake, however many lines it has. False if the fault is another.
    bool skipDetachedAction() {
        const auto block = detachedAction();
        if (block == scopes_.end() || !block->followsBarePattern) return false;
        reportUnclosed(*block);
        const std::size_t end = codeToEndOfLine(cursor_.text(), block->brace.begin, Braces::Balanced).end;
        cursor_.moveTo(std::max(end, cursor_.offset()));
        scopes_.erase(block, scopes_.end());
        return true;
    }

    void readNext() {
        if (cursor_.take("\n")) return;
        if (!seenRule_ && cursor_.atBlank() && cursor_.atLineStart() && !blockFollows())
            return reading_.readCodeLine(file_.entryCode);
        if (cursor_.atBlank()) return cursor_.skipBlanks();
        if (cursor_.atComment()) return cursor_.skipComment();
        if (cursor_.at("%{") && file_.actions.empty()) return reading_.readCodeBlock(file_.entryCode);
        if (cursor_.at("%{")) return readBlockBetweenRules();
        seenRule_ = true;
        if (cursor_.at("}")) return closeScope();

        Conditions conditions = scopes_.empty() ? Conditions() : scopes_.back().conditions;
        const bool isQualified = cursor_.at("<") && !cursor_.atEndOfFileMark();
        if (isQualified) readConditionList(conditions);
        countActivations(conditions.empty() ? spec_.modes.size() : conditions.size());
        if (atScope(isQualified)) return openScope({cursor_.here(), std::move(conditions), !isQualified});
        if (cursor_.atEndOfFileMark())
            readEndRule(conditions);
        else
            readPatternRule(conditions);
        readAction();
    }

    /// Rules times start conditions can be far more than the size of the file.
    void countActivations(std::size_t conditionCount) {
        constexpr std::size_t perNode = 8;
        activations_ += conditionCount;
        if (activations_ / perNode <= reading_.limits.patternSize) return;
        throw LimitExceeded(cursor_.here(),
                            fmt::format("counted once for each start condition, there are more than {} rules",
                                        perNode * reading_.limits.patternSize),
                            "--max-pattern-size");
    }

    /// Here, unlike before the first rule, `%}` need not start its line.
    void readBlockBetweenRules() {
        const std::size_t open = cursor_.offset();
        cursor_.take("%{");
        while (!cursor_.atEnd() && !cursor_.at("%}")) cursor_.moveTo(endOfCodeToken(cursor_.text(), cursor_.offset()));
        file_.actions.back().codeAfter.push_back(cursor_.from(open + 2));
        if (!cursor_.take("%}")) throw FlexFault{{open, open + 2}, "this %{ is never closed", "add %}"};
        cursor_.skipToEndOfLine();
    }

    bool blockFollows() const {
        FlexCursor ahead = cursor_;
        ahead.skipBlanks();
        return ahead.at("%{");
    }

    bool atScope(bool isQualified) const {
        return cursor_.at("{") && (cursor_.atWhiteSpace(1) || (isQualified && cursor_.peek(1) == '/'));
    }

    /// A list of start conditions may go on below. Blanks alone are a mistake.
    void skipLineBreaks() {
        FlexCursor ahead = cursor_;
        if (contains(ahead.takeAnyOf(" \t\n"), '\n') && !ahead.atEnd() && !ahead.at("%%")) cursor_ = ahead;
    }

    void readConditionList(Conditions& conditions) {
        constexpr std::string_view where = "in a list of start conditions";
        const std::string fix = "write <A> or <A,B>, with no blanks; to match the character itself, write \"<\"";
        const std::size_t open = cursor_.offset();
        cursor_.take();
        skipLineBreaks();
        if (cursor_.take("*")) {
            for (const ModeId mode : spec_.modes.ids()) conditions.insert(mode);
        } else {
            do {
                skipLineBreaks();
                const std::size_t begin = cursor_.offset();
                if (cursor_.takeName().empty()) throw cursor_.unexpected(where, fix);
                conditions.insert(conditionAt(cursor_.from(begin)));
                skipLineBreaks();
            } while (cursor_.take(","));
        }
        if (!cursor_.take(">")) throw cursor_.unexpected(where, fix);
        const Span list = cursor_.from(open);
        cursor_.takeAnyOf(" \t\n");
        if (cursor_.atEnd() || atSeparator()) throw FlexFault{list, "no pattern follows these start conditions", ""};
    }

    ModeId conditionAt(Span span) {
        const std::string_view name = reading_.source.text(span);
        if (const auto found = reading_.conditions.find(name); found != reading_.conditions.end()) return found->second;
        std::vector<std::string> known;
        if (reading_.suggestsNames())
            for (const Mode& mode : spec_.modes) known.push_back(mode.name);
        const std::string suggestion = name == "EOF" ? "write <<EOF>>" : didYouMean(name, known);
        reading_.report({span, fmt::format("start condition '{}' is not declared", name),
                         suggestion.empty() ? fmt::format("write %x {} in the first section", name) : suggestion});
        return initialMode;
    }

    void openScope(Scope scope) {
        if (scopes_.size() >= reading_.limits.nesting)
            throw LimitExceeded(scope.brace, fmt::format("scopes are nested more than {} deep", scopes_.size()),
                                "--max-nesting");
        cursor_.take();
        const CodeExtent line = codeToEndOfLine(cursor_.text(), cursor_.offset(), Braces::Ignored);
        if (!codeToEndOfLine(cursor_.text().substr(0, line.end), scope.brace.begin, Braces::Balanced).unclosed) {
            cursor_.moveTo(line.end);
            throw FlexFault{scope.brace, "this action has no pattern", std::string(howToAttachAction)};
        }
        if (scope.isBare) cursor_.moveTo(line.end);
        scope.followsBarePattern = !file_.actions.empty() && file_.actions.back().code.empty();
        scopes_.push_back(std::move(scope));
    }

    void closeScope() {
        const Span brace = cursor_.here();
        cursor_.take();
        if (scopes_.empty()) throw FlexFault{brace, "this brace closes nothing", "to match a brace, write \"}\""};
        if (detachedAction() == scopes_.end() - 1)
            reading_.diagnostics
                .warning(warnings::detachedAction, scopes_.back().brace, "this block is not an action, and never runs")
                .note("each of its lines is read as a rule")
                .fix(std::string(howToAttachAction));
        scopes_.pop_back();
    }

    void reportUnclosed(const Scope& scope) {
        if (scope.isBare)
            reading_.report({scope.brace, "this action has no pattern", std::string(howToAttachAction)});
        else
            reading_.report({scope.brace, "this scope is never closed", "add } on a line of its own"});
    }

    void readEndRule(Conditions conditions) {
        const std::size_t begin = cursor_.offset();
        cursor_.moveTo(begin + std::string_view("<<EOF>>").size());
        const Span span = cursor_.from(begin);
        if (!cursor_.atWhiteSpace()) throw cursor_.unexpected("after <<EOF>>", "leave a blank before the action");
        if (conditions.empty())
            for (const ModeId mode : spec_.modes.ids())
                if (!hasEndRule_[mode]) conditions.insert(mode);
        if (conditions.empty())
            reading_.diagnostics.warning(warnings::ineffective, span,
                                         "every start condition already has an <<EOF>> rule");
        for (const ModeId mode : conditions) {
            if (hasEndRule_[mode]) {
                reading_.diagnostics
                    .warning(warnings::ineffective, span,
                             fmt::format("'{}' already has an <<EOF>> rule, which wins", spec_.modes[mode].name))
                    .fix("keep one; an <<EOF>> with no start conditions must come after the others");
                continue;
            }
            hasEndRule_[mode] = true;
            pending_.endsOfInput.push_back({mode, RuleId{spec_.rules.size()}});
        }
    }

    void readPatternRule(const Conditions& conditions) {
        const std::size_t begin = cursor_.offset();
        Rule rule = patterns_.read();
        rule.span = cursor_.from(begin);
        rule.isStrayCode = detachedAction() != scopes_.end();
        rule.name = fmt::format("line {}", reading_.source.locate(begin).line);
        rule.modes = conditions.empty() ? reading_.inclusiveConditions
                                        : std::vector<ModeId>(conditions.begin(), conditions.end());
        add(std::move(rule));
    }

    void add(Rule rule) {
        rule.token = spec_.tokens.add({rule.name, static_cast<std::int64_t>(spec_.tokens.size() + 1)});
        pending_.rules.push_back(spec_.rules.add(std::move(rule)));
    }

    void addDefaultRule() {
        Rule rule;
        rule.name = "default";
        rule.pattern = spec_.regexes.leaf(CharSet::all(Alphabet::Bytes));
        rule.modes.clear();
        for (const ModeId mode : spec_.modes.ids()) rule.modes.push_back(mode);
        rule.isDefault = true;
        add(std::move(rule));
        file_.actions.push_back(std::move(pending_));
    }

    void readAction() {
        cursor_.skipBlanks();
        if (cursor_.take("|")) {
            for (cursor_.skipBlanks(); cursor_.atComment(); cursor_.skipBlanks()) cursor_.skipComment();
            return cursor_.skipToEndOfLine();
        }
        if (cursor_.at("%{"))
            readMarkedAction();
        else
            readPlainAction();
        file_.actions.push_back(std::exchange(pending_, {}));
    }

    void readPlainAction() {
        const std::size_t begin = cursor_.offset();
        const CodeExtent extent = codeToEndOfLine(cursor_.text(), begin, Braces::Balanced);
        cursor_.moveTo(extent.end);
        if (extent.unclosed) {
            const bool isBrace = cursor_.text()[*extent.unclosed] == '{';
            throw FlexFault{{*extent.unclosed, *extent.unclosed + 1},
                            fmt::format("this {} is never closed", isBrace ? "brace" : "comment"),
                            isBrace ? "add }" : "add */"};
        }
        if (extent.end > begin) pending_.code.push_back(cursor_.from(begin));
    }

    void readMarkedAction() {
        const std::size_t open = cursor_.offset();
        cursor_.moveTo(cursor_.text().find("%}", open + 2));
        pending_.code.push_back(cursor_.from(open + 2));
        if (!cursor_.take("%}")) throw FlexFault{{open, open + 2}, "this %{ is never closed", "add %}"};
        cursor_.skipToEndOfLine();
    }

    /// After a fault, passes over what is most likely the rule's action.
    void skipRestOfRule() {
        if (atSeparator()) return;
        cursor_.moveTo(cursor_.text().find_first_of(" \t\n", cursor_.offset()));
        cursor_.moveTo(codeToEndOfLine(cursor_.text(), cursor_.offset(), Braces::Balanced).end);
    }

    FlexReading& reading_;
    FlexCursor& cursor_;
    FlexFile& file_;
    Spec& spec_;
    PatternReader patterns_;

    bool seenRule_ = false;
    std::size_t activations_ = 0;
    std::vector<Scope> scopes_;
    FlexAction pending_; ///< the rules that wait for an action
    IndexVector<ModeId, bool> hasEndRule_;
};

} // namespace

void readFlexRules(FlexReading& reading) {
    RulesReader(reading).read();
}

} // namespace cibolo::lexgen
