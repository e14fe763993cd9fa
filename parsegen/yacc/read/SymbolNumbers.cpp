#include "parsegen/yacc/read/SymbolNumbers.hpp"

#include "parsegen/yacc/read/Warnings.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace cibolo::parsegen::yacc {
namespace {

/// Suggesting a name takes a pass over all of them.
constexpr std::size_t mostSuggestions = 20;
/// POSIX gives the error token this code, and those below it to characters.
constexpr TokenCode usualErrorCode = 256;

void refuseUndefined(Draft& draft, const std::vector<DraftId>& order) {
    std::vector<std::string> names;
    for (const DraftId id : order)
        if (draft.symbols[id].defined || draft.symbols[id].precedence) names.push_back(draft.symbols[id].identifier);
    std::size_t count = 0;
    for (const DraftId id : order) {
        const DraftSymbol& symbol = draft.symbols[id];
        if (symbol.symbolClass != DraftSymbol::Class::Unknown || !symbol.used) continue;
        const std::string suggestion = ++count > mostSuggestions ? "" : didYouMean(symbol.identifier, names);
        draft.diagnostics
            .error(symbol.place,
                   fmt::format("symbol {} is used, but is not defined as a token and has no rules", symbol.identifier))
            .fix(suggestion.empty() ? "if it is a token, declare it: %token " + symbol.identifier : suggestion);
    }
}

SymbolFacts factsOf(const DraftSymbol& symbol, const Draft& draft) {
    SymbolFacts facts{symbol.midRule ? "" : symbol.identifier, symbol.typeName()};
    const Handlers handlers = draft.handlersOf(symbol);
    if (handlers.destructor) facts.destructor = handlers.destructor->value;
    if (handlers.printer) facts.printer = handlers.printer->value;
    return facts;
}

Terminal terminalOf(const DraftSymbol& symbol, TerminalId id) {
    Terminal terminal{symbol.identifier, symbol.spelling(), symbol.place};
    if (symbol.literal.kind != Word::Kind::End) {
        const std::string& quoted = symbol.literal.text;
        std::string& word = terminal.name.empty() ? terminal.name : terminal.alias;
        word = legacyToUtf8(quoted.substr(1, quoted.size() - 2));
    } else if (symbol.predefined) {
        constexpr const char* predefinedNames[] = {"$end", "error", "$undefined"};
        terminal.name = terminal.spelling = predefinedNames[id.value()];
    }
    if (id == endMarker) terminal.name = "$";
    if (symbol.precedence) {
        terminal.precedence = symbol.precedence->value;
        terminal.precedence->name = terminal.spelling;
    }
    return terminal;
}

void addToken(const DraftSymbol& symbol, TerminalId id, const Draft& draft, YaccFile& file) {
    file.grammar.terminals[id] = terminalOf(symbol, id);
    TokenFacts& token = file.tokens[id] = {factsOf(symbol, draft)};
    token.predefined = symbol.predefined;
    token.translatable = symbol.literal.translatable;
    if (symbol.literal.kind == Word::Kind::String) token.aliasBytes = symbol.literal.bytes;
    if (symbol.precedence) token.precedenceSpan = symbol.precedence->span;
    if (symbol.identifier.empty() && symbol.literal.kind == Word::Kind::String)
        draft.diagnostics.warning(danglingAliasWarning, symbol.place, symbol.spelling() + " is no token's alias");
}

/// Tokens without a code of their own take the next ones above all that are given.
void assignCodes(const IndexVector<TerminalId, const DraftSymbol*>& symbols, const Draft& draft, YaccFile& file) {
    std::map<TokenCode, const DraftSymbol*> taken;
    for (const DraftSymbol* symbol : symbols) {
        if (!symbol->code) continue;
        if (file.settings.rawTokens && symbol->code->value != 0)
            draft.diagnostics.error(symbol->code->span,
                                    "with api.token.raw, a token can be neither a character nor given a number");
        const auto [entry, isNew] = taken.try_emplace(symbol->code->value, symbol);
        if (!isNew)
            draft.diagnostics
                .error(symbol->code->span, fmt::format("{} and {} both have the number {}", entry->second->spelling(),
                                                       symbol->spelling(), entry->first))
                .note(entry->second->code->span, "the other is here");
    }
    TokenCode highest = std::max(taken.empty() ? 0 : taken.rbegin()->first, usualErrorCode);
    for (const TerminalId id : symbols.ids()) {
        TokenCode& code = file.tokens[id].code;
        if (file.settings.rawTokens || id == endMarker)
            code = id.value();
        else if (symbols[id]->code)
            code = symbols[id]->code->value;
        else
            code = id == errorToken && !taken.contains(usualErrorCode) ? usualErrorCode : ++highest;
    }
    if (highest > INT32_MAX)
        draft.diagnostics.error(taken.rbegin()->second->code->span, "no numbers are left above this one");
}

} // namespace

void checkSymbols(Draft& draft) {
    refuseUndefined(draft, draft.symbols.inOrder());
    for (const DraftRule& rule : draft.rules) {
        if (!rule.precedence) continue;
        const DraftSymbol& token = draft.symbols[rule.precedence->symbol];
        if (!token.defined && !token.precedence && token.literal.kind == Word::Kind::End)
            draft.diagnostics.warning(otherWarning, rule.precedence->span,
                                      "token for %prec is not defined: " + token.identifier);
    }
    if (draft.starts.empty()) draft.starts = {draft.rules.front().left};
    for (const DraftItem& item : draft.starts) {
        const DraftSymbol& start = draft.symbols[item.symbol];
        if (start.symbolClass != DraftSymbol::Class::Nonterminal && !draft.diagnostics.hasErrors())
            draft.diagnostics.error(item.span, fmt::format("the start symbol {} has no rules", start.spelling()));
    }
}

IndexVector<DraftId, Symbol> numberSymbols(const Draft& draft, YaccFile& file) {
    IndexVector<DraftId, Symbol> numbers(draft.symbols.size());
    IndexVector<TerminalId, const DraftSymbol*> tokens;
    file.nonterminals.emplace_back();
    for (const DraftId id : draft.symbols.inOrder()) {
        const DraftSymbol& symbol = draft.symbols[id];
        if (symbol.symbolClass != DraftSymbol::Class::Token) {
            const Origin origin = symbol.midRule ? Origin::MidRule : Origin::Written;
            numbers[id] = file.grammar.nonterminals.add({symbol.identifier, symbol.place, origin});
            file.nonterminals.push_back(factsOf(symbol, draft));
        } else if (!symbol.predefined && tokens[endMarker]->predefined && symbol.code && symbol.code->value == 0) {
            // The token numbered 0 takes the place of YYEOF.
            tokens[endMarker] = &symbol;
            numbers[id] = endMarker;
        } else {
            numbers[id] = tokens.add(&symbol);
        }
    }
    file.tokens.resize(tokens.size());
    file.grammar.terminals.resize(tokens.size());
    for (const TerminalId id : tokens.ids()) addToken(*tokens[id], id, draft, file);
    assignCodes(tokens, draft, file);
    for (const DraftId id : numbers.ids()) numbers[id] = numbers[draft.symbols.resolve(id)];
    file.grammar.errorTerminal = errorToken;
    return numbers;
}

} // namespace cibolo::parsegen::yacc
