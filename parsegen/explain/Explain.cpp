#include "parsegen/explain/Explain.hpp"

#include "parsegen/explain/Views.hpp"
#include "support/view/Page.hpp"
#include "support/view/Render.hpp"

#include <fmt/core.h>

namespace cibolo::parsegen {
namespace {

view::View allItemsView(const Analysis& work) {
    if (work.subject.lr) return itemsView(work, ItemsShown::All);
    return {.title = work.say("items"),
            .body = [&work] { return view::Blocks{view::Paragraph{work.say("items.none")}}; },
            .data = [] { return Data::array(); },
            .graph = [] { return view::Graph{}; }};
}

view::View tableView(const Analysis& work) {
    return work.subject.lr ? lrTableView(work) : llTableView(work);
}

view::View conflictsView(const Analysis& work) {
    return work.subject.lr ? lrConflictsView(work) : llConflictsView(work);
}

struct ViewKind {
    std::string_view name;
    view::View (*make)(const Analysis&);
    bool isGraph = false;
    bool needsRun = false;
};

/// --show, --help, completion, the page and the fuzz targets all take their list of views from here.
constexpr ViewKind viewKinds[] = {
    {.name = "summary", .make = summaryView},
    {.name = "grammar", .make = grammarView},
    {.name = "first", .make = firstView},
    {.name = "follow", .make = followView},
    {.name = "items", .make = allItemsView, .isGraph = true},
    {.name = "table", .make = tableView},
    {.name = "conflicts", .make = conflictsView},
    {.name = "classify", .make = classifyView},
    {.name = "scanner", .make = starterScannerView},
    {.name = "trace", .make = traceView, .needsRun = true},
    {.name = "derivation", .make = derivationView, .isGraph = true, .needsRun = true},
    {.name = "tree", .make = parseTreeView, .isGraph = true, .needsRun = true},
    {.name = "ast", .make = astView, .isGraph = true, .needsRun = true},
};

ItemsShown itemsThatFitAPage(const Analysis& work) {
    constexpr std::size_t mostItems = 40'000;
    std::size_t items = 0;
    for (const StateId state : work.subject.lr->automaton.states.ids()) {
        items += work.itemSets().items(state).size();
        if (items > mostItems) return ItemsShown::Kernels;
    }
    return ItemsShown::All;
}

} // namespace

std::vector<std::string> viewNames(ViewOf subject) {
    std::vector<std::string> names;
    for (const ViewKind& kind : viewKinds)
        if (kind.needsRun == (subject == ViewOf::Run)) names.emplace_back(kind.name);
    return names;
}

void checkViews(const CommonOptions& options) {
    for (const std::string& name : options.views) {
        if (view::findView(name, viewKinds, options.format).needsRun && !options.run)
            throw UsageError("--show " + name + " is a view of a run; add --run FILE");
    }
}

std::string showViews(const Subject& subject, const CommonOptions& options) {
    const Analysis work(subject, options);
    std::vector<view::View> views;
    for (const std::string& name : options.views)
        views.emplace_back(view::findView(name, viewKinds, options.format).make(work)).name = name;
    // Printed by itself, the scanner is a file for lexgen, and a syntax tree is what `<<` prints.
    const bool isAlone = views.size() == 1 && options.format == OutputFormat::Text;
    const bool isBareTree = isAlone && views[0].name == "ast" && subject.grammar.ast && subject.run->accepted();
    if (isBareTree || (isAlone && views[0].name == "scanner")) views[0].title = {};
    if (subject.run && views.empty() && options.format == OutputFormat::Dot)
        views.emplace_back(parseTreeView(work)).name = "tree";
    if (subject.run && !isBareTree) views.emplace_back(outcomeView(work)).name = "run";
    return view::render(views, options);
}

OutputFile explainAsPage(const Subject& subject, const CommonOptions& options, const DrawGraph& draw,
                         const std::string& warnings) {
    const Analysis work(subject, options);
    view::Page page{.tool = Tool::Parsegen, .path = subject.source.path(), .draw = draw, .warnings = warnings};
    page.subtitle = headline(work);
    // The stepper shows the views of a run, for any input.
    for (const ViewKind& kind : viewKinds) {
        const bool isItems = kind.name == "items";
        if (kind.needsRun || (isItems && !subject.lr)) continue;
        page.views.emplace_back(isItems ? itemsView(work, itemsThatFitAPage(work)) : kind.make(work)).name = kind.name;
    }
    page.isLarge = work.grammar.rules.size() > 500 || (subject.lr && subject.lr->automaton.states.size() > 500);
    page.machine = parserMachine(work);
    return {view::pagePath(subject.source.path(), options), view::renderPage(std::move(page), options)};
}

std::string tableComment(const Subject& subject) {
    constexpr std::size_t mostCells = 10'000;
    const Grammar& grammar = subject.grammar;
    const std::size_t rows = subject.lr ? subject.lr->automaton.states.size() : subject.ll->rows.size() - 1;
    const std::size_t columns = grammar.terminals.size() + (subject.lr ? grammar.nonterminals.size() - 1 : 0);
    if (rows * columns <= mostCells) return showViews(subject, {.views = {"table"}});
    return fmt::format("The table has over {} cells, and is left out here. This prints it:\n"
                       "    parsegen {} --algorithm {} --show table\n",
                       mostCells, subject.source.fileName(),
                       subject.lr ? nameOf(subject.lr->automaton.algorithm) : "ll1");
}

} // namespace cibolo::parsegen
