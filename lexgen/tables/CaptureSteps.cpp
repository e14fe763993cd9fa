#include "lexgen/tables/CaptureSteps.hpp"

namespace cibolo::lexgen {
namespace {

using detail::StepNumber;
using StepKind = detail::CaptureStep::Kind;

/// The steps that each adds to those of its operand.
constexpr std::uint32_t starSteps = 4;
constexpr std::uint32_t plusSteps = starSteps + 1;

} // namespace

std::uint32_t CaptureSteps::lengthOf(const Regex& regex) const {
    if (regex.kind == Regex::Kind::Empty) return 0;
    if (regex.kind == Regex::Kind::Leaf) return 1;
    const std::uint32_t left = lengths_[regex.left];
    const auto [least, most] = regex.count;
    switch (regex.kind) {
    case Regex::Kind::Concatenation: return left + lengths_[regex.right];
    case Regex::Kind::Choice: return left + lengths_[regex.right] + 2;
    case Regex::Kind::Star: return left + starSteps;
    case Regex::Kind::Plus: return left + plusSteps;
    case Regex::Kind::Optional: return left + 1;
    case Regex::Kind::Repetition: return least * left + (most ? (*most - least) * (left + 1) : plusSteps);
    default: return regex.capture ? left + 2 : left;
    }
}

detail::CaptureStep CaptureSteps::stepToRead(SymbolId symbol, const RegexPool& regexes) {
    const auto [known, isNew] = reads_.try_emplace(symbol);
    if (!isNew) return known->second;
    const auto first = static_cast<std::uint32_t>(bounds.size());
    for (const CharRange& range : regexes.symbols()[symbol].characters.ranges())
        bounds.insert(bounds.end(), {range.first, range.last + 1});
    known->second = {StepKind::Read, first, static_cast<std::uint32_t>(bounds.size())};
    return known->second;
}

StepNumber CaptureSteps::place(RegexId regex, StepNumber at) {
    pending_.push_back({regex, at});
    return at + lengths_[regex];
}

StepNumber CaptureSteps::placeStar(RegexId regex, StepNumber at) {
    const StepNumber end = place(regex, at + 2);
    steps[at] = {StepKind::Fork, end + 2};
    steps[at + 1] = {StepKind::BeginRound};
    steps[end] = {StepKind::EndRound};
    steps[end + 1] = {StepKind::Jump, at};
    return end + 2;
}

/// A star that is entered past its fork. No round is empty, so one that could be must be optional instead.
StepNumber CaptureSteps::placePlus(RegexId regex, bool isNullable, StepNumber at) {
    steps[at] = {StepKind::Jump, isNullable ? at + 1 : at + 2};
    return placeStar(regex, at + 1);
}

void CaptureSteps::write(const Placed& placed, const RegexPool& regexes) {
    const Regex& regex = regexes[placed.regex];
    StepNumber at = placed.at;
    const StepNumber end = at + lengths_[placed.regex];
    switch (regex.kind) {
    case Regex::Kind::Empty: break;
    case Regex::Kind::Leaf: steps[at] = stepToRead(regex.symbol, regexes); break;
    case Regex::Kind::Concatenation: place(regex.right, place(regex.left, at)); break;
    case Regex::Kind::Choice: {
        const StepNumber jump = place(regex.left, at + 1);
        steps[at] = {StepKind::Fork, jump + 1};
        steps[jump] = {StepKind::Jump, end};
        place(regex.right, jump + 1);
        break;
    }
    case Regex::Kind::Star: placeStar(regex.left, at); break;
    case Regex::Kind::Plus: placePlus(regex.left, regex.nullable, at); break;
    case Regex::Kind::Optional:
        steps[at] = {StepKind::Fork, end};
        place(regex.left, at + 1);
        break;
    case Regex::Kind::Repetition: // x{2,} is x x+, and x{1,3} is x (x x?)?
        for (std::uint32_t copy = 1; copy <= regex.count.least; ++copy) {
            const bool repeats = copy == regex.count.least && !regex.count.most;
            at = repeats ? placePlus(regex.left, regex.nullable, at) : place(regex.left, at);
        }
        while (at < end) {
            steps[at] = {StepKind::Fork, end};
            at = place(regex.left, at + 1);
        }
        break;
    case Regex::Kind::Group:
        place(regex.left, regex.capture ? at + 1 : at);
        if (!regex.capture) break;
        steps[at] = {StepKind::Open, regex.capture->value()};
        steps[end - 1] = {StepKind::Close, regex.capture->value()};
    }
}

StepNumber CaptureSteps::add(RegexId pattern, const RegexPool& regexes) {
    while (lengths_.size() <= pattern.value()) lengths_.add(lengthOf(regexes[RegexId{lengths_.size()}]));
    const auto start = static_cast<StepNumber>(steps.size());
    steps.resize(place(pattern, start));
    steps.push_back({StepKind::Accept});
    while (!pending_.empty()) {
        const Placed placed = pending_.back();
        pending_.pop_back();
        write(placed, regexes);
    }
    return start;
}

} // namespace cibolo::lexgen
