#include "parsegen/read/BnfActions.hpp"

#include "parsegen/read/CppText.hpp"
#include "support/Contains.hpp"
#include "support/code/Identifiers.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <set>

namespace cibolo::parsegen {
namespace {

/// Whether the mark is all of the first argument of the @error or @reject before it.
bool isPlaceOfError(const Mark& mark, const Mark& before, std::string_view code) {
    if (before.kind != Mark::Kind::Error && before.kind != Mark::Kind::Reject) return false;
    const std::size_t opener = before.offset + before.length;
    return trim(code.substr(opener, mark.offset - opener)) == "(" &&
           trim(code.substr(mark.offset + mark.length)).starts_with(',');
}

} // namespace

ActionChecker::ActionChecker(const Grammar& grammar, Budget& words, Diagnostics& diagnostics)
    : grammar_(grammar), words_(words), diagnostics_(diagnostics) {
    for (const Code& code : grammar.prologue)
        if (contains(code.text, "noreturn")) calls_ = Calls::MayNotReturn;
}

void ActionChecker::checkDistinctNames(const Semantics& semantics) {
    places_.clear();
    for (const Binding& binding : semantics.bindings)
        if (!places_.emplace(binding.name, binding.symbol).second)
            diagnostics_.error(binding.span, fmt::format("'{}' names two symbols of this alternative", binding.name));
}

void ActionChecker::check(Rule& rule) {
    Semantics& semantics = rule.semantics;
    for (const Binding& binding : semantics.bindings)
        if (isReservedName(binding.name) || binding.name == "context" || binding.name == tokenTypeName)
            diagnostics_.error(binding.span, fmt::format("'{}' already has a meaning in an action", binding.name))
                .fix(fmt::format("choose another name, such as {}_", binding.name));
    checkDistinctNames(semantics);

    std::set<std::optional<std::size_t>> located;
    for (const CodeMark& found : marksIn(semantics.action.text)) {
        std::optional<Mark> mark = markOf(semantics, found.offset, found.text);
        if (!mark) continue;
        // An error is drawn under the whole symbol, so there one `@` is enough.
        const bool needsSpan = mark->kind == Mark::Kind::Position && !semantics.marks.empty() &&
                               isPlaceOfError(*mark, semantics.marks.back(), semantics.action.text);
        if (needsSpan) mark->kind = Mark::Kind::Span;
        semantics.marks.push_back(*mark);
        located.insert(mark->symbol);
    }
    for (const Binding& binding : semantics.bindings)
        if (!located.contains(binding.symbol)) checkHasValue(binding, rule.right[binding.symbol]);
    if (semantics.build == Build::Action) checkReturns(rule);
}

std::optional<Mark> ActionChecker::markOf(const Semantics& semantics, std::size_t offset, const std::string& text) {
    const std::size_t begin = semantics.action.span.begin + offset;
    const Span span{begin, begin + text.size()};
    words_.spend(1, span);
    if (text[0] == '$') {
        diagnostics_.error(span, fmt::format("'{}' belongs to yacc's notation", text))
            .fix(text == "$$" ? "return the value" : "name the symbol, as in Expr[a], and use that name");
        return std::nullopt;
    }
    const bool isSpan = text.starts_with("@@");
    const std::string name = unicode::composed(text.substr(isSpan ? 2 : 1));
    Mark mark{isSpan ? Mark::Kind::Span : Mark::Kind::Position, offset, text.size()};
    if (const auto named = places_.find(name); named != places_.end()) {
        mark.symbol = named->second;
    } else if (text == "@error" || text == "@reject") {
        mark.kind = text == "@error" ? Mark::Kind::Error : Mark::Kind::Reject;
    } else if (name != "$") {
        diagnostics_.error(span, fmt::format("'{}' names no symbol of this alternative", text))
            .fix("after Expr[a], its position is @a; that of the whole alternative is @$");
        return std::nullopt;
    }
    return mark;
}

void ActionChecker::checkReturns(const Rule& rule) {
    const Nonterminal& left = grammar_.nonterminals[rule.left];
    const Code& action = rule.semantics.action;
    if (!left.type || !canFallOffEnd(replaceAll(action.text, "@reject", "throw "), calls_)) return;
    diagnostics_
        .warning(missingReturnWarning, Span{action.span.end, action.span.end + 1},
                 fmt::format("this action can end without returning the value of '{}'", left.name))
        .note("the parser then throws std::logic_error")
        .fix("end every way through it with return, or with throw");
}

void ActionChecker::checkHasValue(const Binding& binding, Symbol symbol) {
    if (symbol.isTerminal()) return;
    const Nonterminal& named = grammar_.nonterminals[symbol.nonterminal()];
    if (named.type) return;
    diagnostics_
        .warning(valuelessNameWarning, binding.span,
                 fmt::format("'{}' has no value, since {} has no type", binding.name, named.name))
        .fix(named.origin == Origin::Helper ? "give its parts types, the same in every alternative"
                                            : fmt::format("give it one: {} : TYPE ::= ...", named.name));
}

} // namespace cibolo::parsegen
