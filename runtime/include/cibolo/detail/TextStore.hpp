#pragma once

#include "../Token.hpp"
#include "PositionIndex.hpp"

#include <cstddef>
#include <cstring>
#include <string_view>
#include <vector>

namespace cibolo::detail {

/// The files of one parse count from 0, as they are met.
using FileNumber = std::uint32_t;

/// Copies of scanned text, which never move, and the way from a place in one to its position in the input.
class TextStore {
public:
    struct Label {
        Position position;
        bool invented = false;
        FileNumber file = 0;
        KindNumber scannedKind = 0; ///< of a token that may be retagged
    };

    /// Copies one token, with its label in front of it.
    const char* keep(std::string_view text, const Label& label);
    /// Inline, so that an action that never asks whether a token is invented does not pay for it.
    static Label labelOf(const char* kept) {
        Label label;
        std::memcpy(&label, kept - sizeof label, sizeof label);
        return label;
    }

    /// Copies many tokens at once. They have no labels: `index`, which is new, works their positions out on demand.
    const char* keepPassage(std::string_view text, const Position& start, PositionIndex index);

    /// Of what keep() gave, or of any place in a passage.
    Label label(const char* place) const;

    std::size_t bytes() const { return bytes_; }
    /// Frees the memory that none of these places points into.
    void freeAllBut(std::vector<const char*> places);

private:
    struct Passage {
        std::vector<char> text;
        Position start;
        mutable PositionIndex index;
    };

    std::size_t passagesUpTo(const char* place) const;

    std::vector<std::vector<char>> blocks_;
    std::vector<Passage> passages_; ///< by address
    std::size_t bytes_ = 0;
};

} // namespace cibolo::detail
