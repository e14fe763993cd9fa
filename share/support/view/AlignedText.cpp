// Views for a terminal.
#include "support/text/Strings.hpp"
#include "support/text/Unicode.hpp"
#include "support/view/Document.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace cibolo::view {
namespace {

std::string repeated(std::string_view text, std::size_t count) {
    std::string result;
    while (count-- > 0) result += text;
    return result;
}

std::string underlined(const Text& text, std::string_view stroke) {
    const std::string line = text.plain();
    return line + '\n' + repeated(stroke, unicode::width(line)) + '\n';
}

/// A cell's lines. A list is broken after a comma or a semicolon.
std::vector<std::string> linesOf(const Text& cell, const Table::Column& column) {
    const std::string text = cell.plain();
    if (column.wrapAt == 0) return {text};
    std::vector<std::string> lines(1);
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end) {
        do end = std::min(text.find_first_of(",;", end), text.size() - 1) + 1;
        while (end < text.size() && text[end] != ' ');
        const std::string member = text.substr(begin, end - begin);
        if (begin > 0 && unicode::width(lines.back() + member) > column.wrapAt)
            lines.emplace_back(trim(member));
        else
            lines.back() += member;
    }
    return lines;
}

/// The widths of a table's columns, and its lines set to them.
class TableLayout {
public:
    explicit TableLayout(const Table& table) : table_(table) {
        // One huge cell overflows, rather than padding every other row.
        constexpr std::size_t widest = 160;
        for (const Table::Column& column : table.columns) widths_.push_back(unicode::width(column.title.plain()));
        for (const Table::Row& row : table.rows)
            for (std::size_t index = 0; index < row.cells.size(); ++index)
                for (const std::string& part : linesOf(row.cells[index], table.columns[index]))
                    widths_[index] = std::max(widths_[index], std::min(widest, unicode::width(part)));
    }

    std::string row(const std::vector<Text>& cells) const {
        std::vector<std::vector<std::string>> lines;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            std::vector<std::string> parts = linesOf(cells[index], table_.columns[index]);
            while (lines.size() < parts.size()) lines.emplace_back(cells.size());
            for (std::size_t part = 0; part < parts.size(); ++part) lines[part][index] = std::move(parts[part]);
        }
        std::string text;
        for (const std::vector<std::string>& each : lines) text += line(each);
        return text;
    }

    std::string header() const {
        std::vector<std::string> titles;
        std::string groups;
        std::string rule;
        for (std::size_t index = 0; index < widths_.size(); ++index) {
            const Table::Column& column = table_.columns[index];
            titles.push_back(column.title.plain());
            rule += column.group.empty() ? gapBefore(index) : "-+-";
            if (!column.group.empty()) {
                groups.append(rule.size() - std::min(rule.size(), unicode::width(groups)), ' ');
                groups += column.group.plain() + ' ';
            }
            // The last column is often prose, and as wide as its longest sentence.
            const bool isLast = index + 1 == widths_.size() && table_.kind == Table::Kind::Listing;
            rule.append(isLast ? unicode::width(titles.back()) : widths_[index], column.title.empty() ? ' ' : '-');
        }
        return (groups.empty() ? "" : endedLine(groups)) + line(titles) + endedLine(rule);
    }

private:
    static std::string endedLine(std::string text) { return text.erase(text.find_last_not_of(' ') + 1) + '\n'; }

    std::string line(const std::vector<std::string>& cells) const {
        std::string text;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const std::size_t padding = widths_[index] - std::min(widths_[index], unicode::width(cells[index]));
            const bool toRight = table_.columns[index].align == Table::Align::Right;
            text.append(gapBefore(index)).append(toRight ? padding : 0, ' ');
            text.append(cells[index]).append(toRight ? 0 : padding, ' ');
        }
        return endedLine(std::move(text));
    }

    std::string_view gapBefore(std::size_t index) const {
        if (index == 0) return "";
        return table_.columns[index].group.empty() ? "  " : " | ";
    }

    const Table& table_;
    std::vector<std::size_t> widths_;
};

class AlignedText final : public DocumentFormat {
public:
    std::string title(const Text& text) const override { return underlined(text, "="); }
    std::string write(const Heading& heading) const override { return underlined(heading.text, "-"); }
    std::string write(const Paragraph& paragraph) const override { return paragraph.text.plain() + '\n'; }

    std::string write(const Table& table) const override {
        const TableLayout layout(table);
        std::string text = table.kind == Table::Kind::Facts ? "" : layout.header();
        for (const Table::Row& row : table.rows) text += layout.row(row.cells);
        return text;
    }

    std::string write(const Cards& cards) const override {
        std::vector<std::string> parts;
        for (const Card& card : cards) {
            std::string& text = parts.emplace_back(card.title.plain() + '\n');
            for (const Text& line : card.lines) text += "    " + line.plain() + '\n';
            for (const Text& line : card.footer) text += "  " + line.plain() + '\n';
        }
        return join(parts, "\n");
    }

    std::string write(const Tree& tree) const override {
        const std::vector<std::string> branches = branchesOf(tree);
        std::string text;
        for (std::size_t index = 0; index < branches.size(); ++index) {
            const Tree::Node& node = tree.nodes[index];
            text += branches[index] + node.label.plain() + (node.remark.empty() ? "" : "  ");
            text += node.remark.plain() + '\n';
        }
        return text;
    }

    std::string write(const Verbatim& lines) const override { return lines.text; }

    std::string write(const Steps& steps) const override {
        const std::size_t digits = std::to_string(steps.size()).size();
        std::string text;
        std::size_t count = 0;
        for (const Step& step : steps) {
            text += fmt::format("{:>{}}. {}\n", ++count, digits, step.text.plain());
            for (const Text& detail : step.details) text.append(digits + 4, ' ').append(detail.plain()) += '\n';
        }
        return text;
    }
};

} // namespace

const DocumentFormat& alignedTextFormat() {
    static const AlignedText format;
    return format;
}

} // namespace cibolo::view
