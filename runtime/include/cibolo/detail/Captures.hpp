// Finds the part of a lexeme that a capture took. A DFA cannot tell, so the rule's NFA is run over the lexeme again.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace cibolo::detail {

using CaptureNumber = std::uint32_t;
using StepNumber = std::uint32_t;

/// A state of the NFA. Unless it says otherwise, it leads to the step after it.
struct CaptureStep {
    enum class Kind : std::uint8_t {
        Read,       ///< a character of the set whose bounds are from `first` up to `second`
        Fork,       ///< on to the next step for choice, or else to step `first`
        Jump,       ///< to step `first`
        Open,       ///< capture `first` begins
        Close,      ///< it ends
        BeginRound, ///< of a repetition
        EndRound,   ///< passed only if the round has read a character
        Accept,
    };

    Kind kind = Kind::Accept;
    std::uint32_t first = 0;
    std::uint32_t second = 0;
};

struct CaptureTables {
    const CaptureStep* steps = nullptr;
    /// Sets of characters. Each is ascending: the first of a range, one past its last, the first of the next...
    const std::uint32_t* bounds = nullptr;
};

/// Pike's simulation (Cox, "Regular expression matching: the virtual machine approach"). All paths through the NFA
/// advance together, in order of preference. Where two meet the better goes on, so the time is linear in the lexeme.
class CaptureFinder {
public:
    CaptureFinder(const CaptureTables& tables, bool byteMode) : tables_(tables), byteMode_(byteMode) {}

    /// The steps from `start` must match the whole lexeme. Empty if the capture takes no part in the match.
    std::string_view find(StepNumber start, CaptureNumber capture, std::string_view lexeme);

private:
    struct Path {
        StepNumber step = 0;
        bool hasRead = true;       ///< since the latest BeginRound
        std::uint32_t nesting = 0; ///< a capture may hold another of its name, and the outer one counts
        std::size_t begin = 0;
        std::size_t end = 0;
        std::size_t offset = 0;

        void readUpTo(std::size_t next) {
            ++step;
            hasRead = true;
            offset = next;
        }
        std::string_view captured(std::string_view lexeme) const { return lexeme.substr(begin, end - begin); }
    };

    static constexpr std::size_t mostStepsOneByOne = 2048;

    std::optional<std::string_view> tryOneByOne(StepNumber start, CaptureNumber capture, std::string_view lexeme);
    bool pass(const CaptureStep& step, CaptureNumber capture, Path& path);
    bool isFirstToArrive(const Path& path);
    void follow(const Path& from, CaptureNumber capture);
    bool reads(const CaptureStep& step, char32_t code) const;

    CaptureTables tables_;
    bool byteMode_;
    std::vector<Path> paths_;   ///< waiting at a Read or at Accept, best first
    std::vector<Path> earlier_; ///< the same, one character ago
    std::vector<Path> pending_;
    std::uint64_t turn_ = 0;              ///< counts characters
    std::vector<std::uint64_t> arrivals_; ///< the latest turn, by step and Path::hasRead
};

} // namespace cibolo::detail
