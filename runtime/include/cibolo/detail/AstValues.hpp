// Printing and widening the values of a syntax tree: tokens, nodes, and lists, options and tuples of them.
#pragma once

#include "../AstNode.hpp"

namespace cibolo::detail {

// Ast.hpp adds a `describe` for each of its structs.

inline void describe(AstPrinter& printer, const AstToken& token) {
    printer.token(token.text);
}

template <class Value>
auto describe(AstPrinter& printer, const std::optional<Value>& option) -> decltype(describe(printer, *option)) {
    if (option) describe(printer, *option);
}

template <class Value>
auto describe(AstPrinter& printer, const std::vector<Value>& list) -> decltype(describe(printer, list[0])) {
    printer.openList();
    for (const Value& item : list) describe(printer, item);
    printer.closeList();
}

template <class... Values>
auto describe(AstPrinter& printer, const std::tuple<Values...>& tuple)
    -> std::void_t<decltype(describe(printer, std::declval<const Values&>()))...> {
    printer.openNode();
    std::apply([&](const Values&... values) { (describe(printer, values), ...); }, tuple);
    printer.closeNode();
}

template <class Value>
void describeMember(AstPrinter& printer, std::string_view name, const Value& value) {
    printer.name(name);
    describe(printer, value);
}

template <class Value>
void describeMember(AstPrinter& printer, std::string_view name, const std::optional<Value>& option) {
    if (option) describeMember(printer, name, *option);
}

template <class Value>
inline constexpr bool isOption = false;
template <class Value>
inline constexpr bool isOption<std::optional<Value>> = true;
template <class Value>
inline constexpr bool isList = false;
template <class Value>
inline constexpr bool isList<std::vector<Value>> = true;

template <class To, class From>
To widen(From value);

template <class... Tos, class... Froms>
std::tuple<Tos...> widenEach(std::tuple<Tos...>* /*only its type*/, Froms&... values) {
    return {widen<Tos>(std::move(values))...};
}

/// Converts a value to a type that allows more: a list of Terms to one of Exprs, say, or to an optional one.
template <class To, class From>
To widen(From value) {
    if constexpr (std::is_convertible_v<From, To>) {
        return To(std::move(value));
    } else if constexpr (isOption<From>) {
        return value ? widen<To>(std::move(*value)) : To();
    } else if constexpr (isOption<To>) {
        return widen<typename To::value_type>(std::move(value));
    } else if constexpr (isList<To>) {
        To list;
        for (auto& item : value) list.push_back(widen<typename To::value_type>(std::move(item)));
        return list;
    } else {
        return std::apply([](auto&... values) { return widenEach(static_cast<To*>(nullptr), values...); }, value);
    }
}

} // namespace cibolo::detail

namespace cibolo {

/// Prints anything that a syntax tree is made of.
template <class Value, class = decltype(describe(std::declval<detail::AstPrinter&>(), std::declval<const Value&>()))>
std::ostream& operator<<(std::ostream& out, const Value& value) {
    detail::AstPrinter printer;
    describe(printer, value);
    printer.print(out);
    return out;
}

} // namespace cibolo
