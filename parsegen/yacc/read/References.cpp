#include "parsegen/yacc/read/References.hpp"

#include "parsegen/yacc/read/CodeScanner.hpp"
#include "parsegen/yacc/read/Warnings.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <charconv>
#include <map>

namespace cibolo::parsegen::yacc {
namespace {

constexpr std::size_t mostNamesSuggested = 100;

/// A reference as it is written. With neither a number nor a name, it is `$$` or `@$`.
struct Mention {
    Reference reference;
    Span span;
    std::optional<std::int32_t> number;
    std::string name;
};

/// Reads what follows the sign and any tag, and gives the offset after it.
std::optional<std::size_t> readTarget(std::string_view text, std::size_t offset, Mention& mention) {
    if (text[offset] == '$') return offset + 1;
    std::int32_t number = 0;
    const auto [stop, error] = std::from_chars(text.data() + offset, text.data() + text.size(), number);
    if (error != std::errc::invalid_argument) {
        mention.number = error == std::errc() ? number : INT32_MAX;
        return static_cast<std::size_t>(stop - text.data());
    }
    const bool bracketed = text[offset] == '[';
    const std::size_t begin = bracketed ? offset + 1 : offset;
    std::size_t end = begin;
    while (isCWordByte(text[end]) || static_cast<unsigned char>(text[end]) >= 0x80 ||
           (bracketed && (text[end] == '.' || text[end] == '-')))
        ++end;
    if (end == begin || (bracketed && text[end] != ']')) return std::nullopt;
    mention.name = unicode::composed(legacyToUtf8(std::string(text.substr(begin, end - begin))));
    return bracketed ? end + 1 : end;
}

/// The code ends in a brace, so nothing here reads past it.
std::vector<Mention> findMentions(Span code, Draft& draft) {
    const std::string_view text = draft.source.text(code);
    std::vector<Mention> mentions;
    for (std::size_t sign = findInCode(text, 0, "$@"); sign < text.size();) {
        Mention mention{{text[sign] == '$' ? Reference::Kind::Value : Reference::Kind::Location, sign}};
        std::size_t target = sign + 1;
        if (const auto close = text.substr(sign, 2) == "$<" ? endOfTag(text, target) : std::nullopt) {
            mention.reference.type = trim(text.substr(target + 1, *close - target - 2));
            target = *close;
        }
        const auto end = readTarget(text, target, mention);
        mention.span = {code.begin + sign, code.begin + end.value_or(sign + 1)};
        if (end) {
            mention.reference.length = *end - sign;
            draft.usage.locations = draft.usage.locations || text[sign] == '@';
            draft.usage.tagsInCode = draft.usage.tagsInCode || !mention.reference.type.empty();
            mentions.push_back(std::move(mention));
        } else {
            draft.diagnostics.warning(otherWarning, mention.span, fmt::format("stray '{}'", text[sign]));
        }
        sign = findInCode(text, end.value_or(sign + 1), "$@");
    }
    return mentions;
}

/// Positions count as `$n` does, but with 0 for the left side.
class RuleResolver {
public:
    RuleResolver(const DraftRule& rule, Draft& draft)
        : rule_(rule), draft_(draft), set_(rule.right.size() + 1), read_(rule.right.size() + 1) {}

    RuleActions run() {
        RuleActions actions(rule_.right.size() + 1);
        for (std::size_t before = 0; before < rule_.right.size(); ++before)
            if (symbolAt(before + 1).midRule) actions[before] = resolve(rule_.right[before].span, before, before + 1);
        if (rule_.action)
            actions.back() = resolve(*rule_.action, rule_.right.size(), 0);
        else
            checkDefaultAction();
        for (std::size_t position = 0; position <= rule_.right.size(); ++position) checkUse(position);
        return actions;
    }

private:
    const DraftItem& itemAt(std::size_t position) const { return position ? rule_.right[position - 1] : rule_.left; }
    DraftSymbol& symbolAt(std::size_t position) const { return draft_.symbols[itemAt(position).symbol]; }

    /// The action sees `visible` symbols, and makes the value of the one at `own`.
    ActionCode resolve(Span code, std::size_t visible, std::size_t own) {
        ActionCode action{draft_.code(code)};
        for (Mention& mention : findMentions(code, draft_)) {
            std::optional<std::size_t> position = own;
            if (!mention.name.empty()) position = findName(mention, visible, own);
            if (!position || !inRange(mention, visible)) continue;
            const std::int64_t number = mention.number.value_or(static_cast<std::int32_t>(*position));
            if (mention.number) position = number > 0 ? std::optional<std::size_t>(number) : std::nullopt;
            if (position != own) mention.reference.depth = static_cast<std::int64_t>(visible) - number;
            if (mention.reference.kind == Reference::Kind::Value) giveType(mention, position);
            action.references.push_back(std::move(mention.reference));
        }
        return action;
    }

    bool inRange(const Mention& mention, std::size_t visible) const {
        if (!mention.number || *mention.number <= static_cast<std::int64_t>(visible)) return true;
        draft_.diagnostics.error(mention.span,
                                 fmt::format("{} is out of range: this action comes after {}",
                                             draft_.source.text(mention.span), counted(visible, "symbol")));
        return false;
    }

    /// A label hides the symbol's own name, and so does writing the symbol as its alias.
    void collectNames() {
        for (std::size_t position = 0; position <= rule_.right.size(); ++position) {
            const DraftItem& item = itemAt(position);
            const bool asAlias = symbolAt(position).literal.text == draft_.source.text(item.span);
            named_[!item.label.empty() || asAlias ? item.label : symbolAt(position).identifier].push_back(position);
        }
    }

    std::optional<std::size_t> findName(const Mention& mention, std::size_t visible, std::size_t own) {
        if (named_.empty()) collectNames();
        std::vector<std::size_t> found;
        if (const auto entry = named_.find(mention.name); entry != named_.end())
            for (const std::size_t position : entry->second)
                if (position == own || (position > 0 && position <= visible)) found.push_back(position);
        if (found.size() == 1) return found.front();
        const std::string_view written = draft_.source.text(mention.span);
        if (found.empty()) {
            std::vector<std::string> names;
            if (named_.size() <= mostNamesSuggested && !named_.contains(mention.name))
                for (const auto& [name, positions] : named_) names.push_back(name);
            draft_.diagnostics.error(mention.span, fmt::format("{} names no symbol that this action can see", written))
                .fix(didYouMean(mention.name, names));
        } else {
            draft_.diagnostics.error(mention.span, fmt::format("{} is ambiguous", written))
                .note(itemAt(found[0]).span, "it could be this")
                .note(itemAt(found[1]).span, "or this")
                .fix(fmt::format("give each its own name, as in {}[left]", mention.name));
        }
        return std::nullopt;
    }

    void giveType(Mention& mention, std::optional<std::size_t> position) {
        std::string& type = mention.reference.type;
        if (position) (mention.reference.depth ? read_ : set_)[*position] = true;
        if (position && type.empty()) type = symbolAt(*position).typeName();
        if (!type.empty() || !(draft_.usage.tags || draft_.usage.unionDirective)) return;
        const std::string_view written = draft_.source.text(mention.span);
        std::string fix = fmt::format("name one, as in $<type>{}", written.substr(1));
        if (position && !symbolAt(*position).midRule) {
            const DraftSymbol& symbol = symbolAt(*position);
            fix = fmt::format("declare one: {} <type> {}",
                              symbol.symbolClass == DraftSymbol::Class::Token ? "%token" : "%type",
                              symbol.identifier.empty() ? symbol.spelling() : symbol.identifier);
        }
        draft_.diagnostics
            .error(mention.span, fmt::format("{} of '{}' has no declared type", written, symbolAt(0).spelling()))
            .fix(fix);
    }

    void checkDefaultAction() {
        const std::string type = symbolAt(0).typeName();
        set_[0] = true;
        // Only an action that sets or names it gives a mid-rule symbol a value.
        if (!rule_.right.empty() && (!symbolAt(1).midRule || set_[1])) read_[1] = true;
        if (type.empty()) return;
        if (rule_.right.empty())
            draft_.diagnostics.warning(otherWarning, rule_.span, "empty rule for typed nonterminal, and no action");
        else if (const std::string first = symbolAt(1).typeName(); first != type)
            draft_.diagnostics.warning(otherWarning, rule_.span,
                                       fmt::format("type clash on default action: <{}> != <{}>", type, first));
    }

    /// A value that has a destructor owns something, which is lost unless an action takes it.
    void checkUse(std::size_t position) {
        DraftSymbol& symbol = symbolAt(position);
        const bool unset = (position == 0 || symbol.midRule) && !set_[position];
        const bool unused = position > 0 && !read_[position];
        const bool hasValue = symbol.midRule && !(unset && unused);
        if (hasValue) symbol.identifier.erase(0, 1);
        const bool owns = draft_.handlersOf(symbol).destructor.has_value();
        if (!owns && !hasValue) return;
        const WarningKind& kind = owns ? otherWarning : midruleValuesWarning;
        if (unset) draft_.diagnostics.warning(kind, position ? itemAt(position).span : rule_.span, "unset value: $$");
        if (unused) draft_.diagnostics.warning(kind, itemAt(position).span, fmt::format("unused value: ${}", position));
    }

    const DraftRule& rule_;
    Draft& draft_;
    std::map<std::string, std::vector<std::size_t>> named_; ///< filled when a name is first asked for
    std::vector<bool> set_;
    std::vector<bool> read_;
};

} // namespace

RuleActions resolveActions(const DraftRule& rule, Draft& draft) {
    return RuleResolver(rule, draft).run();
}

ActionCode resolveOwnReferences(Span code, Draft& draft) {
    ActionCode action{draft.code(code)};
    for (Mention& mention : findMentions(code, draft)) {
        if (mention.number || !mention.name.empty())
            draft.diagnostics.warning(otherWarning, mention.span, "outside a rule there are only $$ and @$");
        else
            action.references.push_back(std::move(mention.reference));
    }
    return action;
}

} // namespace cibolo::parsegen::yacc
