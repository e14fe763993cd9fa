// A run as a table of moves and as a derivation. Both replay its record, which has the moves but not the stacks.
#include "cibolo/ParseRecord.hpp"
#include "parsegen/explain/Views.hpp"
#include "support/text/Strings.hpp"

#include <boost/range/adaptor/reversed.hpp>

#include <algorithm>

namespace cibolo::parsegen {
namespace {

using StepKind = ParseStep::Kind;

/// A longer run is shown without its middle.
constexpr std::size_t mostStepsShown = 20'000;

struct StackEntry {
    Symbol symbol;
    StateId state; ///< in an LR parser
};

/// The parser's stack and the rest of its input, just before a step.
class Configuration {
public:
    Configuration(const Analysis& work, Audience audience)
        : work_(work), run_(*work.subject.run), audience_(audience),
          reach_(audience == Audience::Reader ? 24 : 100), stack_{{endMarker, initialState}} {
        if (run_.topDown) stack_.push_back({work.grammar.start()});
    }

    bool exists() const { return index_ < run_.steps.size(); }
    std::size_t index() const { return index_; }
    const ParseStep& step() const { return run_.steps[index_]; }
    bool isShown() const { return index_ < mostStepsShown / 2 || run_.steps.size() - index_ <= mostStepsShown / 2; }

    void advance() {
        const ParseStep& taken = run_.steps[index_++];
        const Rule& rule = work_.grammar.rules[RuleId{taken.rule}];
        if (taken.kind == StepKind::Shift) {
            stack_.push_back({TerminalId{run_.tokens[taken.token].terminal}, StateId{taken.state}});
        } else if (taken.kind == StepKind::Reduce) {
            stack_.resize(stack_.size() - rule.right.size());
            stack_.push_back({rule.left, StateId{taken.state}});
        } else if (taken.kind == StepKind::Expand) {
            stack_.pop_back();
            for (const Symbol symbol : boost::adaptors::reverse(rule.right)) stack_.push_back({symbol});
        } else if (taken.kind == StepKind::Match) {
            stack_.pop_back();
        }
    }

    /// From the bottom: "0 E 1 + 6" for an LR parser, "$ E' T" for an LL parser.
    std::vector<std::string> stack() const {
        if (run_.topDown) return stackSymbols(0);
        const std::size_t first = stack_.size() > reach_ ? stack_.size() - reach_ : 1;
        std::vector<std::string> words{first == 1 ? "0" : "…"};
        for (std::size_t place = first; place < stack_.size(); ++place)
            words.insert(words.end(), {name(stack_[place].symbol), std::to_string(stack_[place].state.value())});
        return words;
    }

    std::vector<std::string> input() const { return tokensFrom(step().token, run_.tokens.size()); }

    /// What has been read and what is still to come, with no end marker.
    std::vector<std::string> sententialForm() const {
        const std::size_t next = step().token;
        std::vector<std::string> form = stackSymbols(1);
        if (!run_.topDown) {
            for (std::string& word : tokensFrom(next, run_.tokens.size() - 1)) form.push_back(std::move(word));
            return form;
        }
        for (std::size_t place = next; place-- > 0 && next - place <= reach_;) form.push_back(tokenName(place));
        if (next > reach_) form.emplace_back("…");
        std::ranges::reverse(form);
        return form;
    }

    std::string tokenName(std::size_t place) const {
        const RecordedToken& token = run_.tokens[place];
        return token.terminal < work_.grammar.terminals.size() ? name(TerminalId{token.terminal}) : token.text;
    }

private:
    const std::string& name(Symbol symbol) const {
        return audience_ == Audience::Reader ? work_.labels.name(symbol) : work_.labels.key(symbol);
    }

    std::vector<std::string> stackSymbols(std::size_t bottom) const {
        std::vector<std::string> words;
        if (stack_.size() - bottom > reach_) words.emplace_back("…");
        for (std::size_t place = stack_.size() - std::min(reach_, stack_.size() - bottom); place < stack_.size();
             ++place)
            words.push_back(name(stack_[place].symbol));
        return words;
    }

    std::vector<std::string> tokensFrom(std::size_t begin, std::size_t end) const {
        std::vector<std::string> words;
        for (std::size_t place = begin; place < end && place - begin <= reach_; ++place)
            words.push_back(place - begin == reach_ ? "…" : tokenName(place));
        return words;
    }

    const Analysis& work_;
    const ParseRecord& run_;
    Audience audience_;
    /// The symbols shown on each side of the parser's place. With all of them a long run would take quadratic space.
    std::size_t reach_;
    std::vector<StackEntry> stack_;
    std::size_t index_ = 0;
};

Text wordsText(const std::vector<std::string>& words) {
    return view::code(join(words, " "));
}

Text errorText(const Configuration& parser, const Analysis& work) {
    std::vector<TerminalId> expected;
    for (const NamedTerminal& terminal : work.subject.run->errors.front().expected)
        expected.emplace_back(terminal.number);
    if (!expected.empty() && expected.front() == endMarker)
        std::rotate(expected.begin(), expected.begin() + 1, expected.end());
    const Text found = work.say("trace.error", view::code(parser.tokenName(parser.step().token)));
    return expected.empty() ? found
                            : found + " — " + work.say("trace.expected", view::setOf({work.labels.list(expected)}));
}

Text moveText(const Configuration& parser, const Analysis& work) {
    const ParseStep& step = parser.step();
    switch (step.kind) {
    case StepKind::Shift: return work.say("trace.shift", view::number(step.state));
    case StepKind::Reduce: return work.say("trace.reduce", work.labels.numberedRule(RuleId{step.rule}));
    case StepKind::Expand: return work.say("trace.expand", work.labels.numberedRule(RuleId{step.rule}));
    case StepKind::Match: return work.say("trace.match", view::code(parser.tokenName(step.token)));
    case StepKind::Accept: return work.say("trace.accept");
    case StepKind::Error: break;
    }
    return errorText(parser, work);
}

std::string moveCode(const ParseStep& step) {
    switch (step.kind) {
    case StepKind::Shift: return 's' + std::to_string(step.state);
    case StepKind::Reduce: return 'r' + std::to_string(step.rule);
    case StepKind::Expand: return 'e' + std::to_string(step.rule);
    case StepKind::Match: return "match";
    case StepKind::Accept: return "acc";
    case StepKind::Error: break;
    }
    return "error";
}

void noteAnyGap(const Analysis& work, view::Blocks& blocks) {
    if (const std::size_t count = work.subject.run->steps.size(); count > mostStepsShown)
        blocks.emplace_back(view::Paragraph{work.say("run.gap", view::number(count - mostStepsShown))});
}

view::Blocks traceBlocks(const Analysis& work) {
    const auto& say = work.say;
    constexpr auto toRight = view::Table::Align::Right;
    view::Table table;
    table.columns = {{"#", toRight}, {say("trace.stack")}, {say("trace.input"), toRight}, {say("trace.action")}};
    for (Configuration parser(work, Audience::Reader); parser.exists(); parser.advance())
        if (parser.isShown())
            table.rows.push_back({{view::number(parser.index() + 1), wordsText(parser.stack()),
                                   wordsText(parser.input()), moveText(parser, work)}});
    view::Blocks blocks{std::move(table)};
    noteAnyGap(work, blocks);
    return blocks;
}

Data traceData(const Analysis& work) {
    Data rows = Data::array();
    for (Configuration parser(work, Audience::Program); parser.exists(); parser.advance())
        if (parser.isShown())
            rows.add(Data::object()
                         .set("step", parser.index() + 1)
                         .set("stack", Data::array(parser.stack()))
                         .set("input", Data::array(parser.input()))
                         .set("action", moveCode(parser.step())));
    return rows;
}

struct DerivedForm {
    std::vector<std::string> symbols;
    std::optional<RuleId> rule; ///< that gave it; none for the first
};

/// An LL parser makes each form by expanding. An LR parser undoes each by reducing, and so meets them in reverse.
std::vector<DerivedForm> derivationOf(const Analysis& work, Audience audience) {
    const ParseRecord& run = *work.subject.run;
    std::vector<DerivedForm> forms;
    for (Configuration parser(work, audience); parser.exists(); parser.advance()) {
        const std::size_t index = parser.index();
        const bool isFirstForm = index == (run.topDown ? 0 : run.steps.size() - 1);
        const ParseStep& cause = run.steps[run.topDown && index > 0 ? index - 1 : index];
        if (isFirstForm)
            forms.push_back({parser.sententialForm(), std::nullopt});
        else if (parser.isShown() && (cause.kind == StepKind::Expand || cause.kind == StepKind::Reduce))
            forms.push_back({parser.sententialForm(), RuleId{cause.rule}});
    }
    if (!run.topDown) std::ranges::reverse(forms);
    return forms;
}

view::Blocks derivationBlocks(const Analysis& work) {
    view::Table table;
    table.columns = {{}, {work.say("derivation.form")}, {work.say("rule")}};
    for (const DerivedForm& form : derivationOf(work, Audience::Reader))
        table.rows.push_back({{form.rule ? "⇒" : "", form.symbols.empty() ? "ε" : wordsText(form.symbols),
                               form.rule ? work.labels.numberedRule(*form.rule) : Text()}});
    view::Blocks blocks{std::move(table)};
    noteAnyGap(work, blocks);
    if (!work.subject.run->accepted()) blocks.emplace_back(view::Paragraph{work.say("run.upToError")});
    return blocks;
}

Data derivationData(const Analysis& work) {
    return Data::array(derivationOf(work, Audience::Program),
                       [](const DerivedForm& form) { return Data::array(form.symbols); });
}

} // namespace

view::View traceView(const Analysis& work) {
    return {.title = work.say("trace"), .body = later(traceBlocks, work), .data = later(traceData, work)};
}

view::View derivationView(const Analysis& work) {
    return {.title = work.say(work.subject.run->topDown ? "derivation.leftmost" : "derivation.rightmost"),
            .body = later(derivationBlocks, work),
            .data = later(derivationData, work),
            .graph = later(derivationGraph, work)};
}

view::View outcomeView(const Analysis& work) {
    const auto body = [&work] {
        const ParseRecord& run = *work.subject.run;
        const auto numberText = [](RuleNumber rule) { return view::number(rule); };
        return view::Blocks{
            view::facts({{work.say("run.rules"), view::joined(view::texts(run.rules(), numberText), " ")},
                         {work.say("trace.input"), work.say(run.accepted() ? "run.accepted" : "run.rejected")}})};
    };
    return {.title = work.say("run"), .body = body, .data = [&work] {
                return Data::parse(work.subject.run->json()).take("run");
            }};
}

} // namespace cibolo::parsegen
