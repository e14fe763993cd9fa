// Users' code as it stands in a generated file, with each `$` and `@` replaced.
#pragma once

#include "parsegen/yacc/emit/FileNames.hpp"
#include "parsegen/yacc/emit/SymbolNames.hpp"
#include "support/text/Source.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace cibolo::parsegen::yacc {

/// The expressions that `$$` and `@$` stand for in some piece of code.
struct OwnSymbol {
    std::string value;
    std::string location;
    std::string type; ///< of `$$`, unless the code or its rule names one
};

class UserCode {
public:
    UserCode(const YaccFile& file, const Source& source, const SymbolNames& names, const PrefixMap& paths);

    std::string plain(const Code& code) const;
    std::string plain(const std::vector<Code>& blocks) const;
    std::string action(const ActionCode& action, const OwnSymbol& own) const;
    /// The cases of a switch on a symbol's number, for SymbolFacts::destructor or SymbolFacts::printer.
    std::string handlerCases(std::optional<HandlerId> SymbolFacts::*handler, OwnSymbol own) const;

    /// The part of a whole value that has this type.
    std::string typed(const std::string& value, const std::string& type) const;
    /// Of the union that is YYSTYPE; empty where it is none of ours.
    std::string unionMembers() const;

    /// The symbols that have each type.
    const std::map<std::string, std::vector<Symbol>>& symbolsByType() const { return symbolsByType_; }
    /// `case 3: /* NAME */` for each.
    std::string caseLabels(const std::vector<Symbol>& symbols) const;

private:
    std::string expression(const Reference& reference, const OwnSymbol& own) const;
    std::string located(std::string_view text, std::size_t offset) const;

    const YaccFile& file_;
    const SymbolNames& names_;
    std::optional<Source> renamed_; ///< the source under its mapped path, where that differs
    const Source& source_;
    std::map<std::string, std::vector<Symbol>> symbolsByType_;
};

/// For generated lines that go into a skeleton among users' code, which the skeleton cannot indent.
std::string indented(std::string_view lines, std::size_t blanks);

} // namespace cibolo::parsegen::yacc
