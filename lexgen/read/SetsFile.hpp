// A file in the sets notation, parsed but with its numbers and tables not yet tied together.
#pragma once

#include "lexgen/read/Reading.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace cibolo::lexgen {

struct SetsFile {
    struct Number {
        std::int64_t value = 0;
        Span span;
    };
    struct TableUse {
        std::string name;
        Span span;
    };
    struct Token {
        Number number;
        RegexId pattern;
        std::vector<TableUse> tables;
    };
    struct Word {
        Number number;
        std::u32string text;
        Span span;
    };
    struct Table {
        Span span;
        std::vector<Word> words;
    };

    std::vector<Token> tokens;
    std::map<std::string, Table> tables;
    std::optional<Number> error;
};

/// Patterns and sets go straight into the Reading's Spec. Lines with errors are reported and left out.
SetsFile parseSets(Reading& reading);

} // namespace cibolo::lexgen
