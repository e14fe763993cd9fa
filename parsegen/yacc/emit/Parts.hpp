// What the C and the C++ parser are both made from.
#pragma once

#include "parsegen/yacc/emit/FileNames.hpp"
#include "parsegen/yacc/emit/SymbolNames.hpp"
#include "parsegen/yacc/emit/UserCode.hpp"
#include "parsegen/yacc/tables/ParserTables.hpp"
#include "support/code/CodeText.hpp"
#include "support/code/OutputFile.hpp"
#include "support/code/Template.hpp"

#include <string>
#include <vector>

namespace cibolo::parsegen::yacc {

struct Parts {
    Parts(const YaccFile& read, ParserTables packed, const Source& text, FileNames outputs, PrefixMap map);

    const YaccFile& file;
    const Settings& settings;
    const Source& source;
    FileNames fileNames;
    PrefixMap paths;
    ParserTables tables;
    SymbolNames names;
    UserCode code;

    /// The values that the skeletons of both languages use. It empties the long arrays of `tables`, which are then
    /// text.
    TemplateValues takeCommonValues();
    OutputFile expand(std::string_view skeleton, const TemplateValues& values, const std::string& path) const;
    std::string guardFor(const std::string& path) const;
    /// `case 5: /* sum: sum '+' term */`
    std::string caseLabel(RuleId rule) const;
};

/// Sets `name` to the numbers, and `name_type` to the smallest type that holds them.
template <class Numbers>
void setTable(TemplateValues& values, const std::string& name, const Numbers& numbers) {
    values.set(name, numberRows(numbers)).set(name + "_type", std::string(integerTypeFor(numbers, CodeLanguage::C)));
}

/// Each parameter's name after a comma: ", a, b".
std::string argumentsAfterComma(const std::vector<Parameter>& parameters);
/// Each declaration after a comma, with `suffix` added to its name.
std::string formalsAfterComma(const std::vector<Parameter>& parameters, std::string_view suffix = "");
std::string withoutFirstComma(const std::string& list);

} // namespace cibolo::parsegen::yacc
