// How generated code spells the types of a grammar.
#pragma once

#include "parsegen/grammar/Grammar.hpp"
#include "support/text/Source.hpp"

#include <set>

namespace cibolo::parsegen {

/// A type is spelt as the user wrote it, so that a compiler's errors name it. It goes by an alias only where that text
/// cannot stand before a parameter's name, or where a name of the generated code would hide a word of it.
class TypeNames {
public:
    TypeNames(const Grammar& grammar, const Source& source);

    /// Empty for a terminal, and for a nonterminal with no value.
    std::string of(Symbol symbol) const { return symbol.isTerminal() ? "" : spellings_[symbol.nonterminal()]; }
    std::string context() const;
    /// Each distinct type, with commas between.
    std::string all() const;
    /// A `using` for each, so that the first error in a type points at the grammar.
    const std::string& declarations() const { return declarations_; }

private:
    bool canStandAsWritten(std::string_view type) const;

    const Grammar& grammar_;
    std::set<std::string, std::less<>> hidingNames_;
    IndexVector<NonterminalId, std::string> spellings_;
    std::vector<std::string> distinct_;
    std::string declarations_;
};

/// `using name = type;`, for which a compiler's errors point at the grammar.
std::string typeAlias(const std::string& name, const Code& type, const Source& source);

} // namespace cibolo::parsegen
