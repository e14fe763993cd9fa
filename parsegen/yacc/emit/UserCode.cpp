#include "parsegen/yacc/emit/UserCode.hpp"

#include "support/code/CodeText.hpp"
#include "support/code/Identifiers.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen::yacc {
namespace {

std::optional<Source> underMappedPath(const Source& source, const PrefixMap& paths) {
    std::string path = paths.apply(source.path());
    if (path == source.path()) return std::nullopt;
    return Source(std::move(path), std::string(source.text()));
}

} // namespace

UserCode::UserCode(const YaccFile& file, const Source& source, const SymbolNames& names, const PrefixMap& paths)
    : file_(file), names_(names), renamed_(underMappedPath(source, paths)), source_(renamed_ ? *renamed_ : source) {
    for (const Symbol symbol : file.symbols())
        if (!file.facts(symbol).type.empty()) symbolsByType_[file.facts(symbol).type].push_back(symbol);
}

std::string UserCode::located(std::string_view text, std::size_t offset) const {
    return userCode(text, source_, offset,
                    file_.settings.files.lineDirectives ? LineDirectives::On : LineDirectives::Off);
}

std::string UserCode::plain(const Code& code) const {
    return located(code.text, code.span.begin);
}

std::string UserCode::plain(const std::vector<Code>& blocks) const {
    std::string text;
    for (const Code& code : blocks) text += plain(code);
    return text;
}

std::string UserCode::typed(const std::string& value, const std::string& type) const {
    if (type.empty()) return value;
    if (file_.settings.valueKind == ValueKind::Variant) return fmt::format("{}.as< {} >()", value, type);
    if (file_.settings.valueKind != ValueKind::Union) return fmt::format("{}.{}", value, type);
    const auto known = symbolsByType_.find(type);
    if (known == symbolsByType_.end()) return fmt::format("*YY_CAST({} *, YY_CAST(void *, &{}))", type, value);
    return fmt::format("{}.yytype_{}", value, file_.grammar.number(known->second.front()));
}

std::string UserCode::expression(const Reference& reference, const OwnSymbol& own) const {
    const bool isLocation = reference.kind == Reference::Kind::Location;
    if (!reference.depth && isLocation) return own.location;
    if (!reference.depth) return typed(own.value, reference.type.empty() ? own.type : reference.type);
    const std::int64_t index = -*reference.depth;
    if (file_.settings.language == TargetLanguage::C || file_.settings.splits)
        return isLocation ? fmt::format("yylsp[{}]", index) : typed(fmt::format("yyvsp[{}]", index), reference.type);
    if (isLocation) return fmt::format("yyvsp[{}].location", index);
    const std::string value = typed(fmt::format("yyvsp[{}].value", index), reference.type);
    return file_.settings.cpp.automove ? fmt::format("YY_MOVE({})", value) : value;
}

std::string UserCode::action(const ActionCode& action, const OwnSymbol& own) const {
    std::string text;
    std::size_t copied = 0;
    for (const Reference& reference : action.references) {
        text.append(action.code.text, copied, reference.offset - copied);
        text += '(' + expression(reference, own) + ')';
        copied = reference.offset + reference.length;
    }
    return located(text.append(action.code.text, copied), action.code.span.begin);
}

std::string UserCode::caseLabels(const std::vector<Symbol>& symbols) const {
    std::string text;
    for (const Symbol symbol : symbols)
        text += fmt::format("case {}: /* {} */\n", file_.grammar.number(symbol),
                            commentText(file_.grammar.spelling(symbol)));
    return text;
}

std::string UserCode::handlerCases(std::optional<HandlerId> SymbolFacts::*handler, OwnSymbol own) const {
    std::map<std::pair<HandlerId, std::string>, std::vector<Symbol>> users;
    for (const Symbol symbol : file_.symbols()) {
        const SymbolFacts& facts = file_.facts(symbol);
        if (facts.*handler) users[{*(facts.*handler), facts.type}].push_back(symbol);
    }
    std::string text;
    for (const auto& [key, symbols] : users) {
        own.type = key.second;
        text += indented(caseLabels(symbols), 4) + action(file_.handlers[key.first], own) + "        break;\n";
    }
    return text;
}

std::string UserCode::unionMembers() const {
    constexpr const char* filler = "    int yynothing;\n"; // C has no empty unions
    const std::vector<Code>& written = file_.blocks.unionMembers;
    if (file_.settings.valueKind == ValueKind::Members) return written.empty() ? filler : plain(written);
    if (file_.settings.valueKind != ValueKind::Union) return "";
    std::string text = symbolsByType_.empty() ? filler : "";
    for (const auto& [type, symbols] : symbolsByType_) {
        text += fmt::format("    {} yytype_{};\n", type, file_.grammar.number(symbols.front()));
        for (const Symbol symbol : symbols) {
            const std::string name =
                symbol.isTerminal() ? names_.token(symbol.terminal()) : file_.facts(symbol).identifier;
            if (isIdentifier(name) && (symbol.isTerminal() || !isReservedName(name)))
                text += fmt::format("    {} {};\n", type, name);
        }
    }
    return text;
}

std::string indented(std::string_view lines, std::size_t blanks) {
    std::string text;
    for (const std::string_view line : splitLines(lines)) text.append(blanks, ' ').append(line) += '\n';
    return text;
}

} // namespace cibolo::parsegen::yacc
