#include "Errors.hpp"

#include <algorithm>
#include <map>

namespace cibolo::detail {
namespace {

/// Those that can begin here. One is left out where wider ones say it all, as "a statement" may for "an expression".
std::vector<NamedPhrase> phrasesAt(Recogniser& recogniser, StackId stack) {
    const ParseTables& tables = recogniser.tables();
    std::vector<NamedPhrase> phrases;
    std::vector<bool> isSaid(tables.terminalCount);
    for (const PhraseInfo* info = tables.phrases; info != tables.phrases + tables.phraseCount; ++info) {
        std::vector<TerminalNumber> first;
        for (TerminalNumber terminal = 0; terminal < tables.terminalCount; ++terminal)
            if (info->first[terminal] == '1') first.push_back(terminal);
        const auto wasSaid = [&](TerminalNumber terminal) { return isSaid[terminal]; };
        const auto beginsIt = [&](TerminalNumber terminal) { return recogniser.begins(stack, terminal, *info); };
        if (std::all_of(first.begin(), first.end(), wasSaid) || !std::all_of(first.begin(), first.end(), beginsIt))
            continue;
        for (const TerminalNumber terminal : first) isSaid[terminal] = true;
        phrases.push_back({std::string(info->label), std::move(first)});
    }
    return phrases;
}

} // namespace

NamedTerminal namedTerminal(const ParseTables& tables, TerminalNumber terminal) {
    return {terminal, terminal < tables.terminalCount ? std::string(tables.terminals[terminal].label) : std::string()};
}

SyntaxError errorAt(SourceSpan span, SyntaxError::Kind kind, std::string explanation) {
    SyntaxError error;
    error.kind = kind;
    error.position = span.begin;
    error.end = span.end;
    error.file = std::move(span.file);
    error.explanation = std::move(explanation);
    return error;
}

void listExpected(SyntaxError& error, Recogniser& recogniser, StackId stack) {
    const ParseTables& tables = recogniser.tables();
    for (TerminalNumber terminal = 0; terminal < tables.terminalCount; ++terminal)
        if ((terminal == 0 || terminal != tables.errorTerminal) && recogniser.takes(stack, terminal))
            error.expected.push_back(namedTerminal(tables, terminal));
    error.expectedPhrases = phrasesAt(recogniser, stack);
}

void explainByScanner(SyntaxError& error, std::vector<LexicalError>& lexicalErrors) {
    // Repair may have read a few tokens further, so it need not be the last.
    for (auto found = lexicalErrors.rbegin(); found != lexicalErrors.rend(); ++found) {
        if (found->span.file.text() != error.file.text()) continue;
        if (found->span.begin.offset < error.position.offset) return;
        if (found->span.begin != error.position) continue;
        error.kind = SyntaxError::Kind::Lexical;
        error.explanation = std::move(found->message);
        lexicalErrors.erase(std::next(found).base());
        return;
    }
}

void sortErrors(std::vector<SyntaxError>& errors) {
    const auto isOfParser = [](const SyntaxError& error) { return error.explanation.empty(); };
    // The parser's own are in order already, even with a scanner whose positions start again in each file.
    if (std::all_of(errors.begin(), errors.end(), isOfParser)) return;
    std::map<std::string_view, std::size_t> rankOfFile;
    for (const SyntaxError& error : errors) rankOfFile.emplace(error.file.text(), rankOfFile.size());
    const auto place = [&](const SyntaxError& error) {
        return std::tuple(rankOfFile[error.file.text()], error.position.line, error.position.column);
    };
    std::stable_sort(errors.begin(), errors.end(),
                     [&](const SyntaxError& left, const SyntaxError& right) { return place(left) < place(right); });
}

} // namespace cibolo::detail
