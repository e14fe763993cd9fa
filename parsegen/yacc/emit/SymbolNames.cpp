#include "parsegen/yacc/emit/SymbolNames.hpp"

#include "parsegen/yacc/read/CodeScanner.hpp"
#include "support/Contains.hpp"
#include "support/code/CodeText.hpp"
#include "support/code/Embedded.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

namespace cibolo::parsegen::yacc {
namespace {

constexpr std::string_view keywordsOfC =
    " auto break case char const continue default do double else enum extern float for goto if inline int long"
    " register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while ";

/// Macros are left alone: whether a token may be called EOF depends on what the user includes, as it does in bison.
bool isKeyword(const std::string& name, TargetLanguage language) {
    const std::string_view list =
        language == TargetLanguage::C ? keywordsOfC : embedded::skeleton("names/keywords.txt");
    return name.front() >= 'a' && contains(list, ' ' + name + ' ');
}

/// As in yytname.
std::string writtenName(const YaccFile& file, Symbol symbol) {
    if (symbol.isTerminal() && symbol != errorToken) {
        const TokenFacts& token = file.tokens[symbol.terminal()];
        if (token.predefined && token.aliasBytes.empty())
            return symbol == endMarker ? "\"end of file\"" : "\"invalid token\"";
    }
    return file.grammar.spelling(symbol);
}

/// As in messages. Verbose ones keep the quotes of a string that could be misread without them.
std::string shownName(const YaccFile& file, Symbol symbol) {
    std::string written = writtenName(file, symbol);
    if (!written.starts_with('"')) return written;
    const std::string inside = written.substr(1, written.size() - 2);
    const std::string& bytes = file.tokens[symbol.terminal()].aliasBytes;
    const bool misleads = replaceAll(inside, "\\\\", "").find_first_of("',\\") != std::string::npos;
    if (misleads && file.settings.errorMessages == ErrorMessages::Verbose) return written;
    return bytes.empty() ? inside : bytes;
}

std::string literalRows(const YaccFile& file, std::string (*name)(const YaccFile&, Symbol)) {
    constexpr std::size_t rowWidth = 100;
    std::string rows;
    std::size_t rowStart = 0;
    for (const Symbol symbol : file.symbols()) {
        const std::string literal = stringLiteral(name(file, symbol)) + ',';
        const bool fits = rows.size() - rowStart + literal.size() < rowWidth;
        if (!rows.empty()) rows += fits ? ' ' : '\n';
        if (!fits) rowStart = rows.size();
        rows += literal;
    }
    return rows;
}

/// Empty unless some alias is marked for translation; the predefined names then go with them.
std::string translatableRows(const YaccFile& file) {
    std::vector<int> marks(file.tokens.size() + file.nonterminals.size());
    bool any = false;
    for (const TerminalId id : file.tokens.ids()) {
        marks[id.value()] = file.tokens[id].predefined || file.tokens[id].translatable;
        any = any || file.tokens[id].translatable;
    }
    return any && file.settings.errorMessages >= ErrorMessages::Detailed ? numberRows(marks) : "";
}

/// For a symbol whose name is no identifier. The number keeps it apart from every other.
std::string numberedKind(std::size_t number, std::string_view spelling) {
    std::string kind = fmt::format("{}_", number);
    for (const char byte : spelling) {
        const char part = isCWordByte(byte) ? byte : '_';
        if (part != '_' || kind.back() != '_') kind += part;
    }
    return kind;
}

std::string enumerator(std::string_view name, std::int64_t value, std::string_view remark) {
    return fmt::format("{}{} = {},\n", remark.empty() ? "" : fmt::format("/* {} */ ", commentText(remark)), name,
                       value);
}

/// C89 allows no comma after the last enumerator.
std::string withoutLastComma(const std::string& enumerators) {
    return enumerators.substr(0, enumerators.size() - 2);
}

} // namespace

bool isIdentifier(std::string_view name) {
    return !name.empty() && name.find_first_of(".-$@") == std::string_view::npos;
}

SymbolNames::SymbolNames(const YaccFile& file) : file_(file) {
    nameTokens();
    nameKinds();
}

void SymbolNames::nameTokens() {
    std::unordered_set<std::string> taken;
    for (const TokenFacts& token : file_.tokens) taken.insert(token.identifier);
    for (const TokenFacts& token : file_.tokens) {
        std::string name = isIdentifier(token.identifier) ? token.identifier : "";
        if (token.predefined) name.replace(0, 2, unicode::toUpper(file_.settings.apiPrefix));
        if (!name.empty() && isKeyword(file_.settings.tokenPrefix + name, file_.settings.language))
            while (!taken.insert(name).second) name += '_';
        plainTokens_.push_back(std::move(name));
    }
}

void SymbolNames::nameKinds() {
    for (const Symbol symbol : file_.symbols()) {
        std::string name = symbol == addedStart ? "YYACCEPT" : file_.facts(symbol).identifier;
        if (!isIdentifier(name) || isKeyword(file_.settings.symbolPrefix + name, TargetLanguage::Cpp))
            name = numberedKind(file_.grammar.number(symbol), file_.grammar.spelling(symbol));
        if (file_.settings.symbolPrefix.empty() && name.front() <= '9') name.insert(0, "yykind_");
        kinds_.push_back(file_.settings.symbolPrefix + name);
    }
}

std::string SymbolNames::token(TerminalId token) const {
    return plainTokens_[token].empty() ? "" : file_.settings.tokenPrefix + plainTokens_[token];
}

std::string SymbolNames::emptyToken() const {
    return file_.settings.tokenPrefix + unicode::toUpper(file_.settings.apiPrefix) + "EMPTY";
}

std::string SymbolNames::tokenEnumerators() const {
    std::string text = enumerator(emptyToken(), -2, "");
    std::string onlyInC;
    for (const TerminalId id : file_.tokens.ids()) {
        const std::string name = token(id);
        if (name.empty()) continue;
        const TokenFacts& facts = file_.tokens[id];
        std::string& lines = isKeyword(name, TargetLanguage::Cpp) ? onlyInC : text;
        lines += enumerator(name, facts.code, facts.aliasBytes.empty() ? "" : file_.grammar.spelling(id));
    }
    return (onlyInC.empty() ? "" : "#ifndef __cplusplus\n" + onlyInC + "#endif\n") + withoutLastComma(text);
}

/// POSIX asks for macros. They would spoil the members of a generated union, which have the tokens' names.
std::string SymbolNames::tokenMacros() const {
    if (!file_.settings.yaccMode || file_.settings.valueKind == ValueKind::Union) return "";
    std::string text = fmt::format("#define {} -2\n", emptyToken());
    for (const TerminalId id : file_.tokens.ids()) {
        const std::string name = token(id);
        if (name.empty() || name == "defined") continue;
        const std::string line = fmt::format("#define {} {}\n", name, file_.tokens[id].code);
        text += isKeyword(name, TargetLanguage::Cpp) ? "#ifndef __cplusplus\n" + line + "#endif\n" : line;
    }
    return text;
}

std::string SymbolNames::kindEnumerators() const {
    const std::string& prefix = file_.settings.symbolPrefix;
    std::string text = enumerator(prefix + "YYEMPTY", -2, "");
    if (kind(endMarker) != prefix + "YYEOF") text += enumerator(prefix + "YYEOF", 0, "");
    for (const Symbol symbol : file_.symbols()) {
        const std::string& spelling = file_.grammar.spelling(symbol);
        text += enumerator(kind(symbol), static_cast<std::int64_t>(file_.grammar.number(symbol)),
                           isIdentifier(file_.facts(symbol).identifier) ? "" : spelling);
    }
    return withoutLastComma(text);
}

void SymbolNames::describe(TemplateValues& values) const {
    const Settings& settings = file_.settings;
    std::size_t longest = 0;
    for (const TerminalId id : file_.tokens.ids()) longest = std::max(longest, writtenName(file_, id).size());
    const bool written = settings.errorMessages <= ErrorMessages::Verbose || settings.tokenTable;
    values.set("token_kinds", tokenEnumerators())
        .set("token_macros", tokenMacros())
        .set("symbol_kinds", kindEnumerators())
        .set("empty_token", emptyToken())
        .set("error_token", token(errorToken))
        .set("undefined_token", token(undefinedToken))
        .set("empty_symbol", settings.symbolPrefix + "YYEMPTY")
        .set("written_names", written ? literalRows(file_, writtenName) : "")
        .set("shown_names", settings.errorMessages == ErrorMessages::Simple ? "" : literalRows(file_, shownName))
        .set("translatable", translatableRows(file_))
        .set("message_size", 5 * longest + 512);
}

} // namespace cibolo::parsegen::yacc
