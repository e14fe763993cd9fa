#include "parsegen/read/StartSymbol.hpp"

#include "parsegen/grammar/Checks.hpp"
#include "parsegen/read/LetterRuns.hpp"
#include "support/Contains.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <span>

namespace cibolo::parsegen {
namespace {

bool isNameOfWhole(std::string_view name) {
    if (name.size() > 2 && name.starts_with('<')) name = name.substr(1, name.size() - 2);
    return name == "S" || isAmong(unicode::toLower(name), {"start", "goal", "system goal", "program", "programa",
                                                           "programme", "programm", "программа", "程序"});
}

std::optional<NonterminalId> plainerStart(const Grammar& grammar) {
    const std::string& first = grammar.name(grammar.start());
    // Exercises on useless symbols start with S, and have much that it does not lead to.
    if (first == "S") return std::nullopt;

    IndexVector<NonterminalId, bool> isPartOfOther(grammar.nonterminals.size());
    for (const Rule& rule : std::span(grammar.rules).subspan(1))
        for (const Symbol symbol : rule.right)
            if (symbol.isNonterminal() && symbol.nonterminal() != rule.left) isPartOfOther[symbol.nonterminal()] = true;
    if (isPartOfOther[grammar.start()])
        for (const NonterminalId id : grammar.nonterminals.ids())
            if (!isPartOfOther[id] && isNameOfWhole(grammar.name(id))) return id;
    const bool standsApart = !isPartOfOther[grammar.start()] && isShortName(first);
    return isNameOfWhole(first) || standsApart ? std::nullopt : likelierStart(grammar);
}

} // namespace

void guessStartSymbol(Grammar& grammar, Reading& reading) {
    const std::optional<NonterminalId> start = plainerStart(grammar);
    if (!start) return;
    const std::string& name = grammar.name(*start);
    reading.doubt(grammar.nonterminals[*start].span,
                  fmt::format("'{}' is taken for the start symbol, since the first rule does not lead to it", name),
                  fmt::format("name the start symbol, as in %start {}", contains(name, ' ') ? '<' + name + '>' : name));
    grammar.setStart(*start);
}

} // namespace cibolo::parsegen
