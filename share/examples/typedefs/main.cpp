// Says of each statement in a small part of C whether it declares or computes.
#include "Parser.hpp"
#include "Scanner.hpp"
#include "cibolo/Relay.hpp"
#include "cibolo/SavedText.hpp"

int main(int argc, char** argv) try {
    const std::string path = argc > 1 ? argv[1] : "-";
    const std::string text = cibolo::cleanText(cibolo::readInput(path));
    cibolo::ScanOptions options;
    options.file = path;
    decls::Scanner scanner{text, options};

    Scopes scopes;
    cibolo::Relay tokens{scanner};
    tokens.retag = [&](const decls::Token& token) {
        const bool isType = token.kind == decls::TokenKind::NAME && scopes.isType(token.text);
        return isType ? decls::TokenKind::TYPENAME : token.kind;
    };

    const auto result = decls::Parser{}.parse(tokens, scopes);
    for (const auto& error : result.errors()) cibolo::printMessage(std::cerr, text, error);
    return result ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << "decls: " << error.what() << '\n';
    return 2;
}
