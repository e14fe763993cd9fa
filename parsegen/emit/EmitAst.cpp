#include "parsegen/emit/EmitAst.hpp"

#include "support/code/CodeText.hpp"
#include "support/text/Strings.hpp"

#include <fmt/core.h>

#include <set>

namespace cibolo::parsegen {
namespace {

using AstStruct = AstDeclarations::Struct;

std::string insideNamespace(std::string_view type) {
    return replaceAll(type, "ast::", "");
}

std::string structDefinition(const AstStruct& node, const std::set<std::string>& typeNames) {
    // In `block block;` the member would hide its own type.
    const auto hidesType = [&](const AstDeclarations::Member& member) { return typeNames.contains(member.identifier); };
    const bool needsNamespace = std::ranges::any_of(node.members, hidesType);
    std::string text = fmt::format("struct {} {{\n", node.identifier);
    for (const AstDeclarations::Member& member : node.members)
        text +=
            fmt::format("    {} {};\n", needsNamespace ? member.type : insideNamespace(member.type), member.identifier);
    return text + "    cibolo::SourceSpan span;\n};";
}

std::string structPrinter(const AstStruct& node) {
    std::string text = fmt::format("inline void describe(cibolo::detail::AstPrinter& printer, const ast::{}&{}) {{\n",
                                   node.identifier, node.members.empty() ? "" : " node");
    text += fmt::format("    printer.openNode({});\n", stringLiteral(node.name));
    for (const AstDeclarations::Member& member : node.members)
        text += fmt::format("    cibolo::detail::describeMember(printer, {}, node.{});\n", stringLiteral(member.name),
                            member.identifier);
    return text + "    printer.closeNode();\n}";
}

} // namespace

void describeAst(const Grammar& written, TemplateValues& values) {
    const AstDeclarations& ast = *written.ast;
    std::set<std::string> typeNames;
    std::vector<std::string> declarations;
    for (const AstStruct& node : ast.structs) {
        typeNames.insert(node.identifier);
        declarations.push_back(fmt::format("struct {};", node.identifier));
    }
    std::vector<std::string> aliases;
    for (const AstDeclarations::Alias& alias : ast.aliases) {
        typeNames.insert(alias.identifier);
        aliases.push_back(fmt::format("using {} = {};", alias.identifier, insideNamespace(alias.type)));
    }
    IndexVector<LabelId, std::string> comments(ast.structs.size());
    for (const RuleId id : written.rules.ids())
        if (const Semantics& semantics = written.rules[id].semantics; semantics.build == Build::Node)
            comments[semantics.node] += fmt::format("/// {}\n", commentText(written.text(id)));
    std::vector<std::string> definitions;
    std::vector<std::string> printers;
    for (const LabelId label : ast.order) {
        definitions.push_back(comments[label] + structDefinition(ast.structs[label], typeNames));
        printers.push_back(structPrinter(ast.structs[label]));
    }
    values.set("declarations", join(declarations, "\n")).set("nodeAliases", join(aliases, "\n"));
    values.set("structs", join(definitions, "\n\n")).set("printers", join(printers, "\n\n"));
}

} // namespace cibolo::parsegen
