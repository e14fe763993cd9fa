// A deterministic automaton as a table, a graph and data. Its states count from 0, and the dead state is left out.
#pragma once

#include "lexgen/explain/Construction.hpp"
#include "lexgen/explain/Labels.hpp"
#include "support/view/View.hpp"

#include <functional>

namespace cibolo::lexgen {

/// The label of each of `starts` (see startIndex) that is worth an arrow: "", "comment" or "comment ^".
std::vector<std::pair<std::size_t, std::string>> startLabels(const std::vector<std::size_t>& starts, const Spec& spec);

class TableDrawing {
public:
    struct Style {
        std::string prefix;     ///< of a state's name: the S of S0
        std::string anchorKind; ///< empty where the states have no rows of their own to lead to
        /// A course's table has a column for each symbol, and its one end marker stands for no rule in particular.
        bool ofCourse = false;
    };
    /// What the states are sets of.
    struct Members {
        view::Text title;
        NumberStyle numberStyle;
        std::function<std::vector<std::size_t>(StateId)> of;
    };

    TableDrawing(const StateTable& table, const CharClasses& columns, const Construction& work, Style style,
                 std::optional<Members> members = std::nullopt);

    view::Text name(StateId state) const;
    view::Text inputText(const std::vector<ClassId>& inputs);
    /// The rules that the state accepts, or an empty text.
    view::Text accepted(StateId state) const;
    /// "letter → S1, digit → S2"
    view::Text edgesText(StateId state);

    view::Blocks blocks();
    view::Graph graph();
    view::Data data();

private:
    struct Edge {
        std::string label;
        StateId to;
    };

    std::vector<StateId> liveStates() const;
    std::vector<Edge> edgesFrom(StateId state);
    std::vector<view::Graph::Start> starts() const;
    view::Table::Row row(StateId state, bool asGrid);

    const StateTable& table_;
    const Construction& work_;
    Style style_;
    std::optional<Members> members_;
    InputLabels labels_;
};

} // namespace cibolo::lexgen
