#include "parsegen/yacc/read/Declarations.hpp"

#include "parsegen/yacc/read/CodeScanner.hpp"
#include "parsegen/yacc/read/Warnings.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen::yacc {
namespace {

Span insideBraces(const Word& braces) {
    return {braces.span.begin + 1, braces.span.end - 1};
}

/// The name is the last identifier of the declaration.
std::optional<Parameter> splitParameter(std::string_view declaration) {
    std::string code;
    for (std::size_t offset = 0; offset < declaration.size(); ++offset) {
        const std::string_view start = declaration.substr(offset, 2);
        if (start == "/*") offset = std::min(declaration.find("*/", offset + 2), declaration.size()) + 1;
        if (start == "//") offset = std::min(declaration.find('\n', offset), declaration.size());
        code += start == "/*" || start == "//" || declaration[offset] == '\n' ? ' ' : declaration[offset];
    }
    code = std::string(trim(code));
    const auto inName = [](char byte) { return isCWordByte(byte) || static_cast<unsigned char>(byte) >= 0x80; };
    for (std::size_t end = code.size(); end > 0;) {
        std::size_t begin = end;
        while (begin > 0 && inName(code[begin - 1])) --begin;
        if (begin < end && (code[begin] < '0' || code[begin] > '9'))
            return Parameter{code.substr(0, begin), code.substr(begin, end - begin), code.substr(end)};
        end = begin < end ? begin : end - 1;
    }
    return std::nullopt;
}

Associativity associativityOf(std::string_view directive) {
    if (directive == "%left") return Associativity::Left;
    if (directive == "%right") return Associativity::Right;
    return directive == "%precedence" ? Associativity::Unspecified : Associativity::Nonassociative;
}

} // namespace

bool DeclarationReader::read() {
    // Bison warns of most of its own directives, but not of the quiet ones.
    enum class Standard { Posix, Bison, QuietBison };
    struct Directive {
        std::string_view name;
        bool (DeclarationReader::*read)(const Word&);
        Standard standard = Standard::Bison;
    };
    using Self = DeclarationReader;
    static constexpr Directive directives[] = {
        {"%token", &Self::readTokens, Standard::Posix},
        {"%term", &Self::readTokens},
        {"%type", &Self::readTypes, Standard::Posix},
        {"%nterm", &Self::readTypes},
        {"%left", &Self::readPrecedence, Standard::Posix},
        {"%right", &Self::readPrecedence, Standard::Posix},
        {"%nonassoc", &Self::readPrecedence, Standard::Posix},
        {"%binary", &Self::readPrecedence},
        {"%precedence", &Self::readPrecedence},
        {"%default-prec", &Self::readDefaultPrecedence},
        {"%no-default-prec", &Self::readDefaultPrecedence},
        {"%destructor", &Self::readHandler},
        {"%printer", &Self::readHandler},
        {"%start", &Self::readStart, Standard::Posix},
        {"%expect", &Self::readExpect},
        {"%expect-rr", &Self::readExpect},
        {"%union", &Self::readUnion, Standard::Posix},
        {"%code", &Self::readCode},
        {"%initial-action", &Self::readInitialAction},
        {"%param", &Self::readParameters, Standard::QuietBison},
        {"%lex-param", &Self::readParameters, Standard::QuietBison},
        {"%parse-param", &Self::readParameters, Standard::QuietBison},
        {"%define", &Self::readDefine},
        {"%header", &Self::readNamed},
        {"%defines", &Self::readNamed},
        {"%output", &Self::readNamed},
        {"%file-prefix", &Self::readNamed},
        {"%name-prefix", &Self::readNamed},
        {"%language", &Self::readNamed},
        {"%skeleton", &Self::readNamed},
        {"%require", &Self::readNamed},
        {"%debug", &Self::readSwitch, Standard::QuietBison},
        {"%error-verbose", &Self::readSwitch},
        {"%pure-parser", &Self::readSwitch},
        {"%locations", &Self::readSwitch, Standard::QuietBison},
        {"%glr-parser", &Self::readSwitch},
        {"%nondeterministic-parser", &Self::readSwitch},
        {"%no-lines", &Self::readSwitch},
        {"%token-table", &Self::readSwitch},
        {"%verbose", &Self::readSwitch},
        {"%yacc", &Self::readSwitch},
        {"%fixed-output-files", &Self::readSwitch},
    };
    const Word& word = words_.take();
    std::vector<std::string> names;
    for (const Directive& directive : directives) {
        names.emplace_back(directive.name);
        if (directive.name != word.text) continue;
        const WarningKind kind = directive.standard == Standard::Bison ? posixWarning : neverAnError(posixWarning);
        if (directive.standard != Standard::Posix)
            draft_.diagnostics.warning(kind, word.span, "POSIX yacc does not have " + word.text);
        return (this->*directive.read)(word);
    }
    const bool ofARule = word.text == "%prec" || word.text == "%empty";
    draft_.diagnostics.error(word.span, ofARule ? word.text + " belongs in a rule" : "unknown directive " + word.text)
        .fix(ofARule ? "" : didYouMean(word.text, names));
    return false;
}

const Word* DeclarationReader::require(Word::Kind kind, std::string_view what, const Word& directive) {
    const Word* word = words_.take(kind);
    if (!word) words_.expected(fmt::format("{} after {}", what, directive.text));
    return word;
}

template <class Declare>
bool DeclarationReader::readSymbols(const Word& directive, Declare declare) {
    do {
        const Word* tag = words_.take(Word::Kind::Tag);
        if (!words_.atSymbol()) {
            words_.expected("a symbol after " + directive.text);
            return false;
        }
        draft_.usage.tags = draft_.usage.tags || tag;
        while (words_.atSymbol()) {
            const Word& word = words_.take();
            const DraftId id = draft_.symbols.mention(word);
            if (tag && !tag->text.empty()) draft_.symbols.setType(id, {tag->text, word.span});
            declare(id, word);
        }
    } while (words_.at(Word::Kind::Tag));
    return true;
}

void DeclarationReader::readTokenCode(DraftId token) {
    if (const Word* number = words_.take(Word::Kind::Number))
        draft_.symbols.setCode(token, {std::stoll(number->text), number->span});
}

bool DeclarationReader::readTokens(const Word& directive) {
    SymbolTable& symbols = draft_.symbols;
    return readSymbols(directive, [&](DraftId id, const Word& word) {
        symbols.setClass(id, DraftSymbol::Class::Token, word.span);
        if (symbols[id].defined && symbols[id].symbolClass == DraftSymbol::Class::Token)
            draft_.diagnostics.warning(otherWarning, word.span, fmt::format("{} is declared again", word.text))
                .note(symbols[id].place, "it is first declared here");
        symbols.define(id, word.span);
        readTokenCode(id);
        if (word.kind != Word::Kind::String && words_.at(Word::Kind::String)) symbols.setAlias(id, words_.take());
    });
}

bool DeclarationReader::readTypes(const Word& directive) {
    return readSymbols(directive, [&](DraftId id, const Word& word) {
        if (directive.text == "%nterm") draft_.symbols.setClass(id, DraftSymbol::Class::Nonterminal, word.span);
    });
}

bool DeclarationReader::readPrecedence(const Word& directive) {
    const Precedence precedence{++precedenceLevel_, associativityOf(directive.text)};
    return readSymbols(directive, [&](DraftId id, const Word& word) {
        draft_.symbols.setClass(id, DraftSymbol::Class::Token, word.span);
        draft_.symbols.setPrecedence(id, {precedence, word.span});
        readTokenCode(id);
    });
}

bool DeclarationReader::readDefaultPrecedence(const Word& directive) {
    draft_.defaultPrecedence = directive.text == "%default-prec";
    return true;
}

bool DeclarationReader::readHandler(const Word& directive) {
    const Word* code = require(Word::Kind::Braces, "code in braces", directive);
    if (!code) return false;
    const HandlerId handler = draft_.handlers.add(code->span);
    do {
        if (!words_.atSymbol() && !words_.at(Word::Kind::Tag)) {
            words_.expected("the symbols or <types> that the " + directive.text + " is for");
            return false;
        }
        const Word& word = words_.take();
        Handlers& handlers = word.kind == Word::Kind::Tag ? draft_.handlersByTag[word.text]
                                                          : draft_.symbols[draft_.symbols.mention(word)].handlers;
        auto& slot = directive.text == "%printer" ? handlers.printer : handlers.destructor;
        if (slot)
            draft_.diagnostics
                .error(word.span, fmt::format("{} already has a {}", draft_.source.text(word.span), directive.text))
                .note(slot->span, "it is given here");
        slot = {handler, word.span};
    } while (words_.atSymbol() || words_.at(Word::Kind::Tag));
    return true;
}

bool DeclarationReader::readStart(const Word& directive) {
    do {
        const Word* name = require(Word::Kind::Name, "a nonterminal", directive);
        if (!name) return false;
        const DraftId id = draft_.symbols.mention(*name);
        if (std::ranges::count(draft_.starts, id, &DraftItem::symbol) == 0) draft_.starts.push_back({id, name->span});
    } while (words_.atSymbol());
    return true;
}

bool DeclarationReader::readExpect(const Word& directive) {
    const Word* number = require(Word::Kind::Number, "a number", directive);
    if (!number) return false;
    ExpectedConflicts& expected = draft_.expected;
    expected.countFor(directive.text) = std::stoull(number->text);
    if (directive.text == "%expect" || !expected.shiftReduce) expected.span = {directive.span.begin, number->span.end};
    return true;
}

bool DeclarationReader::readUnion(const Word& directive) {
    if (const Word* name = words_.take(Word::Kind::Name)) define("api.value.union.name", name->text, name->span);
    const Word* members = require(Word::Kind::Braces, "members in braces", directive);
    if (members) draft_.blocks.unionMembers.push_back(draft_.code(insideBraces(*members)));
    draft_.usage.unionDirective = true;
    return members != nullptr;
}

bool DeclarationReader::readCode(const Word& directive) {
    const Word* qualifier = words_.take(Word::Kind::Name);
    const Word* code = require(Word::Kind::Braces, "code in braces", directive);
    if (!code) return false;
    CodeBlocks& blocks = draft_.blocks;
    const std::map<std::string, std::vector<Code>*> places{{"", &blocks.unqualified},
                                                           {"top", &blocks.top},
                                                           {"requires", &blocks.required},
                                                           {"provides", &blocks.provided},
                                                           {"pre-printer", &blocks.beforePrinter},
                                                           {"post-printer", &blocks.afterPrinter}};
    if (const auto place = places.find(qualifier ? qualifier->text : ""); place != places.end())
        place->second->push_back(draft_.code(insideBraces(*code)));
    else
        draft_.diagnostics
            .error(qualifier->span,
                   "%code takes top, requires, provides, pre-printer or post-printer, not " + qualifier->text)
            .fix(didYouMean(qualifier->text, {"top", "requires", "provides", "pre-printer", "post-printer"}));
    return true;
}

bool DeclarationReader::readInitialAction(const Word& directive) {
    const Word* code = require(Word::Kind::Braces, "code in braces", directive);
    if (code) draft_.initialActions.push_back(code->span);
    return code != nullptr;
}

bool DeclarationReader::readParameters(const Word& directive) {
    do {
        const Word* braces = require(Word::Kind::Braces, "a parameter in braces", directive);
        if (!braces) return false;
        const auto parameter = splitParameter(draft_.source.text(insideBraces(*braces)));
        if (!parameter) draft_.diagnostics.error(braces->span, "this parameter has no name");
        if (parameter && directive.text != "%lex-param") draft_.parseParameters.push_back(*parameter);
        if (parameter && directive.text != "%parse-param") draft_.lexParameters.push_back(*parameter);
    } while (words_.at(Word::Kind::Braces));
    return true;
}

void DeclarationReader::define(std::string name, std::string value, Span span) {
    draft_.definitions.push_back({std::move(name), std::move(value), Definition::Strength::Equal, span});
}

bool DeclarationReader::readDefine(const Word& directive) {
    const Word* name = words_.take(Word::Kind::String);
    if (!name) name = require(Word::Kind::Name, "a variable", directive);
    if (!name) return false;
    const std::string& variable = name->kind == Word::Kind::String ? name->bytes : name->text;
    if (words_.at(Word::Kind::Braces)) {
        const Word& braces = words_.take();
        std::string value(trim(draft_.source.text(insideBraces(braces))));
        define(variable, std::move(value), {name->span.begin, braces.span.end});
        draft_.definitions.back().isCode = true;
    } else if (words_.atSymbol() || words_.at(Word::Kind::Number)) {
        const Word& value = words_.take();
        define(variable, value.kind == Word::Kind::String ? value.bytes : value.text,
               {name->span.begin, value.span.end});
    } else {
        define(variable, "", name->span);
    }
    return true;
}

bool DeclarationReader::readNamed(const Word& directive) {
    const bool isHeader = directive.text == "%header" || directive.text == "%defines";
    if (isHeader) define("%header", "", directive.span);
    if (isHeader && !words_.at(Word::Kind::String)) return true;
    if (const Word* equals = words_.take(Word::Kind::Equals))
        draft_.diagnostics.warning(deprecatedWarning, equals->span, directive.text + " no longer needs '='");
    const Word* value = require(Word::Kind::String, "a string", directive);
    if (value) define(isHeader ? "%header-name" : directive.text, value->bytes, value->span);
    return value != nullptr;
}

bool DeclarationReader::readSwitch(const Word& directive) {
    define(directive.text, "", directive.span);
    return true;
}

} // namespace cibolo::parsegen::yacc
