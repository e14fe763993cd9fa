// CPCT+ (Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers").
//
// A configuration is a stack and a place in the input. Inserting or deleting a token costs 1 and keeping one costs 0.
// Configurations are visited in order of cost, each only once, until some have kept three tokens in a row or have
// accepted. Of those, the one that then parses furthest wins, and after that the one that deletes least. Work is
// counted rather than timed, so that the same input always gets the same repair.
#include "Repair.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace cibolo::detail {
namespace {

constexpr std::uint8_t keptForSuccess = 3;
constexpr std::size_t rankingHorizon = 250;
constexpr std::size_t workPerError = 4'000'000;
/// A configuration takes memory, and about as long to make as this many moves.
constexpr std::size_t workPerConfiguration = 16;
constexpr std::size_t mostPopsWhenSkipping = 32;

using Answer = Recogniser::Answer;

class RepairSearch {
public:
    RepairSearch(Recogniser& recogniser, TokenQueue& queue, std::size_t allowance)
        : recogniser_(recogniser), tables_(recogniser.tables()), queue_(queue), allowance_(allowance),
          workBefore_(recogniser.work()) {}

    std::optional<std::vector<RepairStep>> from(StackId stack) {
        add({stack});
        for (std::size_t level = 0; level < reached_.size() && !isSpent();) {
            for (std::size_t index = level; index < reached_.size() && !isSpent(); ++index) tryFreeStep(index);
            if (!successes_.empty()) return stepsTo(furthestSuccess());
            for (const std::size_t nextLevel = reached_.size(); level < nextLevel && !isSpent(); ++level)
                tryEdits(level);
        }
        return std::nullopt;
    }

    std::size_t work() const { return recogniser_.work() - workBefore_ + reached_.size() * workPerConfiguration; }

private:
    struct Configuration {
        StackId stack = 0;
        std::uint32_t used = 0; ///< tokens kept or deleted
        std::uint8_t kept = 0;  ///< since the last edit
        /// A deletion and then an insertion come to the same as the two the other way round, so only one is tried.
        bool mayInsert = true;
        std::size_t parent = 0;
        RepairStep step{};
    };

    bool isSpent() const { return work() >= allowance_; }

    void add(const Configuration& configuration) {
        const std::uint64_t key = std::uint64_t{configuration.stack} << 32U | configuration.used << 3U |
                                  configuration.kept * 2U | (configuration.mayInsert ? 1U : 0U);
        if (seen_.insert(key).second) reached_.push_back(configuration);
    }

    /// Names the working stack, giving equal stacks the same name.
    StackId sharedStack() {
        StackId stack = recogniser_.underNewEntries();
        for (const std::uint32_t entry : recogniser_.newEntries()) {
            const auto [known, isNew] = stacks_.try_emplace(std::uint64_t{stack} << 32U | entry);
            if (isNew) known->second = recogniser_.push(stack, entry);
            stack = known->second;
        }
        return stack;
    }

    /// Keeps the next token; or deletes one that the grammar does not have, as every repair must.
    void tryFreeStep(std::size_t index) {
        const Configuration at = reached_[index];
        if (at.kept == keptForSuccess) return successes_.push_back(index);
        const TerminalNumber terminal = queue_.peek(at.used).terminal;
        if (terminal == tables_.unknownTerminal())
            return add({at.stack, at.used + 1, 0, at.mayInsert, index, {Edit::Kind::Delete, terminal}});
        const Answer answer = recogniser_.feed(at.stack, terminal);
        if (answer == Answer::Accepted) successes_.push_back(index);
        if (answer != Answer::Taken) return;
        add({sharedStack(),
             at.used + 1,
             static_cast<std::uint8_t>(at.kept + 1),
             true,
             index,
             {Edit::Kind::Keep, terminal}});
    }

    void tryEdits(std::size_t index) {
        const Configuration at = reached_[index];
        const TerminalNumber next = queue_.peek(at.used).terminal;
        if (next == tables_.unknownTerminal()) return;
        for (TerminalNumber terminal = 1; at.mayInsert && terminal < tables_.terminalCount; ++terminal)
            if (terminal != tables_.errorTerminal && recogniser_.takes(at.stack, terminal))
                add({sharedStack(), at.used, 0, true, index, {Edit::Kind::Insert, terminal}});
        if (next != 0) add({at.stack, at.used + 1, 0, false, index, {Edit::Kind::Delete, next}});
    }

    std::size_t distanceParsed(const Configuration& from) {
        recogniser_.open(from.stack);
        for (std::size_t used = from.used; used < rankingHorizon; ++used) {
            const TerminalNumber terminal = queue_.peek(used).terminal;
            if (terminal == tables_.unknownTerminal()) continue;
            const Answer answer = recogniser_.feed(terminal);
            if (answer != Answer::Taken) return answer == Answer::Rejected ? used : rankingHorizon;
        }
        return rankingHorizon;
    }

    std::size_t deletionsTo(std::size_t index) const {
        std::size_t count = 0;
        for (; index != 0; index = reached_[index].parent)
            count += reached_[index].step.kind == Edit::Kind::Delete ? 1U : 0U;
        return count;
    }

    std::size_t furthestSuccess() {
        std::stable_sort(successes_.begin(), successes_.end(),
                         [&](std::size_t a, std::size_t b) { return deletionsTo(a) < deletionsTo(b); });
        std::size_t best = successes_.front();
        std::size_t furthest = 0;
        for (const std::size_t index : successes_) {
            if (furthest == rankingHorizon || successes_.size() == 1 || isSpent()) break;
            if (const std::size_t distance = distanceParsed(reached_[index]); distance > furthest) {
                best = index;
                furthest = distance;
            }
        }
        return best;
    }

    std::vector<RepairStep> stepsTo(std::size_t index) const {
        std::vector<RepairStep> steps;
        for (; index != 0; index = reached_[index].parent)
            if (!steps.empty() || reached_[index].step.kind != Edit::Kind::Keep) steps.push_back(reached_[index].step);
        std::reverse(steps.begin(), steps.end());
        return steps;
    }

    Recogniser& recogniser_;
    const ParseTables& tables_;
    TokenQueue& queue_;
    std::size_t allowance_;
    std::size_t workBefore_;
    std::vector<Configuration> reached_; ///< in order of cost
    std::vector<std::size_t> successes_;
    std::unordered_set<std::uint64_t> seen_;
    std::unordered_map<std::uint64_t, StackId> stacks_;
};

bool takesSeveral(Recogniser& recogniser, StackId stack, TokenQueue& queue) {
    recogniser.open(stack);
    Answer answer = Answer::Taken;
    for (std::size_t ahead = 0; ahead < keptForSuccess && answer == Answer::Taken; ++ahead)
        answer = recogniser.feed(queue.peek(ahead).terminal);
    return answer != Answer::Rejected;
}

} // namespace

std::optional<std::vector<RepairStep>> findRepair(Recogniser& recogniser, StackId stack, TokenQueue& queue,
                                                  std::size_t& budget) {
    const StackId newest = recogniser.newestStack();
    RepairSearch search(recogniser, queue, std::min(budget, workPerError));
    std::optional<std::vector<RepairStep>> steps = search.from(stack);
    budget -= std::min(budget, search.work());
    recogniser.forgetStacksAfter(newest);
    return steps && !steps->empty() ? steps : std::nullopt;
}

std::optional<StackId> skipInput(Recogniser& recogniser, StackId stack, TokenQueue& queue) {
    // On a deep stack one try can take as many moves as the stack has entries, so tries are paid for by skipped tokens.
    constexpr std::size_t workPerToken = 1000;
    for (std::size_t workLimit = recogniser.work() + workPerError;; workLimit += workPerToken) {
        StackId lower = stack;
        for (std::size_t pops = 0; pops <= mostPopsWhenSkipping && lower != Recogniser::emptyStack; ++pops) {
            if (recogniser.work() > workLimit) break;
            if (takesSeveral(recogniser, lower, queue)) return lower;
            lower = recogniser.pop(lower);
        }
        if (queue.peek().terminal == 0) return std::nullopt;
        queue.drop();
    }
}

} // namespace cibolo::detail
