#include "lexgen/flex/emit/Yylex.hpp"

#include "lexgen/flex/emit/YylexParts.hpp"
#include "support/code/CodeText.hpp"
#include "support/tool/CommonOptions.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {

OutputFiles emitYylex(const Source& source, const FlexFile& file, const Automata& automata, const std::string& outDir) {
    const FlexOptions& options = file.options;
    const TraitsByRule traits = traitsOfRules(source, file, automata.tokens);
    TemplateValues values;
    values.set("version", std::string(version())).set("input", commentText(source.path()));
    setInterface(values, options);
    setCode(values, source, file, traits);
    setTables(values, file, automata, traits);

    const auto expand = [&](std::string_view skeleton, const std::string& path) {
        return resolveLineDirectives(expandSkeleton(skeleton, values), path);
    };
    const std::string usualName = fmt::format("lex.{}.{}", options.prefix, options.cppClass ? "cc" : "c");
    const std::string path = pathIn(outDir, options.outFile.empty() ? usualName : options.outFile);
    OutputFiles files;
    if (options.toStandardOutput)
        files.push_back({"-", expand("yylex/scanner.c", options.outFile.empty() ? "<stdout>" : path)});
    else
        files.push_back({path, expand("yylex/scanner.c", path)});
    if (!options.headerFile.empty()) {
        const std::string header = pathIn(outDir, options.headerFile);
        files.push_back({header, expand("yylex/header.h", header)});
    }
    if (options.reportsBackingUp) files.push_back({pathIn(outDir, options.backupFile), backingUpReport(automata)});
    return files;
}

} // namespace cibolo::lexgen
