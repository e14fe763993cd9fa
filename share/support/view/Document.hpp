// The formats that write a view from top to bottom. Each part ends with a newline.
#pragma once

#include "support/view/View.hpp"

#include <string>

namespace cibolo::view {

class DocumentFormat {
public:
    virtual ~DocumentFormat() = default;

    virtual std::string title(const Text& text) const = 0;
    virtual std::string write(const Heading& heading) const = 0;
    virtual std::string write(const Paragraph& paragraph) const = 0;
    virtual std::string write(const Table& table) const = 0;
    virtual std::string write(const Cards& cards) const = 0;
    virtual std::string write(const Tree& tree) const = 0;
    virtual std::string write(const Verbatim& lines) const = 0;
    virtual std::string write(const Steps& steps) const = 0;
};

const DocumentFormat& alignedTextFormat();
const DocumentFormat& markdownFormat();
const DocumentFormat& htmlFormat();

/// Text that stays text in an HTML element or a quoted attribute.
std::string htmlEscaped(std::string_view text);

} // namespace cibolo::view
