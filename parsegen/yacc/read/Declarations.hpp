#pragma once

#include "parsegen/yacc/read/Draft.hpp"
#include "parsegen/yacc/read/Lexer.hpp"

#include <cstddef>

namespace cibolo::parsegen::yacc {

/// Reads the directives, wherever in the file they stand.
class DeclarationReader {
public:
    DeclarationReader(Words& words, Draft& draft) : words_(words), draft_(draft) {}

    /// Takes the directive that comes next, and its arguments. Gives false, having said why, if they are faulty.
    bool read();

private:
    bool readTokens(const Word& directive);
    bool readTypes(const Word& directive);
    bool readPrecedence(const Word& directive);
    bool readHandler(const Word& directive);
    bool readStart(const Word& directive);
    bool readExpect(const Word& directive);
    bool readUnion(const Word& directive);
    bool readCode(const Word& directive);
    bool readInitialAction(const Word& directive);
    bool readParameters(const Word& directive);
    bool readDefine(const Word& directive);
    bool readNamed(const Word& directive);
    bool readSwitch(const Word& directive);
    bool readDefaultPrecedence(const Word& directive);

    /// Reads `<tag> symbol symbol <tag> symbol...`, and calls `declare` after each symbol.
    template <class Declare>
    bool readSymbols(const Word& directive, Declare declare);
    const Word* require(Word::Kind kind, std::string_view what, const Word& directive);
    void readTokenCode(DraftId token);
    void define(std::string name, std::string value, Span span);

    Words& words_;
    Draft& draft_;
    std::size_t precedenceLevel_ = 0;
};

} // namespace cibolo::parsegen::yacc
