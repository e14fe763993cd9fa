#include "parsegen/yacc/read/StartSymbols.hpp"

namespace cibolo::parsegen::yacc {
namespace {

/// It is numbered after the user's symbols, and among its like as `model` is.
DraftId addSymbol(Draft& draft, const std::string& name, DraftSymbol::Class symbolClass, const DraftItem& model) {
    const DraftId id = draft.symbols.mention({Word::Kind::Name, draft.symbols[model.symbol].place, name});
    draft.symbols.setClass(id, symbolClass, model.span);
    draft.symbols[id].added = true;
    return id;
}

} // namespace

void joinStartSymbols(Draft& draft, std::vector<RuleActions>& actions, YaccFile& file) {
    if (draft.starts.size() < 2) return;
    if (file.settings.language != TargetLanguage::C || file.settings.interface != Interface::Pull)
        draft.diagnostics.error(draft.starts[1].span, "several start symbols need a C parser that is no push parser")
            .fix("add a start rule that chooses by a first token");
    const DraftItem joined{addSymbol(draft, "$start", DraftSymbol::Class::Nonterminal, draft.starts.front()),
                           draft.starts.front().span};
    for (const DraftItem& start : draft.starts) {
        const std::string name = draft.symbols[start.symbol].identifier;
        if (name.find_first_of(".-") != std::string::npos)
            draft.diagnostics.error(start.span, name + " cannot be part of the name of its parsing function");
        const DraftId token = addSymbol(draft, "YY_PARSE_" + name, DraftSymbol::Class::Token, start);
        // With $end in the rule, the symbol is not reduced away before an error that follows it is found.
        const std::vector<DraftItem> right = {{token, start.span}, start, {SymbolTable::end, start.span}};
        draft.rules.push_back({joined, right, start.span});
        // YYACCEPT destroys none of the rule's symbols, so the caller can have the value.
        actions.emplace_back(right.size() + 1).back() =
            ActionCode{{"{ *yyparsed = yyvsp[-1]; YYACCEPT; }", start.span}};
        file.starts.push_back({name, draft.symbols[start.symbol].typeName()});
    }
    draft.starts = {joined};
}

} // namespace cibolo::parsegen::yacc
