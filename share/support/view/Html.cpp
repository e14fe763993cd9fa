// The blocks of a view as HTML, for the page.
#include "support/view/Document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace cibolo::view {
namespace {

/// By Role: its class in share/web/page.css.
constexpr std::array<std::string_view, 9> roleClasses = {"",       "code",   "t",        "n",    "shift",
                                                         "reduce", "accept", "conflict", "faint"};

std::string attribute(std::string_view name, std::string_view value) {
    return value.empty() ? std::string() : fmt::format(" {}=\"{}\"", name, htmlEscaped(value));
}

std::string inlineHtml(const Text& text) {
    std::string html;
    for (const Piece& piece : text.pieces()) {
        const std::string role = attribute("class", roleClasses.at(static_cast<std::size_t>(piece.role)));
        if (!piece.link.empty())
            html += fmt::format("<a{}{}>{}</a>", role, attribute("href", '#' + piece.link), htmlEscaped(piece.text));
        else if (!role.empty())
            html += fmt::format("<span{}>{}</span>", role, htmlEscaped(piece.text));
        else
            html += htmlEscaped(piece.text);
    }
    return html;
}

std::string listItems(const std::vector<Text>& lines, std::string_view listClass) {
    if (lines.empty()) return {};
    std::string html = "<ul" + attribute("class", listClass) + '>';
    for (const Text& line : lines) html += "<li>" + inlineHtml(line);
    return html + "</ul>";
}

/// Cuts a long block into sheets of about equal size, and lets the browser build only the first. The rest wait as
/// inert text for share/web/sheets.js, which finds the place for them by the class "entries".
std::string inSheets(const std::string& opening, const std::vector<std::string>& entries, const std::string& closing) {
    constexpr std::size_t sheetBytes = 60'000;
    std::string html = "<div class=\"sheets\">" + opening + '\n';
    std::string sheetEnd = closing;
    std::size_t filled = 0;
    for (const std::string& entry : entries) {
        if (filled > sheetBytes) {
            html += sheetEnd + "<script type=\"text/plain\">";
            sheetEnd = "</script>";
            filled = 0;
        }
        html += entry + '\n';
        filled += entry.size();
    }
    return html + sheetEnd + "</div>\n";
}

std::string cellClasses(const Table::Column& column, const Text& cell) {
    const auto isConflict = [](const Piece& piece) { return piece.role == Role::Conflict; };
    std::string classes = column.align == Table::Align::Right ? " right" : "";
    if (!column.group.empty()) classes += " group";
    if (column.wrapAt > 0) classes += " list";
    if (std::ranges::any_of(cell.pieces(), isConflict)) classes += " marked";
    return attribute("class", classes.erase(0, 1));
}

std::string groupRow(const std::vector<Table::Column>& columns) {
    const auto startsGroup = [](const Table::Column& column) { return !column.group.empty(); };
    if (std::ranges::none_of(columns, startsGroup)) return {};
    std::string html = "<tr class=\"groups\">";
    for (auto first = columns.begin(); first != columns.end();) {
        const auto next = std::find_if(first + 1, columns.end(), startsGroup);
        html += fmt::format("<th colspan=\"{}\"{}>{}", next - first, startsGroup(*first) ? " class=\"group\"" : "",
                            inlineHtml(first->group));
        first = next;
    }
    return html;
}

std::string tableHead(const Table& table) {
    if (table.kind == Table::Kind::Facts) return {};
    std::string html = "<thead>" + groupRow(table.columns) + "<tr>";
    for (const Table::Column& column : table.columns)
        html += fmt::format("<th scope=\"col\"{}>{}", cellClasses(column, {}), inlineHtml(column.title));
    return html + "</thead>";
}

std::string tableRow(const Table& table, const Table::Row& row) {
    std::string html = "<tr" + attribute("id", row.anchor) + '>';
    for (std::size_t index = 0; index < row.cells.size(); ++index) {
        html += index == 0 && table.kind != Table::Kind::Listing ? "<th scope=\"row\"" : "<td";
        html += cellClasses(table.columns[index], row.cells[index]) + '>' + inlineHtml(row.cells[index]);
    }
    return html;
}

class Html final : public DocumentFormat {
public:
    std::string title(const Text& text) const override { return "<h2>" + inlineHtml(text) + "</h2>\n"; }
    std::string write(const Heading& heading) const override { return "<h3>" + inlineHtml(heading.text) + "</h3>\n"; }
    std::string write(const Paragraph& block) const override { return "<p>" + inlineHtml(block.text) + "</p>\n"; }

    std::string write(const Table& table) const override {
        constexpr std::array<std::string_view, 3> kinds = {"listing", "facts", "grid"};
        std::vector<std::string> rows;
        for (const Table::Row& row : table.rows) rows.push_back(tableRow(table, row));
        return inSheets(fmt::format(R"(<div class="scroll" tabindex="0"><table class="{}">{}<tbody class="entries">)",
                                    kinds.at(static_cast<std::size_t>(table.kind)), tableHead(table)),
                        rows, "</tbody></table></div>");
    }

    std::string write(const Cards& cards) const override {
        std::vector<std::string> entries;
        for (const Card& card : cards)
            entries.push_back(fmt::format("<article{}><h3>{}</h3>{}{}</article>", attribute("id", card.anchor),
                                          inlineHtml(card.title), listItems(card.lines, "lines"),
                                          listItems(card.footer, "footer")));
        return inSheets("<div class=\"cards entries\">", entries, "</div>");
    }

    std::string write(const Tree& tree) const override {
        std::vector<std::string> lines = branchesOf(tree);
        for (std::size_t index = 0; index < lines.size(); ++index)
            lines[index] = fmt::format("<div data-depth=\"{}\">{}{}  {}</div>", tree.nodes[index].depth, lines[index],
                                       inlineHtml(tree.nodes[index].label), inlineHtml(tree.nodes[index].remark));
        return inSheets(R"(<div class="outline scroll entries" tabindex="0">)", lines, "</div>");
    }

    std::string write(const Verbatim& lines) const override {
        return R"(<pre class="scroll" tabindex="0">)" + htmlEscaped(lines.text) + "</pre>\n";
    }

    std::string write(const Steps& steps) const override {
        std::vector<std::string> entries;
        for (const Step& step : steps)
            entries.push_back(fmt::format("<li value=\"{}\">{}{}</li>", entries.size() + 1, inlineHtml(step.text),
                                          listItems(step.details, "")));
        return inSheets("<ol class=\"steps entries\">", entries, "</ol>");
    }
};

} // namespace

std::string htmlEscaped(std::string_view text) {
    std::string escaped;
    for (const char byte : text) {
        switch (byte) {
        case '&': escaped += "&amp;"; break;
        case '<': escaped += "&lt;"; break;
        case '>': escaped += "&gt;"; break;
        case '"': escaped += "&quot;"; break;
        default: escaped += byte;
        }
    }
    return escaped;
}

const DocumentFormat& htmlFormat() {
    static const Html format;
    return format;
}

} // namespace cibolo::view
