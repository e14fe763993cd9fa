// The rules of an ebnf file as words, before it is known which marks are EBNF's own.
#pragma once

#include "parsegen/read/Layout.hpp"
#include "support/Contains.hpp"

namespace cibolo::parsegen {

struct EbnfWord {
    enum class Kind {
        Name,
        Bracketed, ///< <name>
        Quoted,
        Choice,  ///< one of `members`: [a-z], or "0".."9"
        Pattern, ///< a token that is described and not spelt out: [^"], /x+/, ? any text ?
        Empty,
        Mark, ///< punctuation; a terminal unless it becomes one of the next three
        Open,
        Close,
        Repeat, ///< * + ?
        Bar,
    };

    Kind kind = Kind::Mark;
    Mention mention; ///< `name` has no quotes or angle brackets
    bool touchesPrevious = false;
    bool startsLine = false;
    std::vector<std::string> members;

    bool isMark(std::string_view text) const { return kind == Kind::Mark && mention.name == text; }
    bool isSymbol() const { return kind <= Kind::Pattern; }
    bool isName() const { return kind <= Kind::Bracketed; }
};

/// Whether the word is a Mark, and one of these characters.
inline bool isOneOf(const EbnfWord& word, std::string_view marks) {
    return word.kind == EbnfWord::Kind::Mark && word.mention.name.size() == 1 && contains(marks, word.mention.name[0]);
}

inline bool startsOperand(const EbnfWord& word) {
    return word.isSymbol() || word.kind == EbnfWord::Kind::Open || isOneOf(word, "([{");
}

inline bool endsOperand(const EbnfWord& word) {
    using enum EbnfWord::Kind;
    return word.isSymbol() || word.kind == Close || word.kind == Repeat || isOneOf(word, ")]}*+?");
}

using EbnfWords = std::vector<EbnfWord>;

struct EbnfRule {
    EbnfWord left;
    EbnfWords right;
};

struct EbnfFile {
    std::vector<EbnfRule> rules;
    std::vector<EbnfWords> declarations; ///< each starts with its directive
    std::set<std::string> leftSides;
    RuleSign sign = RuleSign::Produces;

    bool isNonterminal(const EbnfWord& word) const { return word.isName() && leftSides.contains(word.mention.name); }
};

EbnfFile ebnfWords(const Layout& layout, Reading& reading);

} // namespace cibolo::parsegen
