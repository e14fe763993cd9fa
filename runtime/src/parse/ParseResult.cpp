#include "cibolo/ParseResult.hpp"

namespace cibolo {

ParseResult<void>::ParseResult(std::vector<SyntaxError> errors, detail::TextStore texts)
    : errors_(std::move(errors)), texts_(std::move(texts)) {}

ParseResult<void>::ParseResult(const ParseResult& other) = default;
ParseResult<void>::ParseResult(ParseResult&& other) noexcept = default;
ParseResult<void>& ParseResult<void>::operator=(const ParseResult& other) = default;
ParseResult<void>& ParseResult<void>::operator=(ParseResult&& other) noexcept = default;
ParseResult<void>::~ParseResult() = default;

std::vector<SyntaxError> ParseResult<void>::errors() && {
    return std::move(errors_);
}

} // namespace cibolo
