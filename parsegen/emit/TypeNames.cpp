#include "parsegen/emit/TypeNames.hpp"

#include "support/code/CodeText.hpp"
#include "support/text/CTokens.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <map>

namespace cibolo::parsegen {

TypeNames::TypeNames(const Grammar& grammar, const Source& source)
    : grammar_(grammar), hidingNames_{"Actions",  "Reducer",      "Slot",     "actions", "context", "control",
                                      "observes", "parseControl", "position", "reduce",  "right",   "rule",
                                      "tables",   "tokenIn",      "top",      "v0",      "v1"} {
    for (const Rule& rule : grammar.rules)
        for (const Binding& binding : rule.semantics.bindings) hidingNames_.insert(binding.name);
    std::map<std::string_view, std::string> spellingOfType;
    for (const Nonterminal& nonterminal : grammar.nonterminals) {
        std::string& spelling = spellings_.emplace_back();
        if (!nonterminal.type) continue;
        const std::string& type = nonterminal.type->text;
        const auto [known, isNew] = spellingOfType.try_emplace(type, type);
        if (isNew && !grammar.ast) {
            const std::string alias = fmt::format("ValueType{}", distinct_.size() + 1);
            declarations_ += typeAlias(alias, *nonterminal.type, source);
            if (!canStandAsWritten(type)) known->second = alias;
        }
        if (isNew) distinct_.push_back(known->second);
        spelling = known->second;
    }
}

bool TypeNames::canStandAsWritten(std::string_view type) const {
    if (type.ends_with(')') || type.ends_with(']')) return false; // as a pointer to a function does
    for (std::size_t offset = 0; offset < type.size(); offset = endOfCToken(type, offset)) {
        const bool isQualified = type.substr(0, offset).ends_with("::");
        if (!isQualified && hidingNames_.contains(type.substr(offset, endOfCToken(type, offset) - offset)))
            return false;
    }
    return true;
}

std::string TypeNames::context() const {
    const std::optional<Code>& type = grammar_.contextType;
    const bool isPlain = type && canStandAsWritten(type->text) && !type->text.ends_with('&');
    return isPlain ? type->text : "ActionContext";
}

std::string TypeNames::all() const {
    return join(distinct_, ", ");
}

std::string typeAlias(const std::string& name, const Code& type, const Source& source) {
    return fmt::format("using {} =\n{}", name, userCode(type.text + ';', source, type.span.begin));
}

} // namespace cibolo::parsegen
