#include "cibolo/detail/InputWindow.hpp"

#include "cibolo/ScanError.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>
#include <cstring>

namespace cibolo::detail {

void InputWindow::consumeMark() {
    consume(utf8::byteOrderMark.size());
    origin_ = held_ = cursor_;
    positions_.forgetInvisible(utf8::byteOrderMark.size());
    mapper_.restart(origin_, positions_.origin());
}

const char* InputWindow::heldBefore(const char* place) const {
    return held_ && static_cast<std::size_t>(place - held_) <= mostHeld ? held_ : nullptr;
}

/// The buffer doubles whenever it would stay over half full, so that each byte is moved a bounded number of times.
void InputWindow::makeRoom() {
    constexpr std::size_t leastCapacity = std::size_t{128} << 10U;
    const bool holds = !origin_ || heldBefore(cursor_);
    const char* const first = holds ? held_ : cursor_;
    const std::ptrdiff_t scanned = cursor_ - first;
    positions_.forget({origin_, static_cast<std::size_t>(first - origin_)});
    origin_ = first;
    const std::string_view kept(first, static_cast<std::size_t>(end_ - first));
    if (2 * kept.size() >= capacity_) {
        const std::size_t capacity = std::max(leastCapacity, 2 * capacity_);
        std::unique_ptr<char[]> larger(new char[capacity]);
        std::copy(kept.begin(), kept.end(), larger.get());
        buffer_ = std::move(larger);
        capacity_ = capacity;
    } else {
        std::memmove(buffer_.get(), kept.data(), kept.size());
    }
    origin_ = buffer_.get();
    held_ = holds ? origin_ : nullptr;
    cursor_ = origin_ + scanned;
    end_ = origin_ + kept.size();
    mapper_.restart(origin_, positions_.origin());
}

bool InputWindow::readFromStream() {
    if (end_ == buffer_.get() + capacity_) makeRoom();
    const auto used = static_cast<std::size_t>(end_ - buffer_.get());
    const std::size_t count = reader_->read(buffer_.get() + used, capacity_ - used);
    end_ += count;
    return count != 0;
}

bool InputWindow::readOrThrow() {
    if (readFromStream()) return true;
    if (reader_->failed()) throw ScanError(ScanError::Reason::ReadFailed, position(cursor_));
    return false;
}

Position InputWindow::position(const char* place) const {
    if (place < origin_) return {}; // the byte-order mark
    if (place >= mapper_.map().begin) return mapper_.at(std::min(place, end_), end_);
    return countedPosition(place);
}

Position InputWindow::countedPosition(const char* place) const {
    const std::string_view text(origin_, static_cast<std::size_t>(end_ - origin_));
    return positions_.at(text, static_cast<std::size_t>(place - origin_));
}

} // namespace cibolo::detail
