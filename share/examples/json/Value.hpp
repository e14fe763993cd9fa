#pragma once

#include <string_view>
#include <vector>

/// A JSON value. Its texts point into the input, and are spelt as they are there.
struct Value {
    enum class Kind { Scalar, Array, Object };

    Kind kind;
    std::string_view text;
    std::vector<Value> parts;
    std::string_view name = {}; ///< of an object's member
};
