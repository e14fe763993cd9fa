#include "support/view/Page.hpp"

#include "support/code/Embedded.hpp"
#include "support/code/Template.hpp"
#include "support/text/Strings.hpp"
#include "support/view/Catalogue.hpp"
#include "support/view/Document.hpp"

#include <fmt/core.h>

namespace cibolo::view {
namespace {

/// Past this a picture is too dense to read, and Graphviz too slow to wait for.
bool fitsOnePicture(const Graph& graph) {
    if (graph.kind == Graph::Kind::Tree) return graph.nodes.size() <= 300;
    std::size_t lines = 0;
    for (const Graph::Node& node : graph.nodes) lines += node.lines.size();
    return graph.nodes.size() <= 80 && graph.edges.size() <= 160 && lines <= 600;
}

/// A Graph of share/web/data.js.
Data graphData(const Graph& graph) {
    const auto nodeData = [&](const Graph::Node& node) {
        // A box's lines are in the card that it links to.
        return Data::tuple(node.label, graph.boxes ? "" : join(node.lines, " "), static_cast<int>(node.mark),
                           node.link);
    };
    const auto edgeData = [](const Graph::Edge& edge) { return Data::tuple(edge.from, edge.to, edge.label); };
    return Data::object()
        .set("nodes", Data::array(graph.nodes, nodeData))
        .set("edges", Data::array(graph.edges, edgeData));
}

std::string pageScript(Tool tool) {
    const std::string files = fmt::format("data dom sheets neighbourhood stepper {} page",
                                          tool == Tool::Lexgen ? "layout scanning scanner" : "forest parsing parser");
    std::string script;
    for (const std::string_view file : split(files, " ")) script += embedded::web(std::string(file) + ".js");
    return script;
}

class PageWriter {
public:
    PageWriter(Page page, const CommonOptions& options)
        : page_(std::move(page)), options_(options), say_(options.language) {}

    std::string write() && {
        std::string contents;
        std::string sections;
        for (const View& view : page_.views) {
            contents += fmt::format("<a href=\"#{}\">{}</a>\n", view.name, htmlEscaped(view.title.plain()));
            sections += fmt::format("<section id=\"{}\">\n{}{}</section>\n", view.name, html_.title(view.title),
                                    sectionOrNote(view));
        }
        TemplateValues values;
        for (const auto& [key, message] : say_.messages())
            if (key.starts_with("page.")) values.set(std::string(key), htmlEscaped(message));
        values.set("language", options_.language == Language::Spanish ? "es" : "en")
            .set("tool", std::string(nameOf(page_.tool)))
            .set("file", htmlEscaped(visible(fileName())))
            .set("subtitle", htmlEscaped(page_.subtitle.plain()))
            .setFlag("scanner", page_.tool == Tool::Lexgen)
            .set("contents", contents)
            .setFlag("hasWarnings", !page_.warnings.empty())
            .setVerbatim("warnings", warnings())
            .setVerbatim("sections", sections)
            .setVerbatim("style", std::string(embedded::web("page.css")))
            .setVerbatim("script", pageScript(page_.tool))
            .setVerbatim("data", scriptData());
        return expandTemplate(embedded::web("page.html"), values);
    }

private:
    std::string note(const Text& text) const { return "<p class=\"note\">" + htmlEscaped(text.plain()) + "</p>\n"; }

    /// A page is the same from whichever folder it was made, and tells its readers nothing of that folder.
    std::string fileName() const { return page_.path.substr(page_.path.rfind('/') + 1); }

    std::string warnings() const {
        return html_.write(Verbatim{replaceAll(page_.warnings, page_.path + ':', fileName() + ':')});
    }

    /// One view past a limit does not cost the reader the others.
    std::string sectionOrNote(const View& view) {
        try {
            return section(view);
        } catch (const LimitExceeded& exceeded) {
            return note(say_("page.tooLarge", exceeded.option));
        }
    }

    std::string section(const View& view) {
        const Picture picture = view.graph ? pictureOf(view) : Picture{};
        std::string html = picture.html;
        for (const Block& block : view.body())
            if (!picture.isWhole || !std::holds_alternative<Tree>(block))
                html += std::visit([&](const auto& content) { return html_.write(content); }, block);
        if (!view.steps) return html;
        if (page_.isLarge && !options_.steps) return html + note(say_("page.stepsLeftOut"));
        const Steps steps = view.steps();
        if (steps.empty()) return html;
        return html + fmt::format("<details{}><summary>{}</summary>\n{}</details>\n", options_.steps ? " open" : "",
                                  htmlEscaped(say_("steps").plain()), html_.write(steps));
    }

    struct Picture {
        std::string html;
        bool isWhole = false;
    };

    Picture pictureOf(const View& view) {
        const Graph graph = view.graph();
        if (graph.nodes.empty()) return {};
        const bool isAutomaton = graph.kind == Graph::Kind::Automaton;
        if (isAutomaton) graphs_.set(view.name, graphData(graph));
        std::string html;
        if (fitsOnePicture(graph)) {
            if (const auto svg = page_.draw(renderDot(graph, view.name)))
                return {R"(<figure class="picture scroll" tabindex="0">)" + *svg + "</figure>\n", true};
            html = note(say_("page.noGraphviz"));
        }
        if (isAutomaton) html += fmt::format("<figure class=\"browser\" data-graph=\"{}\"></figure>\n", view.name);
        return {html};
    }

    /// With no `<` in it, nothing in the data can end its script element.
    std::string scriptData() {
        Data words = Data::object();
        for (const auto& [key, message] : say_.messages())
            if (key.starts_with("page.") || key.starts_with("trace.")) words.set(key, message);
        const Data data = Data::object()
                              .set("words", std::move(words))
                              .set("graphs", std::move(graphs_))
                              .set("machine", std::move(page_.machine));
        return replaceAll(data.compact(), "<", "\\u003c");
    }

    Page page_;
    const CommonOptions& options_;
    const Catalogue say_;
    const DocumentFormat& html_ = htmlFormat();
    Data graphs_ = Data::object();
};

} // namespace

std::string renderPage(Page page, const CommonOptions& options) {
    return PageWriter(std::move(page), options).write();
}

} // namespace cibolo::view
