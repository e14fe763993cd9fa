#pragma once

#include "SyntaxError.hpp"
#include "detail/TextStore.hpp"

#include <optional>
#include <utility>
#include <vector>

namespace cibolo {

template <class Value>
class ParseResult;

/// The outcome of a parse whose start symbol has no value.
template <>
class [[nodiscard]] ParseResult<void> {
public:
    // These are the usual members. They are in the library because each file that had them inline would compile the
    // code of a dozen kinds of std::vector.
    ParseResult(std::vector<SyntaxError> errors, detail::TextStore texts);
    ParseResult(const ParseResult& other);
    ParseResult(ParseResult&& other) noexcept;
    ParseResult& operator=(const ParseResult& other);
    ParseResult& operator=(ParseResult&& other) noexcept;
    ~ParseResult();

    /// Whether the input had no error.
    explicit operator bool() const { return errors_.empty(); }
    const std::vector<SyntaxError>& errors() const& { return errors_; }
    std::vector<SyntaxError> errors() &&;

private:
    std::vector<SyntaxError> errors_;
    detail::TextStore texts_; ///< what the value may point into
};

template <class Value>
class [[nodiscard]] ParseResult : public ParseResult<void> {
public:
    ParseResult(ParseResult<void> outcome, std::optional<Value> value)
        : ParseResult<void>(std::move(outcome)), value_(std::move(value)) {}

    /// True after a success, and after a failure in which actions ran to the end of the input.
    bool hasValue() const { return value_.has_value(); }

    /// These throw std::bad_optional_access where there is no value.
    Value& value() & { return value_.value(); }
    const Value& value() const& { return value_.value(); }
    Value value() && { return std::move(value_).value(); }
    Value& operator*() & { return value(); }
    const Value& operator*() const& { return value(); }
    Value operator*() && { return std::move(*this).value(); }
    Value* operator->() { return &value(); }
    const Value* operator->() const { return &value(); }

private:
    std::optional<Value> value_;
};

} // namespace cibolo
