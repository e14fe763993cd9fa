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

/// Takes a step that reads nothing; the other way at a fork is left pending. False if the path ends there.
inline bool CaptureFinder::pass(const CaptureStep& step, CaptureNumber capture, Path& path) {
    using Kind = CaptureStep::Kind;
    ++path.step;
    switch (step.kind) {
    case Kind::Fork:
        pending_.push_back(path);
        pending_.back().step = step.first;
        break;
    case Kind::Jump: path.step = step.first; break;
    case Kind::Open:
        if (step.first != capture) break;
        if (path.nesting == 0) path.begin = path.offset;
        ++path.nesting;
        break;
    case Kind::Close:
        if (step.first != capture) break;
        path.end = path.offset;
        --path.nesting;
        break;
    case Kind::BeginRound: path.hasRead = false; break;
    case Kind::EndRound: return path.hasRead;
    default: return false;
    }
    return true;
}

/// Adds the paths that a path leads to without reading. Depth-first is the order of preference.
void CaptureFinder::follow(const Path& from, CaptureNumber capture) {
    for (pending_.push_back(from); !pending_.empty();) {
        Path path = pending_.back();
        pending_.pop_back();
        if (!isFirstToArrive(path)) continue;
        const CaptureStep& step = tables_.steps[path.step];
        if (step.kind == CaptureStep::Kind::Read || step.kind == CaptureStep::Kind::Accept)
            paths_.push_back(path);
        else if (pass(step, capture, path))
            pending_.push_back(path);
    }
}

/// A member of a set has an odd number of bounds at or below it.
inline bool CaptureFinder::reads(const CaptureStep& step, char32_t code) const {
    if (step.kind != CaptureStep::Kind::Read) return false;
    const std::uint32_t* const first = tables_.bounds + step.first;
    return (std::upper_bound(first, tables_.bounds + step.second, code) - first) % 2 == 1;
}

/// Backtracking is several times faster where it seldom has to go back. Gives nothing if that takes too many steps.
std::optional<std::string_view> CaptureFinder::tryOneByOne(StepNumber start, CaptureNumber capture,
                                                           std::string_view lexeme) {
    pending_.clear();
    Path path{start};
    for (std::size_t left = std::min(32 * lexeme.size(), mostStepsOneByOne); left > 0; --left) {
        const CaptureStep& step = tables_.steps[path.step];
        std::string_view rest = lexeme.substr(path.offset);
        if (step.kind == CaptureStep::Kind::Accept && rest.empty()) return path.captured(lexeme);
        if (step.kind == CaptureStep::Kind::Read && !rest.empty() &&
            reads(step, utf8::takeCharacter(rest, byteMode_))) {
            path.readUpTo(lexeme.size() - rest.size());
        } else if (!pass(step, capture, path)) {
            if (pending_.empty()) break;
            path = pending_.back();
            pending_.pop_back();
        }
    }
    return std::nullopt;
}

std::string_view CaptureFinder::find(StepNumber start, CaptureNumber capture, std::string_view lexeme) {
    if (const std::optional<std::string_view> found = tryOneByOne(start, capture, lexeme)) return *found;
    pending_.clear();
    paths_.clear();
    ++turn_;
    follow({start}, capture);
    for (std::string_view rest = lexeme; !rest.empty();) {
        const char32_t code = utf8::takeCharacter(rest, byteMode_);
        earlier_.swap(paths_);
        paths_.clear();
        ++turn_;
        for (Path path : earlier_) {
            if (!reads(tables_.steps[path.step], code)) continue;
            path.readUpTo(lexeme.size() - rest.size());
            follow(path, capture);
        }
    }
    for (const Path& path : paths_)
        if (tables_.steps[path.step].kind == CaptureStep::Kind::Accept) return path.captured(lexeme);
    return {};
}

} // namespace cibolo::detail
