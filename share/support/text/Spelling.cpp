#include "support/text/Spelling.hpp"

#include "support/text/Unicode.hpp"

#include <algorithm>
#include <numeric>

namespace cibolo {
namespace {

constexpr std::size_t longestNameCompared = 100;

/// Optimal string alignment: insertions, deletions, substitutions and swaps of neighbours each cost one.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> twoAbove(b.size() + 1);
    std::vector<std::size_t> above(b.size() + 1);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (std::size_t i = 1; i <= a.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0U : 1U)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

std::optional<std::string> closestName(std::string_view name, const std::vector<std::string>& candidates) {
    if (name.size() > longestNameCompared) return std::nullopt;
    const std::string folded = unicode::toLower(name);
    std::optional<std::string> best;
    std::size_t bound = (name.size() + 1) / 3 + 1; // a candidate must come nearer than this
    for (const std::string& candidate : candidates) {
        const std::size_t gap = std::max(candidate.size(), name.size()) - std::min(candidate.size(), name.size());
        if (candidate == name || gap >= bound) continue;
        const std::size_t distance = editDistance(folded, unicode::toLower(candidate));
        if (distance < bound) {
            bound = distance;
            best = candidate;
        }
    }
    return best;
}

std::string didYouMean(std::string_view name, const std::vector<std::string>& candidates) {
    const auto closest = closestName(name, candidates);
    return closest ? "did you mean '" + *closest + "'?" : "";
}

} // namespace cibolo
