// Views as GitHub Flavored Markdown.
#include "support/Contains.hpp"
#include "support/text/Strings.hpp"
#include "support/view/Document.hpp"

namespace cibolo::view {
namespace {

/// For a table's cell. `$` is among the marks because GitHub reads it as mathematics.
std::string markdownCell(const Text& text) {
    constexpr std::string_view marks = "\\`*_[]|~$#";
    std::string escaped;
    for (const char byte : text.plain()) {
        if (contains(marks, byte)) escaped += '\\';
        escaped += byte == '"' ? std::string(1, byte) : htmlEscaped({&byte, 1});
    }
    return escaped;
}

/// For the start of a line, where more marks begin a list or underline a heading.
std::string markdownLine(const Text& text) {
    std::string line(trim(markdownCell(text)));
    const std::size_t mark = line.find_first_not_of("0123456789");
    if (mark != std::string::npos && std::string_view(mark == 0 ? "-+=" : ".)").find(line[mark]) != std::string::npos)
        line.insert(mark, "\\");
    return line + '\n';
}

std::string markdownRow(const std::vector<Text>& cells) {
    std::string line = "|";
    for (const Text& cell : cells) line += ' ' + markdownCell(cell) + " |";
    return line + '\n';
}

/// The text between fences longer than any run of backticks in it.
std::string fenced(const std::string& text) {
    std::string fence = "```";
    while (contains(text, fence)) fence += fence;
    return fence + "text\n" + text + fence + '\n';
}

class Markdown final : public DocumentFormat {
public:
    std::string title(const Text& text) const override { return "## " + markdownCell(text) + '\n'; }
    std::string write(const Heading& heading) const override { return "### " + markdownCell(heading.text) + '\n'; }
    std::string write(const Paragraph& paragraph) const override { return markdownLine(paragraph.text); }
    std::string write(const Tree& tree) const override { return fenced(alignedTextFormat().write(tree)); }

    std::string write(const Verbatim& lines) const override { return fenced(lines.text); }

    std::string write(const Table& table) const override {
        std::string text = markdownRow(texts(table.columns, [](const Table::Column& column) {
            return column.group.empty() ? column.title : column.group + ": " + column.title;
        }));
        for (const Table::Column& column : table.columns)
            text += column.align == Table::Align::Right ? "| --: " : "| --- ";
        text += "|\n";
        for (const Table::Row& row : table.rows) text += markdownRow(row.cells);
        return text;
    }

    std::string write(const Cards& cards) const override {
        std::vector<std::string> parts;
        for (const Card& card : cards) {
            parts.push_back(write(Heading{card.title}));
            std::string lines;
            for (const Text& line : card.lines) lines += line.plain() + '\n';
            if (!lines.empty()) parts.push_back(fenced(lines));
            std::string footer;
            for (const Text& line : card.footer) footer += "- " + markdownLine(line);
            if (!footer.empty()) parts.push_back(footer);
        }
        return join(parts, "\n");
    }

    std::string write(const Steps& steps) const override {
        std::string text;
        std::size_t count = 0;
        for (const Step& step : steps) {
            const std::string marker = std::to_string(++count) + ". ";
            text += marker + markdownLine(step.text);
            for (const Text& detail : step.details) text.append(marker.size(), ' ').append("- " + markdownLine(detail));
        }
        return text;
    }
};

} // namespace

const DocumentFormat& markdownFormat() {
    static const Markdown format;
    return format;
}

} // namespace cibolo::view
