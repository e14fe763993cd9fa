// Random flex files, and inputs for them.
#pragma once

#include <random>
#include <string>

namespace cibolo::testing {

/// Writes a program that prints all that its actions can see. It keeps clear of what flex gets wrong or gives up on,
/// which docs/migrating-from-flex.md lists.
class RandomScanner {
public:
    explicit RandomScanner(unsigned seed);

    bool isCpp() const { return kind_ == Kind::Class; }
    std::string flexFile();
    /// For driver.c: each input is a line "length buffer-size read-size" and then its bytes.
    std::string inputs(int count);

private:
    enum class Kind { Plain, Reentrant, Class };

    unsigned below(unsigned bound) { return static_cast<unsigned>(random_() % bound); }
    bool oneIn(unsigned times) { return below(times) == 0; }
    std::string oneOf(std::initializer_list<const char*> choices);

    std::string options();
    std::string atom(int depth);
    std::string pattern(int depth);
    std::string patternWithContext();
    std::string action();
    std::string rule();
    std::string text();

    std::mt19937 random_;
    Kind kind_;
    bool rejects_;
    bool countsLines_;
    bool keepsText_;
    bool movesCursor_;
    bool hasArray_;
    bool hasVariableContext_;
    int definitions_ = 0;
    int rules_ = 0;
    bool lastSharesAction_ = false;
};

} // namespace cibolo::testing
