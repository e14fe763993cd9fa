// What the engine does at the end of input, about the modes that are still open.
#include "cibolo/detail/Layout.hpp"
#include "cibolo/detail/ScanEngine.hpp"

#include <algorithm>

namespace cibolo::detail {

/// The initial mode is at depth 0, and each push adds one.
ScanMode ScanEngine::modeAt(std::size_t depth) const {
    return depth == outerModes_.size() ? mode_ : outerModes_[depth];
}

/// The initial mode counts only at depth 0: pushing it is also the way to switch back to it.
ScanRuleNumber ScanEngine::endRuleAt(std::size_t depth) const {
    const ScanMode mode = modeAt(depth);
    return tables_->endRuleOf && (mode != 0 || depth == 0) ? tables_->endRuleOf[mode] : 0;
}

std::vector<ScanRuleNumber> ScanEngine::endRules() const {
    std::vector<ScanRuleNumber> rules;
    for (std::size_t depth = outerModes_.size() + 1; depth-- > 0;)
        if (const ScanRuleNumber rule = endRuleAt(depth)) rules.push_back(rule);
    return rules;
}

std::optional<OpenMode> ScanEngine::innermostOpenMode() const {
    for (std::size_t depth = modeEntries_.size(); depth > 0; --depth) {
        const ScanMode mode = modeAt(depth);
        if (mode != 0 && endRuleAt(depth) == 0 && tables_->modeNames)
            return OpenMode{tables_->modeNames[mode], modeEntries_[depth - 1].begin};
    }
    return std::nullopt;
}

/// A rule reports once, however deeply its mode is nested in itself.
void ScanEngine::reportEnd(ScanRuleNumber rule, std::size_t depth) {
    if (std::count(reportedEndRules_.begin(), reportedEndRules_.end(), rule) > 0) return;
    reportedEndRules_.push_back(rule);
    const char* const message = tables_->rules[rule].error;
    if (depth == 0) return report(span(input_.rest()), message);
    const ModeEntry& entry = modeEntries_[depth - 1];
    report({entry.begin, entry.end, options_.file}, message);
}

/// The open modes end first, from the innermost outwards; then the layout; then the initial mode.
BasicToken<KindNumber> ScanEngine::scanAtEnd() {
    const std::string_view nothing = input_.rest();
    while (ending_.passed <= outerModes_.size() && !ending_.gaveLast) {
        const std::size_t depth = outerModes_.size() - ending_.passed;
        if (depth == 0 && layout_)
            if (const std::optional<KindNumber> kind = layout_->beforeEnd()) return {*kind, nothing};
        ++ending_.passed;

        const ScanRuleNumber number = endRuleAt(depth);
        if (number == 0) continue;
        const ScanRule& rule = tables_->rules[number];
        if (rule.error) reportEnd(number, depth);
        if (rule.pops && depth > 0) ++ending_.popped;
        if (rule.skips) continue;
        ending_.gaveLast = depth == 0;
        return {rule.kind, nothing};
    }
    return {0, nothing};
}

} // namespace cibolo::detail
