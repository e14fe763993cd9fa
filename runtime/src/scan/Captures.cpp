#include "cibolo/detail/Captures.hpp"

#include "cibolo/detail/Utf8.hpp"

#include <algorithm>

namespace cibolo::detail {

/// Two paths at one step have the same future, provided that both or neither may end their round.
bool CaptureFinder::isFirstToArrive(const Path& path) {
    const std::size_t place = 2 * std::size_t{path.step} + (path.hasRead ? 1 : 0);
    if (place >= arrivals_.size()) arrivals_.resize(place + 1);
    if (arrivals_[place] == turn_) return false;
    arrivals_[place] = turn_;
    return true;
}

/// Adds the paths that a path leads to without reading. Depth-first is the order of preference.
void CaptureFinder::follow(const Path& from, CaptureNumber capture, std::size_t offset) {
    using Kind = CaptureStep::Kind;
    for (pending_.push_back(from); !pending_.empty();) {
        Path path = pending_.back();
        pending_.pop_back();
        if (!isFirstToArrive(path)) continue;
        const CaptureStep& step = tables_.steps[path.step];
        StepNumber next = path.step + 1;
        switch (step.kind) {
        case Kind::Read:
        case Kind::Accept: paths_.push_back(path); continue;
        case Kind::Fork:
            path.step = step.first;
            pending_.push_back(path);
            break;
        case Kind::Jump: next = step.first; break;
        case Kind::Open:
            if (step.first != capture) break;
            if (path.nesting == 0) path.begin = offset;
            ++path.nesting;
            break;
        case Kind::Close:
            if (step.first != capture) break;
            path.end = offset;
            --path.nesting;
            break;
        case Kind::BeginRound: path.hasRead = false; break;
        case Kind::EndRound:
            if (!path.hasRead) continue;
            break;
        }
        path.step = next;
        pending_.push_back(path);
    }
}

/// A member of a set has an odd number of bounds at or below it.
bool CaptureFinder::reads(const CaptureStep& step, char32_t code) const {
    if (step.kind != CaptureStep::Kind::Read) return false;
    const std::uint32_t* const first = tables_.bounds + step.first;
    return (std::upper_bound(first, tables_.bounds + step.second, code) - first) % 2 == 1;
}

std::string_view CaptureFinder::find(StepNumber start, CaptureNumber capture, std::string_view lexeme) {
    paths_.clear();
    ++turn_;
    follow({start}, capture, 0);
    for (std::string_view rest = lexeme; !rest.empty();) {
        const char32_t code = utf8::takeCharacter(rest, byteMode_);
        earlier_.swap(paths_);
        paths_.clear();
        ++turn_;
        for (Path path : earlier_) {
            if (!reads(tables_.steps[path.step], code)) continue;
            ++path.step;
            path.hasRead = true;
            follow(path, capture, lexeme.size() - rest.size());
        }
    }
    for (const Path& path : paths_)
        if (tables_.steps[path.step].kind == CaptureStep::Kind::Accept)
            return lexeme.substr(path.begin, path.end - path.begin);
    return {};
}

} // namespace cibolo::detail
