// The part of the engine that a program's own files compile: handing out tokens that are already scanned.
#pragma once

#include "../Token.hpp"

namespace cibolo::detail {

/// The base of ScanEngine. It has no container, since each one makes every file that includes it slower to compile.
class ScanFront {
public:
    BasicToken<KindNumber> next() {
        if (taken_ == batch_.count) return nextAfterBatch();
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

private:
    friend class ScanEngine;

    ScanFront() = default;
    BasicToken<KindNumber> nextAfterBatch();

    TokenBatch batch_;
    std::size_t taken_ = 0;
};

} // namespace cibolo::detail
