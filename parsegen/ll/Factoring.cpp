// Left factoring (Aho, Lam, Sethi and Ullman, algorithm 4.21): for the longest prefix α that alternatives share,
// A -> α β1 | α β2  becomes  A -> α A',  A' -> β1 | β2,  until no two alternatives start alike.
#include "parsegen/ll/WorkingGrammar.hpp"

#include <algorithm>
#include <numeric>

namespace cibolo::parsegen {
namespace {

/// Places in a list of alternatives, ascending.
using Group = std::vector<std::size_t>;

struct LongestPrefixes {
    std::size_t length = 0;
    std::vector<Group> groups; ///< one for each prefix of that length, by first member
};

LongestPrefixes findLongestPrefixes(const std::vector<Alternative>& alternatives) {
    std::vector<std::size_t> sorted(alternatives.size());
    std::iota(sorted.begin(), sorted.end(), 0);
    std::ranges::sort(sorted,
                      [&](std::size_t a, std::size_t b) { return alternatives[a].symbols < alternatives[b].symbols; });
    LongestPrefixes longest;
    for (std::size_t index = 1; index < sorted.size(); ++index) {
        const std::vector<Symbol>& a = alternatives[sorted[index - 1]].symbols;
        const std::vector<Symbol>& b = alternatives[sorted[index]].symbols;
        const auto length =
            static_cast<std::size_t>(std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin());
        if (length == 0 || length < longest.length) continue;
        if (length > longest.length) longest = {length, {}};
        if (longest.groups.empty() || longest.groups.back().back() != sorted[index - 1])
            longest.groups.push_back({sorted[index - 1]});
        longest.groups.back().push_back(sorted[index]);
    }
    for (Group& group : longest.groups) std::ranges::sort(group);
    std::ranges::sort(longest.groups);
    return longest;
}

std::size_t completionsBefore(const Alternative& alternative, std::size_t place) {
    const auto& all = alternative.completions;
    return static_cast<std::size_t>(
        std::ranges::partition_point(all, [&](const Completion& one) { return one.place < place; }) - all.begin());
}

/// An added nonterminal works on the value before it, so no completion can be put off until after one. Alternatives
/// that are alike up to one, yet complete different rules on the way, are two derivations of the same string: the
/// first is taken.
void agreeUpToAdded(const WorkingGrammar& working, std::vector<Alternative>& members, std::size_t length) {
    std::size_t end = length;
    while (end > 0 && !working.isAdded(members[0].symbols[end - 1])) --end;
    const auto model = std::span(members[0].completions).first(completionsBefore(members[0], end));
    for (Alternative& member : std::span(members).subspan(1)) {
        std::vector<Completion>& own = member.completions;
        own.erase(own.begin(), own.begin() + static_cast<std::ptrdiff_t>(completionsBefore(member, end)));
        own.insert(own.begin(), model.begin(), model.end());
    }
}

/// Cuts the prefix from each member, and gives it. Completions that all of them have stay in it. Any other is put off
/// until the choice is made, by when each symbol that it has passed has left a value above those of its rule.
Alternative cutPrefix(std::vector<Alternative>& members, std::size_t length) {
    Alternative prefix = members[0];
    prefix.symbols.resize(length);
    prefix.completions.resize(completionsBefore(prefix, length + 1));
    for (const Alternative& member : members) {
        std::vector<Completion>& shared = prefix.completions;
        shared.erase(
            std::mismatch(shared.begin(), shared.end(), member.completions.begin(), member.completions.end()).first,
            shared.end());
    }
    for (Alternative& member : members) {
        member.symbols.erase(member.symbols.begin(), member.symbols.begin() + static_cast<std::ptrdiff_t>(length));
        std::vector<Completion>& own = member.completions;
        own.erase(own.begin(), own.begin() + static_cast<std::ptrdiff_t>(prefix.completions.size()));
        for (Completion& completion : own) {
            completion.depth += length - std::min(completion.place, length);
            completion.place -= std::min(completion.place, length);
        }
    }
    return prefix;
}

/// The group's first member becomes the factored alternative. The others are left with the start rule as their source.
void factorGroup(WorkingGrammar& working, NonterminalId subject, const Group& group, std::size_t length) {
    const NonterminalId rest = working.addPrimed(subject);
    std::vector<Alternative>& alternatives = working.nonterminals[subject].alternatives;
    std::vector<Alternative>& members = working.nonterminals[rest].alternatives;
    TransformationStep step{.kind = TransformationStep::Kind::Factor,
                            .subject = working.nonterminals[subject].name,
                            .other = working.nonterminals[rest].name};
    for (const std::size_t place : group) {
        members.push_back(std::exchange(alternatives[place], {}));
        step.before.push_back({step.subject, working.spell(members.back().symbols)});
    }
    agreeUpToAdded(working, members, length);
    Alternative& factored = alternatives[group[0]] = cutPrefix(members, length);
    step.prefix = working.spell(factored.symbols);
    factored.symbols.emplace_back(rest);

    step.after.push_back({step.subject, working.spell(factored.symbols)});
    for (const Alternative& member : members) {
        step.suffixes.push_back(working.spell(member.symbols));
        step.after.push_back({step.other, step.suffixes.back()});
    }
    working.record(std::move(step));
}

} // namespace

void factorPrefixes(WorkingGrammar& working) {
    // The prefix is the longest, so what follows it needs no factoring.
    for (const NonterminalId subject : working.nonterminals.ids()) {
        for (;;) {
            const LongestPrefixes longest = findLongestPrefixes(working.nonterminals[subject].alternatives);
            if (longest.length == 0) break;
            for (const Group& group : longest.groups) factorGroup(working, subject, group, longest.length);
            std::erase_if(working.nonterminals[subject].alternatives,
                          [](const Alternative& alternative) { return alternative.source == startRule; });
        }
    }
}

} // namespace cibolo::parsegen
