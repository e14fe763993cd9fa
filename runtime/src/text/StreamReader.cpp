#include "cibolo/detail/StreamReader.hpp"

#include <algorithm>
#include <cstdio>
#include <iostream>

namespace cibolo::detail {

/// Only a file has an end that lies ahead.
StreamReader::Status StreamReader::firstLook() const {
    if (stream_->bad() || (stream_->fail() && !stream_->eof())) return Status::Failed;
    if (stream_->eof()) return Status::Ended;
    std::streambuf& buffer = *stream_->rdbuf();
    try {
        const std::streamoff here = buffer.pubseekoff(0, std::ios::cur, std::ios::in);
        if (here < 0) return Status::Arriving;
        const std::streamoff end = buffer.pubseekoff(0, std::ios::end, std::ios::in);
        if (end < 0) return Status::Arriving;
        if (buffer.pubseekoff(here, std::ios::beg, std::ios::in) != std::streampos(here)) return Status::Failed;
        return end > here ? Status::File : Status::Arriving;
    } catch (const std::exception&) { // how some filtering streams say that they cannot seek
        return Status::Arriving;
    }
}

/// Adds to `count` as it goes, so that what came before an exception is kept.
void StreamReader::readArriving(char* into, std::size_t room, std::size_t& count) {
    std::streambuf& buffer = *stream_->rdbuf();
    if (buffer.in_avail() <= 0) {
        if (stream_->tie()) stream_->tie()->flush();
        const int byte = buffer.sbumpc();
        if (byte == std::char_traits<char>::eof()) return;
        into[count++] = static_cast<char>(byte);
    }
    while (count < room) {
        const std::streamsize wanted = std::min(buffer.in_avail(), static_cast<std::streamsize>(room - count));
        const std::streamsize got = wanted > 0 ? buffer.sgetn(into + count, wanted) : 0;
        if (got == 0) return;
        count += static_cast<std::size_t>(got);
    }
    ready_ = buffer.in_avail() > 0;
}

std::size_t StreamReader::read(char* into, std::size_t room) {
    if (status_ == Status::Unread) status_ = firstLook();
    ready_ = false;
    std::size_t count = 0;
    try {
        if (status_ == Status::File) {
            count = static_cast<std::size_t>(stream_->rdbuf()->sgetn(into, static_cast<std::streamsize>(room)));
            ready_ = count == room;
        } else if (status_ == Status::Arriving) {
            readArriving(into, room, count);
        }
    } catch (const std::exception&) {
        status_ = Status::Failed;
    }
    // While std::cin is synchronised with stdio, it passes a read error off as the end of input.
    if (count == 0 && !failed()) status_ = stream_ == &std::cin && std::ferror(stdin) ? Status::Failed : Status::Ended;
    return count;
}

} // namespace cibolo::detail
