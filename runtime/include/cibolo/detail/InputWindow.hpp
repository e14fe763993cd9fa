#pragma once

#include "PositionIndex.hpp"
#include "PositionMapper.hpp"
#include "StreamReader.hpp"

#include <memory>
#include <optional>
#include <string_view>

namespace cibolo::detail {

/// The input that is at hand: all of a string, or a part of a stream that slides and grows to hold a whole token.
class InputWindow {
public:
    /// In bytes. It bounds what a stream keeps for hold().
    static constexpr std::size_t mostHeld = std::size_t{32} << 10U;

    InputWindow(std::string_view text, bool byteMode, ScanMethod method)
        : origin_(text.data()), cursor_(origin_), end_(origin_ + text.size()), positions_(byteMode),
          mapper_(origin_, byteMode, method) {}
    InputWindow(std::istream& stream, bool byteMode, ScanMethod method)
        : reader_(stream), positions_(byteMode), mapper_(nullptr, byteMode, method) {}

    bool isStream() const { return reader_.has_value(); }

    /// The text that is not yet scanned. Reading moves it, and drops what is before it and is not held.
    std::string_view rest() const { return {cursor_, static_cast<std::size_t>(end_ - cursor_)}; }
    void consume(std::size_t length) { cursor_ += length; }
    /// Consumes a byte-order mark at the start of the input.
    void consumeMark();

    /// Keeps the scanned text from `place` on, until more than mostHeld bytes of it have been consumed.
    void hold(const char* place) { held_ = place; }
    /// Where that text now is, if it begins within mostHeld bytes before `place`; or else null.
    const char* heldBefore(const char* place) const;
    /// Has rest() begin again at a place that is still at hand.
    void rewind(const char* place) { cursor_ = place; }

    /// Waits for at least one more byte; false at the end of input. Throws ScanError.
    bool readMore() { return reader_ && readOrThrow(); }
    /// Reads more if that is known to take no waiting.
    void topUp() {
        if (reader_ && reader_->isReady()) readFromStream();
    }

    Position position(const char* place) const;
    /// The same, but it leaves the map where it is.
    Position countedPosition(const char* place) const;
    /// It answers for most places, if they are asked about in order.
    const PositionMap& positionMap() const { return mapper_.map(); }

private:
    bool readOrThrow();
    bool readFromStream();
    void makeRoom();

    const char* origin_ = nullptr; ///< where `positions_` counts from
    const char* held_ = nullptr;
    const char* cursor_ = nullptr;
    const char* end_ = nullptr;
    std::optional<StreamReader> reader_;
    std::unique_ptr<char[]> buffer_;
    std::size_t capacity_ = 0;
    mutable PositionIndex positions_;
    mutable PositionMapper mapper_;
};

} // namespace cibolo::detail
