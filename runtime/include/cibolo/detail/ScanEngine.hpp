// The part of a scanner that is the same for every specification.
#pragma once

#include "../OpenMode.hpp"
#include "../ScanOptions.hpp"
#include "InputWindow.hpp"
#include "ScanTables.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace cibolo::detail {

class DeadEnds;
class Lanes;
struct Match;

/// Finds tokens a block at a time (see Lanes) where there is enough text at hand, and otherwise one by one.
class ScanEngine {
public:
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
        TokenBatch rest = batch_;
        rest.begins += taken_;
        rest.ends += taken_;
        rest.states += taken_;
        rest.count -= taken_;
        taken_ = batch_.count;
        return rest;
    }

    void giveBack(std::size_t count);

    bool textIsStable() const { return !input_.isStream(); }
    Position position(const char* place) const { return input_.position(place); }
    std::size_t openModes() const { return outerModes_.size(); }
    std::optional<OpenMode> innermostOpenMode() const;

private:
    BasicToken<KindNumber> scanOn();
    bool startsWithMark();
    bool scanBlock();
    std::size_t scanInLanes(std::string_view block);
    bool nearDeadEnds(std::uint64_t offset) const;
    Match matchOne();
    void changeMode(const ScanRule& rule, const char* token);
    void startAfter(char lastByte);

    TokenBatch batch_;
    std::size_t taken_ = 0;
    BasicToken<KindNumber> single_; ///< the latest token, where the batch is empty
    bool repeatsSingle_ = false;

    const ScanTables* tables_;
    ScanOptions options_;
    InputWindow input_;
    std::uint64_t offset_ = 0; ///< of input_.rest()

    ScanMode mode_ = 0;
    std::vector<ScanMode> outerModes_;
    std::vector<Position> modeEntries_; ///< one for each of outerModes_, if the options ask
    ScanState start_;                   ///< for the next token

    std::unique_ptr<Lanes> lanes_;
    std::unique_ptr<DeadEnds> deadEnds_;
};

} // namespace cibolo::detail
