// Random flex files, and inputs for them.
#pragma once

#include "tests/harness/Dice.hpp"

#include <string>

namespace cibolo::testing {

/// Writes a program that prints all that its actions can see. It keeps clear of what flex gets wrong or gives up on,
/// which docs/migrating-from-flex.md lists.
class RandomScanner {
public:
    explicit RandomScanner(std::uint32_t seed);

    bool isCpp() const { return kind_ == Kind::Class; }
    /// Whether a second scanner takes turns with the first, on one yyscan_t.
    bool hasPartner() const { return hasPartner_; }
    /// Whether it has so many states that its table is compressed.
    bool isLarge() const { return isLarge_; }
    std::string flexFile();
    std::string partnerFile();
    /// For driver.c: each input is a line "length buffer-size read-size" and then its bytes.
    std::string inputs(std::size_t count);

private:
    enum class Kind { Plain, Reentrant, Class };

    std::string declarations(const std::string& prefix);
    std::string atom(std::size_t depth);
    std::string pattern(std::size_t depth);
    std::string patternWithContext();
    std::string statement();
    std::string action();
    std::string rule();
    std::string keywordRules();
    std::string rules();
    std::string text(std::size_t length);

    Dice dice_;
    Kind kind_;
    bool rejects_;
    bool countsLines_;
    bool keepsText_;
    bool movesCursor_;
    bool pushesBack_;
    bool hasArray_;
    bool hasVariableContext_;
    bool hasPartner_;
    bool isLarge_;
    bool keepsEcho_; ///< and so may join what it echoes
    std::size_t definitions_ = 0;
    std::size_t rules_ = 0;
    bool lastSharesAction_ = false;
};

} // namespace cibolo::testing
