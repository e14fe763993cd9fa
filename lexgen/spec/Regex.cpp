#include "lexgen/spec/Regex.hpp"

#include <algorithm>

namespace cibolo::lexgen {
namespace {

/// Beyond any tree that fits in memory, yet small enough to multiply by a count.
constexpr std::uint64_t hugeSize = std::uint64_t{1} << 31U;

std::uint64_t saturated(std::uint64_t size) {
    return std::min(size, hugeSize);
}

} // namespace

RegexId RegexPool::empty() {
    return nodes_.add({});
}

RegexId RegexPool::leaf(CharSet characters, std::string name) {
    const auto [entry, isNew] = leaves_.try_emplace({std::move(name), std::move(characters)});
    if (isNew) {
        const SymbolId symbol = symbols_.add({entry->first.second, entry->first.first});
        entry->second = nodes_.add({.kind = Regex::Kind::Leaf, .symbol = symbol, .nullable = false});
    }
    return entry->second;
}

RegexId RegexPool::concatenation(RegexId left, RegexId right) {
    return nodes_.add({.kind = Regex::Kind::Concatenation,
                       .left = left,
                       .right = right,
                       .nullable = nodes_[left].nullable && nodes_[right].nullable,
                       .expandedSize = saturated(nodes_[left].expandedSize + nodes_[right].expandedSize + 1)});
}

RegexId RegexPool::choice(RegexId left, RegexId right) {
    return nodes_.add({.kind = Regex::Kind::Choice,
                       .left = left,
                       .right = right,
                       .nullable = nodes_[left].nullable || nodes_[right].nullable,
                       .expandedSize = saturated(nodes_[left].expandedSize + nodes_[right].expandedSize + 1)});
}

RegexId RegexPool::star(RegexId operand) {
    return unary(Regex::Kind::Star, operand, true);
}

RegexId RegexPool::plus(RegexId operand) {
    return unary(Regex::Kind::Plus, operand, nodes_[operand].nullable);
}

RegexId RegexPool::optional(RegexId operand) {
    return unary(Regex::Kind::Optional, operand, true);
}

RegexId RegexPool::repetition(RegexId operand, Count count) {
    if (count.most == 0U) return empty();
    if (count.least == 0 && !count.most) return star(operand);
    const RegexId id = unary(Regex::Kind::Repetition, operand, count.least == 0 || nodes_[operand].nullable);
    const std::uint64_t copies = count.most.value_or(count.least);
    const std::uint64_t postfixOperators = count.most ? *count.most - count.least : 1;
    nodes_[id].count = count;
    nodes_[id].expandedSize = saturated(copies * (nodes_[operand].expandedSize + 1) - 1 + postfixOperators);
    return id;
}

RegexId RegexPool::group(RegexId operand) {
    const bool matters = nodes_[operand].kind == Regex::Kind::Choice;
    return matters ? unary(Regex::Kind::Group, operand, nodes_[operand].nullable) : operand;
}

RegexId RegexPool::capture(RegexId operand, CaptureId name) {
    const RegexId id = unary(Regex::Kind::Group, operand, nodes_[operand].nullable);
    nodes_[id].capture = name;
    return id;
}

CaptureId RegexPool::captureNamed(const std::string& name) {
    const auto [entry, isNew] = captures_.try_emplace(name, captureNames_.size());
    if (isNew) captureNames_.add(name);
    return entry->second;
}

RegexId RegexPool::unary(Regex::Kind kind, RegexId operand, bool nullable) {
    return nodes_.add({.kind = kind,
                       .left = operand,
                       .nullable = nullable,
                       .expandedSize = saturated(nodes_[operand].expandedSize + 1)});
}

} // namespace cibolo::lexgen
