// The tree that %ast makes of a run, with no compiler: it does what the generated code would, on untyped values.
#include "cibolo/ParseRecord.hpp"
#include "cibolo/detail/AstPrinter.hpp"
#include "parsegen/explain/Views.hpp"
#include "parsegen/grammar/WriteOut.hpp"

#include <boost/range/adaptor/reversed.hpp>

#include <deque>
#include <sstream>

namespace cibolo::parsegen {
namespace {

/// An absent value is a null pointer.
struct AstValue final : detail::AstPart {
    enum class Kind { Token, Node, List };
    struct Child {
        std::string_view name; ///< of a member
        const AstValue* value;
    };

    AstValue(Kind what, std::string_view words) : kind(what), text(words) {}

    void add(const AstValue* value, std::string_view name = {}) {
        if (value) children.push_back({name, value});
    }

    void describeTo(detail::AstPrinter& printer) const override {
        if (kind == Kind::Token) return printer.token(text);
        if (kind == Kind::List) printer.openList();
        if (kind == Kind::Node) printer.openNode(text);
        for (const Child& child : children) {
            if (!child.name.empty()) printer.name(child.name);
            printer.part(*child.value);
        }
        if (kind == Kind::List) printer.closeList();
        if (kind == Kind::Node) printer.closeNode();
    }

    Kind kind;
    std::string_view text; ///< of a token, or the label of a node; a tuple is a node with none
    std::vector<Child> children;
};

class AstOfRun {
    using Kind = AstValue::Kind;

public:
    AstOfRun(const Grammar& grammar, const ParseRecord& run) : written_(grammar.asWritten()) {
        // A node is recorded after its children.
        std::vector<AstValue*> valueOfNode;
        for (const ParseNode& node : run.nodes) {
            const auto ofSymbol = [&](std::size_t place) { return valueOfNode[node.children[place]]; };
            const auto ofRule = [&](InnerReduction inner, std::span<AstValue*> right) {
                return valueOf(written_.rules[inner.rule], right);
            };
            valueOfNode.push_back(node.rule == 0
                                      ? &values_.emplace_back(Kind::Token, run.tokens[node.token].text)
                                      : valueAsWritten<AstValue*>(grammar, RuleId{node.rule}, ofSymbol, ofRule));
        }
        root_ = valueOfNode[run.roots[0]];
    }

    std::string text() const {
        detail::AstPrinter printer;
        if (root_) printer.part(*root_);
        std::ostringstream out;
        printer.print(out);
        return out.str();
    }

    view::Tree picture() const {
        view::Tree tree;
        std::vector<std::pair<AstValue::Child, std::size_t>> waiting;
        if (root_) waiting.push_back({{"", root_}, 0});
        while (!waiting.empty()) {
            const auto [child, depth] = waiting.back();
            waiting.pop_back();
            const AstValue& value = *child.value;
            std::string label = child.name.empty() ? "" : std::string(child.name) + ": ";
            if (value.kind == Kind::List) label += "[ ]";
            label += value.kind == Kind::Node && value.text.empty() ? "( )" : value.text;
            tree.nodes.push_back({depth, view::code(label)});
            for (const AstValue::Child& below : boost::adaptors::reverse(value.children))
                waiting.emplace_back(below, depth + 1);
        }
        return tree;
    }

private:
    AstValue* valueOf(const Rule& rule, std::span<AstValue*> right) {
        const Semantics& semantics = rule.semantics;
        const std::vector<std::size_t>& operands = semantics.operands;
        if (semantics.build == Build::Node) return nodeOf(semantics, right);
        if (semantics.build == Build::Append) {
            right[0]->add(right.back());
            return right[0];
        }
        const bool isList = semantics.build == Build::NewList;
        if (!isList && operands.size() <= 1) return operands.empty() ? nullptr : right[operands[0]];
        AstValue& several = values_.emplace_back(isList ? Kind::List : Kind::Node, "");
        for (const std::size_t place : operands) several.add(right[place]);
        return &several;
    }

    AstValue* nodeOf(const Semantics& semantics, std::span<AstValue*> right) {
        const AstDeclarations::Struct& declared = written_.ast->structs[semantics.node];
        AstValue& node = values_.emplace_back(Kind::Node, declared.name);
        for (const AstDeclarations::Member& member : declared.members)
            for (const Binding& binding : semantics.bindings)
                if (binding.name == member.name) node.add(right[binding.symbol], member.name);
        return &node;
    }

    const Grammar& written_;
    std::deque<AstValue> values_;
    const AstValue* root_ = nullptr;
};

} // namespace

view::View astView(const Analysis& work) {
    const Subject& subject = work.subject;
    const bool hasTree = subject.grammar.ast && subject.run->accepted();
    if (!hasTree) {
        const Text why = work.say(subject.grammar.ast ? "ast.rejected" : "ast.undeclared");
        return {.title = work.say("ast"),
                .body = [why] { return view::Blocks{view::Paragraph{why}}; },
                .data = [] { return Data(); },
                .graph = [] { return view::Graph(); }};
    }
    const auto tree = std::make_shared<AstOfRun>(subject.grammar, *subject.run);
    return {.title = work.say("ast"),
            .body = [tree] { return view::Blocks{view::Verbatim{tree->text() + '\n'}}; },
            .data = [tree] { return Data(tree->text()); },
            .graph = [tree] { return view::graphOf(tree->picture()); }};
}

} // namespace cibolo::parsegen
