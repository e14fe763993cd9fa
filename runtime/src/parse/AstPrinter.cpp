#include "cibolo/detail/AstPrinter.hpp"

#include "cibolo/Quoting.hpp"

#include <ostream>
#include <utility>

namespace cibolo::detail {

std::string& AstPrinter::startValue() {
    std::string& words = pieces_.back().words;
    if (std::exchange(needsBlank_, true)) words += ' ';
    return words;
}

void AstPrinter::openNode(std::string_view label) {
    (startValue() += '(') += label;
    needsBlank_ = !label.empty();
}

void AstPrinter::openList() {
    startValue() += '[';
    needsBlank_ = false;
}

void AstPrinter::close(char bracket) {
    pieces_.back().words += bracket;
    needsBlank_ = true;
}

void AstPrinter::name(std::string_view member) {
    startValue().append(member) += ':';
}

void AstPrinter::token(std::string_view text) {
    appendJsonString(startValue(), text);
}

void AstPrinter::part(const AstPart& below) {
    startValue();
    pieces_.back().part = &below;
    pieces_.emplace_back();
}

void AstPrinter::print(std::ostream& out) {
    std::vector<Piece> waiting(pieces_.rbegin(), pieces_.rend());
    while (!waiting.empty()) {
        const Piece piece = std::move(waiting.back());
        waiting.pop_back();
        out << piece.words;
        if (!piece.part) continue;
        AstPrinter inner;
        piece.part->describeTo(inner);
        waiting.insert(waiting.end(), inner.pieces_.rbegin(), inner.pieces_.rend());
    }
}

} // namespace cibolo::detail
