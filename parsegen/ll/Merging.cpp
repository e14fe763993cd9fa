// Merges nonterminals whose rules are equal, in any order, until none are. A merge can make its users equal in turn.
#include "parsegen/ll/WorkingGrammar.hpp"
#include "support/text/Unicode.hpp"

#include <algorithm>
#include <deque>
#include <tuple>

namespace cibolo::parsegen {
namespace {

class Merger {
public:
    explicit Merger(WorkingGrammar& working)
        : working_(working), users_(working.nonterminals.size()), isWaiting_(working.nonterminals.size()) {
        for (const NonterminalId id : working.nonterminals.ids()) {
            if (id == addedStart || working.nonterminals[id].dropped) continue;
            enqueue(id);
            for (const Alternative& alternative : working.nonterminals[id].alternatives)
                for (const Symbol symbol : alternative.symbols)
                    if (symbol.isNonterminal()) users_[symbol.nonterminal()].push_back(id);
        }
    }

    void run() {
        while (!waiting_.empty()) {
            const NonterminalId id = waiting_.front();
            waiting_.pop_front();
            isWaiting_[id] = false;
            if (working_.nonterminals[id].shown != id) continue;
            NonterminalId& owner = ownerOfRules_.try_emplace(rightSides(id), id).first->second;
            owner = working_.shownAs(owner).nonterminal();
            if (owner != id) merge(owner, id);
        }
    }

private:
    using RightSides = std::vector<std::vector<Symbol>>;

    void enqueue(NonterminalId id) {
        if (!isWaiting_[id]) waiting_.push_back(id);
        isWaiting_[id] = true;
    }

    RightSides rightSides(NonterminalId id) const {
        RightSides sides;
        for (const Alternative& alternative : working_.nonterminals[id].alternatives)
            sides.push_back(working_.shownAs(alternative.symbols));
        std::ranges::sort(sides);
        return sides;
    }

    /// The start symbol stays, or else the shorter name.
    void merge(NonterminalId kept, NonterminalId other) {
        const auto rank = [&](NonterminalId id) {
            return std::tuple(id != working_.written.start(), unicode::length(working_.nonterminals[id].name), id);
        };
        if (rank(other) < rank(kept)) std::swap(kept, other);
        std::vector<SpeltRule> before = working_.spellRules({kept, other});
        working_.nonterminals[other].shown = kept;
        working_.record({.kind = TransformationStep::Kind::Merge,
                         .subject = working_.nonterminals[kept].name,
                         .other = working_.nonterminals[other].name,
                         .before = std::move(before),
                         .after = working_.spellRules({kept})});
        enqueue(kept);
        for (const NonterminalId user : std::exchange(users_[other], {})) {
            enqueue(user);
            users_[kept].push_back(user);
        }
    }

    WorkingGrammar& working_;
    IndexVector<NonterminalId, std::vector<NonterminalId>> users_;
    IndexVector<NonterminalId, bool> isWaiting_;
    std::deque<NonterminalId> waiting_;
    std::map<RightSides, NonterminalId> ownerOfRules_;
};

} // namespace

void mergeEqualNonterminals(WorkingGrammar& working) {
    Merger(working).run();
}

} // namespace cibolo::parsegen
