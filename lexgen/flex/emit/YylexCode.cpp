#include "lexgen/flex/emit/YylexParts.hpp"

#include "lexgen/flex/read/CCode.hpp"
#include "support/code/CodeText.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

namespace cibolo::lexgen {
namespace {

class CodeWriter {
public:
    CodeWriter(const Source& source, const FlexFile& file) : source_(source), file_(file), spec_(file.spec) {}

    std::string copy(const FlexCode& code) const {
        const LineDirectives directives = file_.options.lineDirectives ? LineDirectives::On : LineDirectives::Off;
        std::string text;
        for (const Span piece : code) text += userCode(source_.text(piece), source_, piece.begin, directives);
        return text;
    }

    std::string conditions() const {
        std::string lines;
        for (const ModeId mode : spec_.modes.ids())
            if (const std::string& name = spec_.modes[mode].name; isCIdentifier(name))
                lines += fmt::format("#define {} {}\n", name, mode.value());
        return lines;
    }

    void setCases(TemplateValues& values, const TraitsByRule& traits) const {
        const bool canMove = !hasHooks(file_.topCode) && !hasHooks(file_.definitionsCode) && !orderMatters();
        std::vector<int> isMoved(spec_.rules.size() + 1);
        const bool canJoin = keepsEcho();
        std::vector<int> isJoined(spec_.rules.size() + 1);
        std::string returns;
        std::string others;
        for (const FlexAction& action : file_.actions) {
            const bool moves = canMove && isPlainReturn(action, traits);
            const std::string code = &action == &file_.actions.back() ? defaultAction() : copy(action.code);
            std::string& cases = moves ? returns : others;
            cases += entry(action, traits);
            if (canJoin && isJoinedEcho(action, traits)) {
                cases += statement(file_.options.reentrant ? "yy_join_echoes(yyscanner);" : "yy_join_echoes();");
                for (const RuleId rule : action.rules) isJoined[static_cast<std::size_t>(ruleNumber(rule))] = 1;
            }
            cases += code + statement("YY_BREAK") + copy(action.codeAfter);
            for (const RuleId rule : action.rules) isMoved[static_cast<std::size_t>(ruleNumber(rule))] = moves ? 1 : 0;
        }
        values.setVerbatim("returns", returns)
            .setVerbatim("actions", others + unhandledEnds())
            .set("only_returns", numberRows(isMoved))
            .set("only_echoes", std::ranges::count(isJoined, 1) > 0 ? numberRows(isJoined) : "")
            .set("harmless", harmlessRules())
            .setFlag("hooks_among_rules", hasHooksAmongRules());
    }

private:
    template <class Predicate>
    bool anyPiece(const FlexCode& code, Predicate holds) const {
        return std::ranges::any_of(code, [&](Span piece) { return holds(source_.text(piece)); });
    }

    /// Whether the code can redefine what comes before and after each action.
    bool hasHooks(const FlexCode& code) const {
        return anyPiece(code, [](auto text) { return mentions(text, "YY_USER_ACTION") || mentions(text, "YY_BREAK"); });
    }

    bool hasHooksAmongRules() const {
        return hasHooks(file_.entryCode) || std::ranges::any_of(file_.actions, [&](const FlexAction& action) {
                   return hasHooks(action.code) || hasHooks(action.codeAfter);
               });
    }

    /// Whether one action could change the meaning of a later one, by defining or declaring a name for it.
    bool orderMatters() const {
        const auto defines = [](auto text) {
            return mentions(text, "#") || mentions(text, "enum") || mentions(text, "static");
        };
        return hasHooksAmongRules() || std::ranges::any_of(file_.actions, [&](const auto& action) {
                   return !action.codeAfter.empty() || anyPiece(action.code, defines);
               });
    }

    /// A row for yy_is_harmless. The default rule is the last, and only the compiler knows whose ECHO it runs.
    std::string harmlessRules() const {
        const auto doesMore = [](auto text) { return !onlyCounts(text); };
        const bool keepsMeanings = !orderMatters();
        std::vector<int> isHarmless(spec_.rules.size());
        for (const FlexAction& action : file_.actions)
            for (const RuleId rule : action.rules)
                if (keepsMeanings && !spec_.rules[rule].isDefault && !anyPiece(action.code, doesMore))
                    isHarmless[static_cast<std::size_t>(ruleNumber(rule))] = 1;
        const bool onlyEchoes = keepsEcho() && file_.options.defaultRule;
        return numberRows(isHarmless) + (onlyEchoes ? ", YY_ECHO_IS_HARMLESS" : ", 0");
    }

    /// Whether ECHO means in every action what it did after the first section, where YY_ECHO_IS_HARMLESS is set.
    bool keepsEcho() const {
        return !orderMatters() && !anyPiece(file_.entryCode, [](auto text) { return mentions(text, "#"); });
    }

    static bool isJoinedEcho(const FlexAction& action, const TraitsByRule& traits) {
        return action.endsOfInput.empty() &&
               std::ranges::all_of(action.rules, [&](RuleId id) { return traits[id].isJoined; });
    }

    bool isPlainReturn(const FlexAction& action, const TraitsByRule& traits) const {
        return action.endsOfInput.empty() && action.code.size() == 1 && onlyReturns(source_.text(action.code[0])) &&
               std::ranges::none_of(action.rules, [&](RuleId id) { return traits[id].countsLines; });
    }

    /// Where no condition needs it, yyterminate stays out: it may not suit what the user's yylex returns.
    std::string unhandledEnds() const {
        IndexVector<ModeId, bool> isHandled(spec_.modes.size());
        for (const FlexAction& action : file_.actions)
            for (const EndRule& end : action.endsOfInput) isHandled[end.condition] = true;
        std::string labels;
        for (const ModeId mode : spec_.modes.ids())
            if (!isHandled[mode]) labels += endLabel(mode);
        return labels.empty() ? "" : labels + statement("yyterminate();") + statement("break;");
    }

    static std::string statement(std::string_view text) { return fmt::format("{:16}{}\n", "", text); }

    static std::string label(const std::string& value, const std::string& comment) {
        return fmt::format("{:12}case {}: /* {} */\n", "", value, commentText(comment));
    }

    std::string endLabel(ModeId mode) const {
        return label(fmt::format("YY_STATE_EOF({})", mode.value()), fmt::format("<{}><<EOF>>", spec_.modes[mode].name));
    }

    /// The labels of these rules, and what runs before their action. Earlier rules may fall into it.
    std::string ruleEntry(std::span<const RuleId> rules, bool followsOthers, const TraitsByRule& traits) const {
        if (rules.empty()) return "";
        std::string text;
        for (const RuleId id : rules) {
            const Rule& rule = spec_.rules[id];
            text += label(std::to_string(ruleNumber(id)),
                          rule.isDefault ? "the default rule" : std::string(source_.text(rule.span)));
        }
        if (std::ranges::any_of(rules, [&](RuleId id) { return traits[id].countsLines; })) {
            const std::string guard = followsOthers ? fmt::format("if (yy_act >= {}) ", ruleNumber(rules[0])) : "";
            text += statement(guard + "YY_COUNT_LINES;");
        }
        return text + statement("YY_USER_ACTION");
    }

    /// The labels stand in file order. So, as in flex, `<<EOF>> |` falls into the YY_USER_ACTION of the next pattern.
    std::string entry(const FlexAction& action, const TraitsByRule& traits) const {
        std::string text;
        auto next = action.rules.begin();
        for (const EndRule& end : action.endsOfInput) {
            const auto later = std::lower_bound(next, action.rules.end(), end.nextRule);
            text += ruleEntry({next, later}, !text.empty(), traits);
            if (later != next) text += statement("/* falls through */");
            text += endLabel(end.condition);
            next = later;
        }
        return text + ruleEntry({next, action.rules.end()}, !text.empty(), traits);
    }

    std::string defaultAction() const {
        return statement(file_.options.defaultRule ? "ECHO;" : "YY_FATAL_ERROR(\"flex scanner jammed\");");
    }

    const Source& source_;
    const FlexFile& file_;
    const Spec& spec_;
};

} // namespace

void setCode(TemplateValues& values, const Source& source, const FlexFile& file, const TraitsByRule& traits) {
    const CodeWriter writer(source, file);
    values.setVerbatim("top_code", writer.copy(file.topCode))
        .setVerbatim("definitions_code", writer.copy(file.definitionsCode))
        .setVerbatim("entry_code", writer.copy(file.entryCode))
        .setVerbatim("final_code", writer.copy(file.finalCode))
        .set("conditions", writer.conditions())
        .set("condition_count", file.spec.modes.size())
        .set("rule_count", file.spec.rules.size());
    writer.setCases(values, traits);

    std::vector<std::size_t> lines{0};
    for (const Rule& rule : file.spec.rules) lines.push_back(source.locate(rule.span.begin).line);
    values.set("rule_lines", numberRows(lines));
}

} // namespace cibolo::lexgen
