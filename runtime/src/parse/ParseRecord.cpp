#include "cibolo/ParseRecord.hpp"

#include "cibolo/Quoting.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>

namespace cibolo {
namespace {

/// Characters shown on each side of the caret.
constexpr std::uint64_t excerptReach = 60;

/// The first characters of a token's first line, each made harmless to a terminal.
std::string printableStart(std::string_view text) {
    std::string shown;
    for (std::size_t count = 0; count < excerptReach && !text.empty() && text[0] != '\n'; ++count) {
        const detail::utf8::Sequence sequence = detail::utf8::firstSequence(text);
        const bool isPlain =
            sequence.validity == detail::utf8::Validity::Valid && static_cast<unsigned char>(text[0]) >= ' ';
        const std::string_view standIn = text[0] == '\t' ? " " : "?";
        shown += isPlain ? text.substr(0, sequence.length) : standIn;
        text.remove_prefix(sequence.length);
    }
    return shown;
}

/// A listing does not hold the input, so the line is put together from its tokens, each in its column.
std::string excerptAt(const std::vector<RecordedToken>& tokens, const SyntaxError& error) {
    const Position at = error.position;
    const std::uint64_t firstColumn = at.column > excerptReach ? at.column - excerptReach : 1;
    auto token = std::partition_point(tokens.begin(), tokens.end(), [&](const RecordedToken& other) {
        return std::pair(other.position.line, other.position.column) < std::pair(at.line, firstColumn);
    });
    std::string line;
    std::size_t caret = at.column - firstColumn; // until it is mended for characters that are not one column wide
    for (std::uint64_t column = firstColumn; token != tokens.end() && token->position.line == at.line; ++token) {
        const std::string text = printableStart(token->text);
        if (token->position.column < column || token->position.column - firstColumn > 2 * excerptReach) break;
        if (text.empty()) continue;
        line.append(token->position.column - column, ' ') += text;
        column = token->position.column + detail::utf8::countCharacters(text);
        if (column <= at.column) caret = detail::utf8::width(line) + (at.column - column);
    }
    if (line.empty()) return {};
    const std::string cut = firstColumn > 1 ? "..." : "";
    std::string gutter = std::to_string(at.line);
    gutter.insert(0, gutter.size() < 5 ? 5 - gutter.size() : 0, ' ');
    const std::size_t width = std::max<std::size_t>(detail::utf8::width(printableStart(error.text)), 1);
    return gutter + " | " + cut + line + '\n' + std::string(gutter.size(), ' ') + " | " +
           std::string(cut.size() + caret, ' ') + '^' + std::string(width - 1, '~') + '\n';
}

std::string joinedNumbers(const std::vector<RuleNumber>& numbers, const char* separator) {
    std::string text;
    for (const RuleNumber number : numbers) text.append(text.empty() ? "" : separator) += std::to_string(number);
    return text;
}

std::string errorAsJson(const SyntaxError& error) {
    std::string json = "{\"line\": " + std::to_string(error.position.line) +
                       ", \"column\": " + std::to_string(error.position.column) + ", \"message\": ";
    appendJsonString(json, error.message());
    appendJsonString(json += ", \"remedy\": ", error.remedy());
    return json + '}';
}

} // namespace

std::vector<RuleNumber> ParseRecord::rules() const {
    std::vector<RuleNumber> applied;
    for (const ParseStep& step : steps)
        if (step.kind == ParseStep::Kind::Reduce || step.kind == ParseStep::Kind::Expand) applied.push_back(step.rule);
    return applied;
}

std::vector<ParseVisit> ParseRecord::preorder() const {
    std::vector<ParseVisit> visits;
    std::vector<ParseVisit> waiting;
    const auto await = [&](const std::vector<std::size_t>& siblings, std::size_t depth) {
        for (auto index = siblings.rbegin(); index != siblings.rend(); ++index)
            waiting.push_back({&nodes[*index], depth});
    };
    await(roots, 0);
    while (!waiting.empty()) {
        const ParseVisit visit = visits.emplace_back(waiting.back());
        waiting.pop_back();
        await(visit.node->children, visit.depth + 1);
    }
    return visits;
}

std::string ParseRecord::markdown() const {
    return "## Outcome\n\n|  |  |\n| --- | --- |\n| Rules applied | " + joinedNumbers(rules(), " ") + " |\n| Input | " +
           (accepted() ? "accepted" : "rejected") + " |\n";
}

std::string ParseRecord::text() const {
    const std::string numbers = joinedNumbers(rules(), " ");
    const std::string heading = topDown ? "leftmost derivation, by rules: " : "reductions, by rules: ";
    return (numbers.empty() ? "" : heading + numbers + '\n') + (accepted() ? "accepted\n" : "rejected\n");
}

std::string ParseRecord::json() const {
    std::string text = R"({"run": {"accepted": )";
    text.append(accepted() ? "true" : "false") += ", \"rules\": [" + joinedNumbers(rules(), ", ") + "], \"errors\": [";
    for (const SyntaxError& error : errors) text.append(&error == errors.data() ? "" : ", ") += errorAsJson(error);
    return text + "]}}\n";
}

std::string ParseRecord::diagnostics() const {
    std::string text = warnings;
    for (const SyntaxError& error : errors) {
        text += path + ':' + std::to_string(error.position.line) + ':' + std::to_string(error.position.column) +
                ": error: " + error.message() + '\n' + excerptAt(tokens, error);
        if (const std::string remedy = error.remedy(); !remedy.empty())
            text += (error.outcome == SyntaxError::Outcome::Repaired ? "  fix: " : "  note: ") + remedy + '\n';
    }
    return advice.empty() ? text : text + path + ": note: " + advice + '\n';
}

} // namespace cibolo
