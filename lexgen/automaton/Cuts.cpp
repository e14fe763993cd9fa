#include "lexgen/automaton/Cuts.hpp"

#include "support/text/Unicode.hpp"

namespace cibolo::lexgen {
namespace {

/// The length in bytes of every match, or none if they differ.
using FixedLength = std::optional<std::size_t>;

FixedLength encodedLength(const CharSet& set, Alphabet alphabet) {
    if (alphabet == Alphabet::Bytes || set.empty()) return 1;
    const auto lengthOf = [](char32_t code) -> std::size_t {
        return code == invalidCharacter ? 1 : unicode::encode(code).size();
    };
    const std::size_t length = lengthOf(set.ranges().front().first);
    for (const auto& [first, last] : set.ranges()) {
        const bool reachesInvalid = first < last && last == invalidCharacter;
        if (lengthOf(first) != length || lengthOf(last) != length || reachesInvalid) return std::nullopt;
    }
    return length;
}

FixedLength lengthOf(const Regex& regex, const IndexVector<RegexId, FixedLength>& known, const Spec& spec) {
    if (regex.kind == Regex::Kind::Empty) return 0;
    if (regex.kind == Regex::Kind::Leaf)
        return encodedLength(spec.regexes.symbols()[regex.symbol].characters, spec.alphabet);
    const FixedLength left = known[regex.left];
    if (!left) return std::nullopt;
    switch (regex.kind) {
    case Regex::Kind::Concatenation:
        return known[regex.right] ? FixedLength(*left + *known[regex.right]) : std::nullopt;
    case Regex::Kind::Choice: return left == known[regex.right] ? left : std::nullopt;
    case Regex::Kind::Repetition:
        return regex.count.most == regex.count.least ? FixedLength(*left * regex.count.least) : std::nullopt;
    case Regex::Kind::Group: return left;
    default: return std::nullopt;
    }
}

} // namespace

IndexVector<RuleId, Cut> chooseCuts(const Spec& spec) {
    IndexVector<RegexId, FixedLength> lengths;
    for (const RegexId id : spec.regexes.ids()) lengths.add(lengthOf(spec.regexes[id], lengths, spec));

    IndexVector<RuleId, Cut> cuts;
    for (const Rule& rule : spec.rules) {
        if (!rule.context)
            cuts.add({Cut::Kind::None});
        else if (const FixedLength lexeme = lengths[rule.pattern])
            cuts.add({Cut::Kind::FixedLexeme, *lexeme});
        else if (const FixedLength context = lengths[rule.context->pattern])
            cuts.add({Cut::Kind::FixedContext, *context});
        else
            cuts.add({Cut::Kind::Search});
    }
    return cuts;
}

} // namespace cibolo::lexgen
