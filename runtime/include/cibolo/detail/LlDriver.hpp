// The predictive parser. It reduces by the rules as written, and so shares its actions with the LR parser.
#pragma once

#include "ParseControl.hpp"

namespace cibolo::detail {

class LlActions {
public:
    virtual ~LlActions() = default;
    /// Gives false if the action gave up its rule.
    virtual bool reduce(RuleNumber rule, void* top) = 0;
    virtual void took(TerminalNumber terminal) = 0;
    /// A rule of the transformed grammar was expanded.
    virtual void applied(RuleNumber rule) = 0;
    virtual bool isStuck() const = 0;
};

bool runLl(ParseControl& control, LlActions& actions);

/// As driveLr, but an observer is told of matches and expansions.
template <class Reducer>
bool driveLl(ParseControl& control, Reducer reducer) {
    struct Actions final : LlActions {
        explicit Actions(Reducer& target) : reducer(target) {}

        bool reduce(RuleNumber rule, void* top) override {
            return reducer.reduce(rule, static_cast<typename Reducer::Slot*>(top)).slot != nullptr;
        }
        void took([[maybe_unused]] TerminalNumber terminal) override {
            if constexpr (Reducer::observes) reducer.took(terminal, 0);
        }
        void applied([[maybe_unused]] RuleNumber rule) override {
            if constexpr (Reducer::observes) reducer.applied(rule, 0);
        }
        bool isStuck() const override {
            if constexpr (Reducer::observes) return reducer.isStuck();
            return false;
        }

        Reducer& reducer;
    } actions(reducer);
    return runLl(control, actions);
}

} // namespace cibolo::detail
