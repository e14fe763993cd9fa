#pragma once

#include <cstddef>
#include <iosfwd>

namespace cibolo::detail {

/// Reads a file in large pieces, and a terminal or a pipe with no more waiting than for one byte.
class StreamReader {
public:
    explicit StreamReader(std::istream& stream) : stream_(&stream) {}

    /// Gives the number of bytes read: none only at the end of input, or once failed().
    std::size_t read(char* into, std::size_t room);

    bool failed() const { return status_ == Status::Failed; }
    /// Whether the last read stopped only for want of room, and the next would not wait.
    bool isReady() const { return ready_; }

private:
    enum class Status { Unread, File, Arriving, Ended, Failed };

    Status firstLook() const;
    void readArriving(char* into, std::size_t room, std::size_t& count);

    std::istream* stream_;
    Status status_ = Status::Unread;
    bool ready_ = false;
};

} // namespace cibolo::detail
