#include "lexgen/emit/EmitScanner.hpp"
#include "lexgen/emit/EmitReplacements.hpp"
#include "lexgen/tables/EngineTables.hpp"
#include "support/Contains.hpp"
#include "support/code/CodeText.hpp"
#include "support/code/Identifiers.hpp"
#include "support/code/RuntimeCopy.hpp"
#include "support/code/Template.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::lexgen {
namespace {

/// Names that can stand as written are declared first, so that none loses its place to one that had to change.
std::string enumeratorsOf(const Spec& spec) {
    IdentifierScope scope{"EndOfInput", "Unmatched", "ByteOrderMark"};
    IndexVector<TokenId, std::string> names(spec.tokens.size());
    for (const bool asWritten : {true, false})
        for (const TokenId token : spec.tokens.ids())
            if (const std::string& name = spec.tokens[token].name; (cppIdentifier(name) == name) == asWritten)
                names[token] = scope.declare(name);
    std::string text = "EndOfInput,\n";
    for (const std::string& name : names) text += name + ",\n";
    return text + "Unmatched,     // a character that starts no token\nByteOrderMark, // skipped";
}

std::string kindRows(const EngineTables& engine) {
    std::string text;
    for (const KindInfo& kind : engine.kinds)
        text += fmt::format("{{{}, {}, {}, {}, {}, {}}},\n", viewLiteral(kind.name), viewLiteral(kind.literal),
                            kind.anyCase, kind.skipped, kind.number, kind.isNeverScanned);
    return text;
}

/// The fields from the cut on, as far as they are needed.
std::string cutFields(const detail::ScanRule& rule) {
    constexpr const char* cuts[] = {"None", "FixedLexeme", "FixedContext", "Search"};
    if (rule.error)
        return fmt::format("{}, {}, {}, {}, {}", cuts[static_cast<std::size_t>(rule.cut)], rule.fixedLength,
                           rule.lexemeStart, rule.contextStart, stringLiteral(rule.error));
    switch (rule.cut) {
    case detail::ContextCut::FixedLexeme: return fmt::format("FixedLexeme, {}", rule.fixedLength);
    case detail::ContextCut::FixedContext: return fmt::format("FixedContext, {}", rule.fixedLength);
    case detail::ContextCut::Search: return fmt::format("Search, 0, {}, {}", rule.lexemeStart, rule.contextStart);
    default: return "None";
    }
}

std::string ruleRows(const Spec& spec, const EngineTables& engine) {
    std::string text;
    for (std::size_t number = 0; number < engine.rules.size(); ++number) {
        const detail::ScanRule& rule = engine.rules[number];
        const std::string pushed = rule.pushes == detail::noMode ? "noMode" : std::to_string(rule.pushes);
        std::string name = number == 0 ? "no rule" : "end";
        if (number > 0 && number <= spec.rules.size()) name = commentText(spec.rules[RuleId{number - 1}].name);
        text += fmt::format("{{{}, {}, {}, {}, ContextCut::{}}}, // {}: {}\n", rule.kind, rule.skips, rule.pops, pushed,
                            cutFields(rule), number, name);
    }
    return text;
}

std::string startRows(const Spec& spec, const EngineTables& engine) {
    std::string text;
    for (const ModeId mode : spec.modes.ids())
        text += fmt::format("{}, {}, // {}\n", engine.starts[startIndex(mode, LinePlace::Within)],
                            engine.starts[startIndex(mode, LinePlace::Start)], commentText(spec.modes[mode].name));
    return text;
}

std::string modeNames(const Spec& spec) {
    std::vector<std::string> names;
    for (const Mode& mode : spec.modes) names.push_back(stringLiteral(mode.name));
    return join(names, ", ");
}

/// The name of a ScanOutput.
std::string defaultOutput(bool filters, OutputFormat format) {
    const std::string name = filters ? "filter" : nameOf(format);
    return unicode::toUpper(name.substr(0, 1)) + name.substr(1);
}

template <class Numbers>
std::string rowsIfAny(const Numbers& numbers) {
    return numbers.empty() ? "" : numberRows(numbers);
}

/// The largest part of the output by far. Each state's number is spelt once, and copied wherever it is a target.
std::string transitionColumns(const EngineTables& engine) {
    const std::size_t stateCount = engine.ruleOf.size();
    const std::size_t width = std::to_string(stateCount - 1).size() + 2;
    const std::size_t perRow = 100 / width / 5 * 5;
    std::string cells;
    for (std::size_t state = 0; state < stateCount; ++state) cells += fmt::format("{:>{}}, ", state, width - 2);

    std::string text;
    text.reserve((engine.transitions.size() + 4096) * width);
    for (std::size_t column = 0; column < engine.transitions.size(); column += stateCount) {
        std::vector<CharRange> bytes;
        for (char32_t byte = 0; byte < 256; ++byte)
            if (engine.columnOf[byte] == column) bytes.push_back({byte, byte});
        text += "// After " + commentText(describe(CharSet(bytes), Alphabet::Bytes)) + "\n";
        for (std::size_t row = 0; row < stateCount; row += perRow) {
            const std::size_t count = std::min(perRow, stateCount - row);
            text.resize(text.size() + count * width);
            char* cell = &text[text.size() - count * width];
            for (std::size_t index = 0; index < count; ++index)
                cell = std::copy_n(&cells[engine.transitions[column + row + index] * width], width, cell);
            text.back() = '\n';
        }
    }
    return text;
}

void describeAutomata(const Spec& spec, const EngineTables& engine, TemplateValues& values) {
    const detail::ScanTables& tables = engine.tables;
    values.set("stateCount", engine.ruleOf.size())
        .set("classCount", engine.transitions.size() / engine.ruleOf.size())
        .set("stateType", tables.isNarrow() ? "std::uint16_t" : "std::uint32_t")
        .set("starts", startRows(spec, engine))
        .set("modeOf", rowsIfAny(engine.modeOf))
        .set("isFolded", rowsIfAny(engine.isFolded))
        .setFlag("skipsCopies", tables.skipsCopies)
        .set("columnOf", numberRows(engine.columnOf))
        .set("transitions", transitionColumns(engine))
        .set("ruleOf", numberRows(engine.ruleOf))
        .set("kindOf", numberRows(engine.kindOf))
        .set("readsOn", numberRows(engine.readsOn))
        .set("ruleAtEndOf", rowsIfAny(engine.ruleAtEndOf))
        .set("contextColumnOf", rowsIfAny(engine.contextColumnOf))
        .set("contextTransitions", rowsIfAny(engine.contextTransitions))
        .set("contextAccepts", rowsIfAny(engine.contextAccepts))
        .set("firstSkipped", tables.firstSkipped)
        .set("firstMarked", tables.firstMarked)
        .set("endOfSkipped", tables.endOfSkipped)
        .set("firstStop", tables.firstStop)
        .set("errorKind", tables.errorKind)
        .set("byteMode", tables.byteMode ? "true" : "false");
}

void describeLayout(const EngineTables& engine, TemplateValues& values) {
    const detail::LayoutTables& layout = engine.tables.layout;
    values.set("nestingOf", rowsIfAny(engine.nestingOf))
        .set("layoutKinds", fmt::format("{}, {}, {}", layout.newline, layout.indent, layout.dedent));
}

/// A main can both list tokens and filter, so it has a second set of tables for the latter.
std::string filterTables(const Spec& spec, const Automata& automata, TemplateValues values) {
    describeAutomata(spec, EngineTables(spec, automata, true), values);
    return expandSkeleton("scanner/states.cpp", values);
}

std::string outputRows(const EngineTables& engine) {
    std::string text;
    for (const detail::KindOutput& output : engine.outputs) text += "{" + viewLiteral(output.cimName) + "},\n";
    return text;
}

} // namespace

OutputFiles emitScanner(const Spec& spec, const Automata& automata, const Source& source, std::string_view dfa,
                        const CommonOptions& options, bool filters) {
    const EngineTables engine(spec, automata);
    TemplateValues values;
    values.set("specification", commentText(source.fileName()))
        .set("dfa", commentLines(dfa))
        .set("namespace", options.namespaceName.value_or(namespaceForPath(source.path())))
        .set("versionCheck", runtimeVersionCheck())
        .set("enumerators", enumeratorsOf(spec))
        .set("kinds", kindRows(engine))
        .set("rules", ruleRows(spec, engine))
        .set("modeNames", modeNames(spec))
        .set("endRuleOf", rowsIfAny(engine.endRuleOf))
        .set("outputs", outputRows(engine))
        .set("defaultOutput", defaultOutput(filters, options.format))
        .setFlag("withMain", options.withMain);
    describeLayout(engine, values);
    const bool isMeantToFilter = options.withMain && (filters || !engine.replacements.parts.empty());
    values.set("filterTables", isMeantToFilter ? filterTables(spec, automata, values) : "");
    describeAutomata(spec, engine, values);
    describeReplacements(engine.replacements, values);
    OutputFiles files = options.copyRuntime ? runtimeCopy(options.outDir) : OutputFiles();
    for (const std::string name : {"Scanner.hpp", "Scanner.cpp"})
        files.push_back({pathIn(options.outDir, name), expandSkeleton("scanner/" + name, values)});
    return files;
}

} // namespace cibolo::lexgen
