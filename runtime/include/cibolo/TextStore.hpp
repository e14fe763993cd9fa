#pragma once

#include "Position.hpp"

#include <cstddef>
#include <cstring>
#include <string_view>
#include <vector>

namespace cibolo::detail {

/// Copies of tokens' texts, which never move. Each copy has a label in front of it.
class TextStore {
public:
    struct Label {
        Position position;
        bool invented = false;
    };

    const char* keep(std::string_view text, const Label& label);
    /// Inline, so that an action that never asks whether a token is invented does not pay for it.
    static Label labelOf(const char* kept) {
        Label label;
        std::memcpy(&label, kept - sizeof label, sizeof label);
        return label;
    }

    std::size_t bytes() const { return bytes_; }
    /// Frees each block, bar the newest, that none of these places points into.
    void freeAllBut(std::vector<const char*> places);

private:
    std::vector<std::vector<char>> blocks_;
    std::size_t bytes_ = 0;
};

} // namespace cibolo::detail
