#include "lexgen/explain/Explain.hpp"

#include "lexgen/automaton/Dfa.hpp"
#include "lexgen/explain/Views.hpp"
#include "support/text/Spelling.hpp"
#include "support/view/Page.hpp"
#include "support/view/Render.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace cibolo::lexgen {
namespace {

struct ViewKind {

    std::string_view name;
    view::View (*make)(const SharedConstruction&);
    bool isGraph = false;
    bool needsScanner = false;
};

/// --show, --help, completion, the page and the fuzz targets all take their list of views from here.
constexpr ViewKind viewKinds[] = {
    {.name = "summary", .make = summaryView, .needsScanner = true},
    {.name = "tree", .make = treeView, .isGraph = true},
    {.name = "nodes", .make = nodesView},
    {.name = "followpos", .make = followposView},
    {.name = "transitions", .make = transitionsView, .isGraph = true},
    {.name = "nfa", .make = nfaView, .isGraph = true, .needsScanner = true},
    {.name = "subsets", .make = subsetsView, .isGraph = true, .needsScanner = true},
    {.name = "dfa", .make = dfaView, .isGraph = true, .needsScanner = true},
};

/// One word of --show: "dfa", or "dfa:NUMBER" for one token.
struct AskedView {
    /// Throws UsageError.
    AskedView(std::string_view word, OutputFormat format)
        : kind(view::findView(word.substr(0, word.find(':')), viewKinds, format)) {
        if (kind.name.size() < word.size()) token = word.substr(kind.name.size() + 1);
    }

    const ViewKind& kind;
    std::optional<std::string> token;
};

/// A number stands for the "line 12" or "TOKEN 12" of the notations whose rules have no names.
std::vector<RuleId> rulesOfToken(const std::string& token, const Spec& spec) {
    std::set<RuleId> rules;
    std::vector<std::string> names;
    for (const RuleId id : spec.rules.ids()) {
        const Rule& rule = spec.rules[id];
        names.push_back(rule.name);
        if (rule.name != token && spec.tokens[rule.token].name != token && !rule.name.ends_with(' ' + token)) continue;
        rules.insert(id);
        if (rule.reservedIn) rules.insert(*rule.reservedIn);
    }
    if (!rules.empty()) return {rules.begin(), rules.end()};
    for (const TokenKind& kind : spec.tokens)
        if (kind.name == token)
            throw UsageError(fmt::format("token '{}' has no pattern, so there is nothing to show", token));
    const std::string suggestion = didYouMean(token, names);
    throw UsageError(fmt::format("no token is called '{}'; {}", view::visible(token),
                                 suggestion.empty() ? "--show summary lists them" : suggestion));
}

} // namespace

std::vector<std::string> viewNames() {
    std::vector<std::string> names;
    for (const ViewKind& kind : viewKinds) names.emplace_back(kind.name);
    return names;
}

void checkViews(const CommonOptions& options) {
    for (const std::string& word : options.views) static_cast<void>(AskedView(word, options.format));
}

bool viewsNeedScanner(const CommonOptions& options) {
    return options.html || std::ranges::any_of(options.views, [&](const std::string& word) {
               return AskedView(word, options.format).kind.needsScanner;
           });
}

std::string showViews(const Spec& spec, const CommonOptions& options, std::string_view listing) {
    const auto whole = std::make_shared<Construction>(spec, spec.rules.ids().list(), options);
    std::vector<view::View> views;
    for (const std::string& word : options.views) {
        const AskedView asked(word, options.format);
        view::View& made = views.emplace_back(asked.kind.make(
            asked.token ? std::make_shared<Construction>(spec, rulesOfToken(*asked.token, spec), options) : whole));
        made.name = view::visible(word);
        if (asked.token) made.title += ": " + *asked.token;
    }
    if (listing.empty()) return view::render(views, options);
    if (options.format != OutputFormat::Json) return view::render(views, options).append("\n").append(listing);
    view::Data all = view::dataOf(views, options);
    all.merge(view::Data::parse(listing));
    return all.laidOut();
}

OutputFile explainAsPage(const Source& source, const Spec& spec, const CommonOptions& options, const DrawGraph& draw,
                         std::string_view input, const std::string& warnings) {
    const auto work = std::make_shared<Construction>(spec, spec.rules.ids().list(), options);
    view::Page page{.tool = Tool::Lexgen, .path = source.path(), .draw = draw, .warnings = warnings};
    for (const ViewKind& kind : viewKinds) page.views.emplace_back(kind.make(work)).name = kind.name;
    const std::size_t states = work->minimal().table.states.size() - 1;
    page.subtitle = work->say("scanner.subtitle", view::number(writtenRules(spec).size()), view::number(states));
    page.isLarge = states > 500 || work->tree().nodes.size() > 3'000;
    page.machine = scannerMachine(*work, input);
    return {view::pagePath(source.path(), options), view::renderPage(std::move(page), options)};
}

std::string dfaComment(const Spec& spec, const Automata& automata, const Source& source, const Limits& limits) {
    constexpr std::size_t mostStates = 200;
    if (automata.statesBeforeMinimising > mostStates)
        return fmt::format("The DFA has over {} states before it is minimised, and is left out here. This prints it:\n"
                           "    lexgen {}{} --show dfa\n",
                           mostStates, source.fileName(), spec.alphabet == Alphabet::Bytes ? " --bytes" : "");
    return showViews(spec, {.views = {"dfa"}, .limits = limits}, "");
}

} // namespace cibolo::lexgen
