#include "support/view/Render.hpp"

#include "support/Contains.hpp"
#include "support/code/OutputFile.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Strings.hpp"
#include "support/view/Catalogue.hpp"
#include "support/view/Document.hpp"

#include <fmt/core.h>

namespace cibolo::view {
namespace {

Data stepData(const Step& step) {
    return Data::object()
        .set("text", step.text.plain())
        .set("details", Data::array(step.details, [](const Text& detail) { return detail.plain(); }));
}

std::string renderDocument(const std::vector<View>& views, const CommonOptions& options, const DocumentFormat& format) {
    const Catalogue say(options.language);
    std::vector<std::string> parts;
    for (const View& view : views) {
        if (!view.title.empty()) parts.push_back(format.title(view.title));
        for (const Block& block : view.body())
            parts.push_back(std::visit([&](const auto& content) { return format.write(content); }, block));
        const Steps steps = options.steps && view.steps ? view.steps() : Steps{};
        if (steps.empty()) continue;
        parts.push_back(format.write(Heading{say("steps")}));
        parts.push_back(format.write(steps));
    }
    return join(parts, "\n");
}

} // namespace

void refuseView(std::string_view name, const std::vector<std::string>& names, const std::vector<std::string>& graphs) {
    if (isAmong(name, names))
        throw UsageError(fmt::format("'{}' is not a graph; --format dot draws {}", name, joinAsProse(graphs, "or")));
    const std::string suggestion = didYouMean(name, names);
    throw UsageError(fmt::format("unknown view '{}'; {}", visible(name),
                                 suggestion.empty() ? "--show takes " + joinAsProse(names, "or") : suggestion));
}

std::string pagePath(const std::string& inputPath, const CommonOptions& options) {
    if (options.html && !options.html->empty()) return *options.html;
    std::string name = inputPath == "<stdin>" ? "stdin" : inputPath.substr(inputPath.rfind('/') + 1);
    if (const std::size_t dot = name.rfind('.'); dot != std::string::npos && dot > 0) name.erase(dot);
    return pathIn(options.outDir, name + ".html");
}

Data dataOf(const std::vector<View>& views, const CommonOptions& options) {
    // Merging, unlike setting, lets a view be named twice.
    Data all = Data::object();
    Data steps = Data::object();
    for (const View& view : views) {
        all.merge(Data::object().set(view.name, view.data()));
        if (options.steps && view.steps)
            steps.merge(Data::object().set(view.name, Data::array(view.steps(), stepData)));
    }
    if (options.steps) all.set("steps", std::move(steps));
    return all;
}

std::string render(const std::vector<View>& views, const CommonOptions& options) {
    if (options.format == OutputFormat::Json) return dataOf(views, options).laidOut();
    if (options.format == OutputFormat::Markdown) return renderDocument(views, options, markdownFormat());
    if (options.format != OutputFormat::Dot) return renderDocument(views, options, alignedTextFormat());
    std::string dot;
    for (const View& view : views)
        if (view.graph) dot += renderDot(view.graph(), view.name);
    return dot;
}

} // namespace cibolo::view
