// A yacc file as it is written, before anything is numbered: declarations may follow the rules that they are about.
#pragma once

#include "parsegen/yacc/read/Lexer.hpp"
#include "parsegen/yacc/read/YaccFile.hpp"

#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

namespace cibolo::parsegen::yacc {

using DraftId = Index<struct DraftTag>;

/// What a declaration says of a symbol, and where.
template <class T>
struct Declared {
    T value;
    Span span;
};

struct Handlers {
    std::optional<Declared<HandlerId>> destructor;
    std::optional<Declared<HandlerId>> printer;
};

struct DraftSymbol {
    enum class Class { Unknown, Token, Nonterminal };

    std::string identifier;
    Word literal; ///< the character or string that stands for it; of kind End if there is none
    Class symbolClass = Class::Unknown;

    /// Symbols are numbered in the order of these: the %token or first rule, or else the first mention.
    Span place;
    bool defined = false; ///< by %token, or by a rule
    bool used = false;    ///< on a right side
    bool midRule = false;
    bool predefined = false;
    bool added = false; ///< for several start symbols; these come last

    std::optional<Declared<std::string>> type;
    std::optional<Declared<TokenCode>> code;
    std::optional<Declared<Precedence>> precedence;
    Handlers handlers;
    std::optional<DraftId> mergedInto; ///< for a string that became a name's alias

    const std::string& spelling() const { return literal.kind == Word::Kind::End ? identifier : literal.text; }
    std::string typeName() const { return type ? type->value : ""; }
};

class SymbolTable {
public:
    static constexpr DraftId end{0};
    static constexpr DraftId error{1};
    static constexpr DraftId undefined{2};

    explicit SymbolTable(Diagnostics& diagnostics);

    /// The symbol that a name, character or string stands for; a new one the first time.
    DraftId mention(const Word& word);
    DraftId addMidRule(Span action);
    /// Follows an alias to its token.
    DraftId resolve(DraftId id) const { return symbols_[id].mergedInto.value_or(id); }
    DraftSymbol& operator[](DraftId id) { return symbols_[resolve(id)]; }
    const DraftSymbol& operator[](DraftId id) const { return symbols_[resolve(id)]; }
    /// Those that are no alias, in the order of their places.
    std::vector<DraftId> inOrder() const;
    std::size_t size() const { return symbols_.size(); }

    // Each of these reports what contradicts an earlier declaration.
    void setClass(DraftId id, DraftSymbol::Class symbolClass, Span span);
    void define(DraftId id, Span span);
    void setType(DraftId id, const Declared<std::string>& type);
    void setCode(DraftId id, const Declared<TokenCode>& code);
    void setPrecedence(DraftId id, const Declared<Precedence>& precedence);
    void setAlias(DraftId id, const Word& alias);

private:
    template <class T>
    void declareOnce(std::optional<Declared<T>>& slot, const Declared<T>& value, std::string_view what, DraftId id);

    Diagnostics& diagnostics_;
    IndexVector<DraftId, DraftSymbol> symbols_;
    std::unordered_map<std::string, DraftId> byText_;
    std::size_t midRules_ = 0;
};

/// A symbol in a rule. The span of a mid-rule symbol is its action.
struct DraftItem {
    DraftId symbol;
    Span span;
    std::string label;
    ExpectedConflicts expected = {}; ///< of a mid-rule action's empty rule
    bool isPredicate = false;
};

struct DraftRule {
    DraftItem left;
    std::vector<DraftItem> right;
    Span span;
    std::optional<Span> action;
    std::optional<DraftItem> precedence;
    ExpectedConflicts expected = {};
    GlrFacts glr = {};
};

struct Draft {
    Draft(const Source& text, std::vector<Definition> commandLine, Diagnostics& reported)
        : source(text), diagnostics(reported), symbols(reported), definitions(std::move(commandLine)) {}

    const Source& source;
    Diagnostics& diagnostics;

    SymbolTable symbols;
    std::vector<DraftRule> rules;
    std::vector<DraftItem> starts;
    std::vector<Span> predicates;
    bool defaultPrecedence = true;
    ExpectedConflicts expected;

    std::vector<Definition> definitions;
    Usage usage;
    CodeBlocks blocks;
    std::vector<Parameter> parseParameters;
    std::vector<Parameter> lexParameters;
    std::vector<Span> initialActions;
    IndexVector<HandlerId, Span> handlers;
    std::map<std::string, Handlers> handlersByTag; ///< "*" and "" included

    Code code(Span span) const { return {std::string(source.text(span)), span}; }
    /// The symbol's own, or else those of its type, or else the defaults.
    Handlers handlersOf(const DraftSymbol& symbol) const;
};

} // namespace cibolo::parsegen::yacc
