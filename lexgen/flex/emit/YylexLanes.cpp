// Guesses where scanning ahead pays. A wrong guess costs some speed, and changes no result.
#include "lexgen/flex/emit/YylexParts.hpp"

#include "support/code/CodeText.hpp"

#include <fmt/core.h>

namespace cibolo::lexgen {
namespace {

StateId stateAfter(const Dfa& dfa, ModeId mode, std::string_view text) {
    StateId state = dfa.start(mode, LinePlace::Within);
    for (const char byte : text) state = dfa.step(state, static_cast<unsigned char>(byte));
    return state;
}

/// Lanes save the mispredicted branch at the end of a name. An action that hashes or copies the name has one of its
/// own.
bool worksOnNames(const Dfa& dfa, ModeId mode, const TraitsByRule& traits) {
    const std::vector<RuleId>& accepted = dfa.states[stateAfter(dfa, mode, "zyxw")].accepted;
    return !accepted.empty() && traits[accepted.front()].isHeavy;
}

/// Where letters and digits are each a token that must be handed over, there is no end to look for.
bool takesByteByByte(const Dfa& dfa, ModeId mode, const TraitsByRule& traits) {
    const auto isAlone = [&](std::string_view twice) {
        const StateId first = stateAfter(dfa, mode, twice.substr(1));
        return stateAfter(dfa, mode, twice) == deadState && !traits[dfa.states[first].accepted.front()].isSilent;
    };
    return isAlone("zz") && isAlone("77");
}

} // namespace

void setLanes(TemplateValues& values, const FlexFile& file, const Dfa& dfa, const PackedTables& tables, TableForm form,
              const TraitsByRule& traits) {
    const FlexOptions& options = file.options;
    // Lanes keep states in a short. Under REJECT each token is stepped through anyway, to keep its choices.
    const bool canHaveLanes =
        tables.stateCount() <= INT16_MAX && options.usesReject != true && !options.needsPlainPath();
    // A step through a compressed table is slow enough for lanes to pay, whatever the actions do.
    const bool isWanted = canHaveLanes && (form == TableForm::Compressed || !worksOnNames(dfa, initialMode, traits));
    std::string rows;
    bool isUsed = false;
    for (const ModeId mode : file.spec.modes.ids()) {
        const bool uses = isWanted && mode.value() < tables.restartingModes && !takesByteByByte(dfa, mode, traits);
        rows += fmt::format("{:d}, /* {} */\n", uses, commentText(file.spec.modes[mode].name));
        isUsed = isUsed || uses;
    }
    values.set("lanes", isUsed ? rows : "");
}

} // namespace cibolo::lexgen
