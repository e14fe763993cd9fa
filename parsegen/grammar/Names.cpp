#include "parsegen/grammar/Names.hpp"

#include "support/Contains.hpp"

#include <map>

namespace cibolo::parsegen {

IndexVector<TerminalId, std::string> distinctNames(const Grammar& grammar, Audience audience) {
    const bool isForReader = audience == Audience::Reader;
    std::map<std::string_view, std::size_t> uses{{"ε", 1}};
    if (isForReader) uses.insert({{"", 1}, {"→", 1}, {"•", 1}, {"|", 1}});
    for (const Terminal& terminal : grammar.terminals) ++uses[terminal.name];
    for (const Nonterminal& nonterminal : grammar.nonterminals) ++uses[nonterminal.name];

    IndexVector<TerminalId, std::string> names;
    for (const TerminalId id : grammar.terminals.ids()) {
        const Terminal& terminal = grammar.terminals[id];
        const bool hasBlank = contains(terminal.name, ' ');
        const bool isClear = uses[terminal.name] == 1 && !(isForReader && hasBlank);
        if (isClear || (id == endMarker && !isForReader))
            names.add(terminal.name);
        else if (terminal.spelling == "$" && id != endMarker)
            names.add("'$'");
        else
            names.add(terminal.spelling);
    }
    return names;
}

} // namespace cibolo::parsegen
