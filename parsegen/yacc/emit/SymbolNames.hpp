// What generated code calls the grammar's symbols.
#pragma once

#include "parsegen/yacc/read/YaccFile.hpp"
#include "support/code/Template.hpp"

#include <string>
#include <vector>

namespace cibolo::parsegen::yacc {

class SymbolNames {
public:
    explicit SymbolNames(const YaccFile& file);

    /// Without api.token.prefix. Empty for a token whose name, if it has one, is no identifier.
    const std::string& plainToken(TerminalId token) const { return plainTokens_[token]; }
    /// The enumerator that yylex returns, or an empty string.
    std::string token(TerminalId token) const;
    /// Its enumerator among the symbol kinds.
    const std::string& kind(Symbol symbol) const { return kinds_[file_.grammar.number(symbol)]; }

    /// Sets the enumerations and the tables of names.
    void describe(TemplateValues& values) const;

private:
    void nameTokens();
    void nameKinds();
    std::string tokenEnumerators() const;
    std::string tokenMacros() const;
    std::string kindEnumerators() const;
    std::string emptyToken() const;

    const YaccFile& file_;
    IndexVector<TerminalId, std::string> plainTokens_;
    std::vector<std::string> kinds_;
};

/// Whether the text is a word that could name something in C, be it reserved or not.
bool isIdentifier(std::string_view name);

} // namespace cibolo::parsegen::yacc
