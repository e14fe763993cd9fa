#include "parsegen/yacc/read/Draft.hpp"

#include "parsegen/yacc/read/Warnings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::parsegen::yacc {

SymbolTable::SymbolTable(Diagnostics& diagnostics) : diagnostics_(diagnostics) {
    for (const char* name : {"YYEOF", "YYerror", "YYUNDEF"}) {
        DraftSymbol& symbol = symbols_[mention({Word::Kind::Name, {}, name})];
        symbol.symbolClass = DraftSymbol::Class::Token;
        symbol.predefined = true;
    }
    byText_.emplace("error", error);
}

DraftId SymbolTable::mention(const Word& word) {
    const auto [entry, isNew] = byText_.try_emplace(word.text, symbols_.size());
    if (!isNew) return entry->second;
    DraftSymbol symbol;
    symbol.place = word.span;
    if (word.kind == Word::Kind::Name) {
        symbol.identifier = word.text;
    } else {
        symbol.literal = word;
        symbol.symbolClass = DraftSymbol::Class::Token;
    }
    if (word.kind == Word::Kind::Character) symbol.code = {static_cast<unsigned char>(word.bytes.front()), word.span};
    return symbols_.add(std::move(symbol));
}

DraftId SymbolTable::addMidRule(Span action) {
    DraftSymbol symbol;
    symbol.identifier = fmt::format("$@{}", ++midRules_);
    symbol.symbolClass = DraftSymbol::Class::Nonterminal;
    symbol.place = action;
    symbol.defined = symbol.used = symbol.midRule = true;
    return symbols_.add(std::move(symbol));
}

std::vector<DraftId> SymbolTable::inOrder() const {
    std::vector<DraftId> order;
    for (const DraftId id : symbols_.ids())
        if (resolve(id) == id) order.push_back(id);
    const auto place = [&](DraftId id) {
        return std::pair(symbols_[id].added, symbols_[id].predefined ? 0 : symbols_[id].place.begin);
    };
    std::ranges::stable_sort(order, [&](DraftId a, DraftId b) { return place(a) < place(b); });
    return order;
}

void SymbolTable::setClass(DraftId id, DraftSymbol::Class symbolClass, Span span) {
    DraftSymbol& symbol = (*this)[id];
    if (symbol.symbolClass == DraftSymbol::Class::Unknown) symbol.symbolClass = symbolClass;
    if (symbol.symbolClass == symbolClass) return;
    const bool isToken = symbol.symbolClass == DraftSymbol::Class::Token;
    const std::string name = id == error ? "error" : symbol.spelling();
    const char* fault = isToken ? " is a token, so it cannot have rules" : " is a nonterminal, so it cannot be a token";
    Diagnostic& clash = diagnostics_.error(span, name + fault);
    if (!symbol.predefined) clash.note(symbol.place, "it is declared here");
}

void SymbolTable::define(DraftId id, Span span) {
    DraftSymbol& symbol = (*this)[id];
    if (!symbol.defined) symbol.place = span;
    symbol.defined = true;
}

template <class T>
void SymbolTable::declareOnce(std::optional<Declared<T>>& slot, const Declared<T>& value, std::string_view what,
                              DraftId id) {
    if (slot)
        diagnostics_.error(value.span, fmt::format("{} already has {}", (*this)[id].spelling(), what))
            .note(slot->span, "it is given here");
    else
        slot = value;
}

void SymbolTable::setType(DraftId id, const Declared<std::string>& type) {
    declareOnce((*this)[id].type, type, "a type", id);
}

void SymbolTable::setCode(DraftId id, const Declared<TokenCode>& code) {
    auto& slot = (*this)[id].code;
    if (!slot || slot->value != code.value) declareOnce(slot, code, "a number", id);
}

void SymbolTable::setPrecedence(DraftId id, const Declared<Precedence>& precedence) {
    declareOnce((*this)[id].precedence, precedence, "a precedence", id);
}

void SymbolTable::setAlias(DraftId id, const Word& alias) {
    id = resolve(id);
    const DraftId stringId = mention(alias);
    if (resolve(stringId) == id) return;
    DraftSymbol& token = symbols_[id];
    DraftSymbol& string = symbols_[stringId];
    if (string.mergedInto || token.literal.kind == Word::Kind::String) {
        diagnostics_.warning(otherWarning, alias.span,
                             string.mergedInto ? fmt::format("{} is already another token's alias", alias.text)
                                               : fmt::format("{} already has an alias", token.identifier));
        return;
    }
    token.literal = alias;
    if (string.place.begin < token.place.begin) token.place = string.place;
    if (string.type && string.typeName() != token.typeName()) setType(id, *string.type);
    if (string.code) setCode(id, *string.code);
    if (string.precedence) setPrecedence(id, *string.precedence);
    if (string.handlers.destructor)
        declareOnce(token.handlers.destructor, *string.handlers.destructor, "a %destructor", id);
    if (string.handlers.printer) declareOnce(token.handlers.printer, *string.handlers.printer, "a %printer", id);
    string.mergedInto = id;
}

Handlers Draft::handlersOf(const DraftSymbol& symbol) const {
    Handlers found = symbol.handlers;
    const auto fallBackOn = [&](const std::string& tag) {
        const auto entry = handlersByTag.find(tag);
        if (entry == handlersByTag.end()) return;
        if (!found.destructor) found.destructor = entry->second.destructor;
        if (!found.printer) found.printer = entry->second.printer;
    };
    if (symbol.type) fallBackOn(symbol.type->value);
    // The defaults are for the user's own symbols, and for a mid-rule action only if it has a value.
    if (!symbol.predefined && !symbol.identifier.starts_with('$')) fallBackOn(symbol.type ? "*" : "");
    return found;
}

} // namespace cibolo::parsegen::yacc
