// The part of a scanner that is the same for every specification.
#pragma once

#include "../OpenMode.hpp"
#include "../ScanOptions.hpp"
#include "../Token.hpp"
#include "InputWindow.hpp"
#include "ScanTables.hpp"

#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace cibolo::detail {

class DeadEnds;
class Lanes;
class Layout;

/// Finds tokens a block at a time (see Lanes) where there is enough text at hand, and otherwise one by one.
class ScanEngine {
public:
    /// Later errors are lost until these are taken, so that a program that never asks does not fill the memory.
    static constexpr std::size_t mostErrorsKept = 10'000;

    ScanEngine(const ScanTables& tables, std::string_view text, const ScanOptions& options);
    ScanEngine(const ScanTables& tables, std::istream& stream, const ScanOptions& options);
    ScanEngine(ScanEngine&&) noexcept;
    ScanEngine& operator=(ScanEngine&&) noexcept;
    ~ScanEngine();

    BasicToken<KindNumber> next() {
        if (taken_ == batch_.count) return scanOn();
        const std::size_t index = taken_++;
        return {batch_.kind(index), batch_.text(index)};
    }

    TokenBatch takeBatch() {
        if (taken_ == batch_.count) return {};
        TokenBatch rest = batch_;
        rest.begins += taken_;
        rest.ends += taken_;
        rest.states += taken_;
        rest.count -= taken_;
        taken_ = batch_.count;
        return rest;
    }

    void giveBack(std::size_t count);
    void resetMode();
    bool hasErrors() const { return !errors_.empty(); }
    std::vector<LexicalError> takeErrors() { return std::exchange(errors_, {}); }

    /// The rule that matched the latest token, if that came alone; 0 if none did.
    ScanRuleNumber latestRule() const { return singleRule_; }
    /// For a filter: the whole batch that the latest token began, or none if it came alone. From its `base` on, what
    /// lies between its tokens is to be copied.
    TokenBatch takePassage() {
        taken_ = batch_.count;
        return batch_;
    }
    /// At the end of input, the `end` rules that were run, in order.
    std::vector<ScanRuleNumber> endRules() const;

    bool textIsStable() const { return !input_.isStream(); }
    Position position(const char* place) const { return input_.position(place); }
    const PositionMap& positionMap() const { return input_.positionMap(); }
    SourceSpan span(std::string_view text) const;
    const FileName& file() const { return options_.file; }
    std::size_t openModes() const { return outerModes_.size() - ending_.popped; }
    std::optional<OpenMode> innermostOpenMode() const;

private:
    /// The token that pushed a mode.
    struct ModeEntry {
        Position begin;
        Position end;
    };

    /// How far the `end` rules have come.
    struct Ending {
        std::size_t passed = 0; ///< modes, from the innermost
        std::size_t popped = 0; ///< those of them whose rule pops
        bool gaveLast = false;  ///< whether the initial mode's rule has given its token
    };

    BasicToken<KindNumber> scanOn();
    BasicToken<KindNumber> scanWithLayout();
    BasicToken<KindNumber> scanAtEnd();
    void take(const ScanRule& rule, std::string_view text);
    bool startsWithMark();
    bool scanBlock();
    std::size_t scanInLanes(std::string_view block);
    bool nearDeadEnds(std::uint64_t offset) const;
    Match matchOne();
    void changeMode(const ScanRule& rule, std::string_view token);
    bool keepsEntries() const { return options_.locatesModes || tables_->endRuleOf; }
    void popMode();
    void followFoldedModes(std::size_t firstToken);
    void pushMode(ScanMode mode, std::string_view token);
    void startAfter(char lastByte);
    /// The end of the last token that was given. It must be from the latest scanOn(), if there has been one.
    const char* endOfGiven() const {
        return batch_.count > 0 ? batch_.base + batch_.ends[taken_ - 1] : input_.rest().data();
    }
    const char* undoScan();
    ScanMode modeAt(std::size_t depth) const;
    ScanRuleNumber endRuleAt(std::size_t depth) const;
    void report(const SourceSpan& place, const char* message);
    void reportToken(const ScanRule& rule, std::string_view text);
    void reportEnd(ScanRuleNumber rule, std::size_t depth);

    TokenBatch batch_;
    std::size_t taken_ = 0;
    BasicToken<KindNumber> single_; ///< the latest token, where the batch is empty
    ScanRuleNumber singleRule_ = 0;
    bool repeatsSingle_ = false;

    const ScanTables* tables_;
    ScanOptions options_;
    InputWindow input_;
    std::uint64_t offset_ = 0; ///< of input_.rest()

    ScanMode mode_ = 0;
    std::vector<ScanMode> outerModes_;
    std::vector<ModeEntry> modeEntries_; ///< one for each of outerModes_, if keepsEntries()
    ScanState start_;                    ///< for the next token
    Ending ending_;

    std::vector<LexicalError> errors_;
    /// What has been reported, so that it is not reported again after resetMode().
    std::uint64_t reportedUpTo_ = 0;
    std::vector<ScanRuleNumber> reportedEndRules_;

    std::unique_ptr<Layout> layout_;
    std::optional<Match> waiting_; ///< found, but behind a token of the layout

    std::unique_ptr<Lanes> lanes_;
    /// An error wastes the rest of a block, so after one the blocks start small, and double.
    std::size_t mostInBlock_ = SIZE_MAX;
    std::unique_ptr<DeadEnds> deadEnds_;
};

} // namespace cibolo::detail
