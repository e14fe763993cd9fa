// What a specification means, worked out from its expressions with no automaton.
#pragma once

#include "Fixture.hpp"
#include "support/text/Unicode.hpp"

#include <algorithm>
#include <set>

namespace cibolo::testing {

class SlowScanner {
public:
    SlowScanner(const lexgen::Spec& spec, const std::string& text) : spec_(spec), text_(text) {
        for (std::size_t offset = 0; offset < text.size(); offsets_.push_back(offset)) {
            const unicode::Character character = unicode::decode(text, offset);
            characters_.push_back(character.valid ? character.code : lexgen::invalidCharacter);
            offset += character.length;
        }
    }

    /// Skipped tokens too.
    std::vector<Found> tokens() const {
        std::vector<Found> found;
        std::vector<lexgen::ModeId> modes;
        for (std::size_t at = 0; at < characters_.size();) {
            const Choice choice = choose(at, modes.empty() ? lexgen::initialMode : modes.back());
            const std::size_t kind = choice.rule ? choice.rule->token.value() : spec_.tokens.size();
            found.push_back(
                {static_cast<KindNumber>(kind + 1), text_.substr(offsets_[at], offsets_[choice.cut] - offsets_[at])});
            if (choice.rule && choice.rule->pop && !modes.empty()) modes.pop_back();
            if (choice.rule && choice.rule->push) modes.push_back(*choice.rule->push);
            at = choice.cut;
        }
        return found;
    }

private:
    using Places = std::set<std::size_t>;

    struct Choice {
        const lexgen::Rule* rule;
        std::size_t cut;
        std::size_t end;
    };

    Choice choose(std::size_t at, lexgen::ModeId mode) const {
        Choice best{nullptr, at + 1, at};
        for (const lexgen::Rule& rule : spec_.rules) {
            if (std::count(rule.modes.begin(), rule.modes.end(), mode) == 0) continue;
            if (rule.atLineStart && at > 0 && characters_[at - 1] != '\n') continue;
            for (const std::size_t cut : after(rule.pattern, {at}))
                for (const std::size_t end : rule.context ? after(rule.context->pattern, {cut}) : Places{cut})
                    if (cut > at && (end > best.end || (end == best.end && best.rule == &rule)))
                        best = {&rule, cut, end};
        }
        return best;
    }

    Places closure(lexgen::RegexId id, Places reached) const {
        for (Places latest = reached; !latest.empty();) {
            latest = after(id, latest);
            std::erase_if(latest, [&](std::size_t place) { return !reached.insert(place).second; });
        }
        return reached;
    }

    /// Where a match of the expression that begins at one of `from` can end.
    Places after(lexgen::RegexId id, Places from) const {
        using Kind = lexgen::Regex::Kind;
        const lexgen::Regex& regex = spec_.regexes[id];
        Places ends;
        switch (regex.kind) {
        case Kind::Leaf:
            for (const std::size_t at : from)
                if (at < characters_.size() &&
                    spec_.regexes.symbols()[regex.symbol].characters.contains(characters_[at]))
                    ends.insert(at + 1);
            return ends;
        case Kind::Concatenation: return after(regex.right, after(regex.left, from));
        case Kind::Choice:
            ends = after(regex.left, from);
            ends.merge(after(regex.right, from));
            return ends;
        case Kind::Star: return closure(regex.left, from);
        case Kind::Plus: return closure(regex.left, after(regex.left, from));
        case Kind::Optional: from.merge(after(regex.left, from)); return from;
        case Kind::Group: return after(regex.left, from);
        default: throw std::logic_error("the random specifications have no such operator");
        }
    }

    const lexgen::Spec& spec_;
    std::string text_;
    std::u32string characters_;
    std::vector<std::size_t> offsets_{0};
};

} // namespace cibolo::testing
