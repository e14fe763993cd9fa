// The printed form of a syntax tree: (Call name: "f" args: [(Number value: "2") (Number value: "3")])
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

namespace cibolo::detail {

class AstPrinter;

/// A part of a tree that may have any depth below it.
class AstPart {
public:
    virtual ~AstPart() = default;
    virtual void describeTo(AstPrinter& printer) const = 0;
};

/// A part tells the printer of its own words, but only names the parts below it. So printing does not recurse.
class AstPrinter {
public:
    /// A tuple has no label.
    void openNode(std::string_view label = {});
    void closeNode() { close(')'); }
    void openList();
    void closeList() { close(']'); }
    /// Before the value of a member.
    void name(std::string_view member);
    void token(std::string_view text);
    void part(const AstPart& below);

    /// Prints what it has been told, with each part in its place.
    void print(std::ostream& out);

private:
    /// Words, and then perhaps a part.
    struct Piece {
        std::string words;
        const AstPart* part = nullptr;
    };

    /// With a blank at the end, if a value has just ended.
    std::string& startValue();
    void close(char bracket);

    std::vector<Piece> pieces_{1};
    bool needsBlank_ = false;
};

} // namespace cibolo::detail
