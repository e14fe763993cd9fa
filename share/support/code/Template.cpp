#include "support/code/Template.hpp"

#include "support/code/Embedded.hpp"
#include "support/text/Strings.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

namespace cibolo {
namespace {

class Expansion {
public:
    Expansion(const TemplateValues& values, std::string& out) : values_(values), out_(out) {}

    void run(std::string_view text) {
        for (const std::string_view line : splitLines(text))
            if (!takeDirective(trim(line)) && active()) expandLine(line);
        if (!branches_.empty()) throw std::logic_error("a skeleton has @if without @end");
    }

private:
    enum class Branch { Taken, Waiting, Over };

    bool active() const { return branches_.empty() || branches_.back() == Branch::Taken; }

    bool holds(std::string_view condition) const {
        bool any = false;
        for (const std::string_view alternative : split(condition, " or ")) {
            bool all = true;
            for (const std::string_view term : split(alternative, " and ")) {
                const bool negated = term.starts_with("not ");
                all = values_.get(trim(negated ? term.substr(4) : term)).text.empty() == negated && all;
            }
            any = any || all;
        }
        return any;
    }

    Branch& openBranch() {
        if (branches_.empty()) throw std::logic_error("a skeleton has @elif, @else or @end without @if");
        return branches_.back();
    }

    bool takeDirective(std::string_view line) {
        if (line.starts_with("@if ")) {
            Branch branch = Branch::Over;
            if (active()) branch = holds(line.substr(4)) ? Branch::Taken : Branch::Waiting;
            branches_.push_back(branch);
        } else if (line == "@else" || line.starts_with("@elif ")) {
            Branch& branch = openBranch();
            if (branch != Branch::Waiting)
                branch = Branch::Over;
            else if (line == "@else" || holds(line.substr(6)))
                branch = Branch::Taken;
        } else if (line == "@end") {
            openBranch();
            branches_.pop_back();
        } else if (line.starts_with("@include ")) {
            if (active()) Expansion(values_, out_).run(embedded::skeleton(trim(line.substr(9))));
        } else {
            return line.starts_with("@#");
        }
        return true;
    }

    void expandBlock(std::string_view indent, const TemplateValues::Value& value) {
        // Not splitLines: a table has a hundred thousand lines, and is expanded at the peak of the tool's memory.
        for (std::string_view rest = value.text; !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            if (!value.verbatim && !line.empty()) out_ += indent;
            out_.append(line) += '\n';
        }
    }

    void expandLine(std::string_view line) {
        const std::string_view content = trim(line);
        if (content.starts_with("@{") && content.find('}') == content.size() - 1)
            return expandBlock(line.substr(0, line.find('@')), values_.get(content.substr(2, content.size() - 3)));
        for (auto open = line.find("@{"); open != std::string_view::npos; open = line.find("@{")) {
            const auto close = line.find('}', open);
            if (close == std::string_view::npos) throw std::logic_error("a skeleton has @{ without }");
            out_.append(line.substr(0, open)) += values_.get(line.substr(open + 2, close - open - 2)).text;
            line.remove_prefix(close + 1);
        }
        out_.append(line) += '\n';
    }

    const TemplateValues& values_;
    std::vector<Branch> branches_;
    std::string& out_;
};

} // namespace

TemplateValues& TemplateValues::set(const std::string& name, std::string text) {
    values_[name] = {std::move(text), false};
    return *this;
}

TemplateValues& TemplateValues::setVerbatim(const std::string& name, std::string text) {
    values_[name] = {std::move(text), true};
    return *this;
}

TemplateValues& TemplateValues::setFlag(const std::string& name, bool holds) {
    return set(name, holds ? "1" : "");
}

const TemplateValues::Value& TemplateValues::get(std::string_view name) const {
    const auto found = values_.find(name);
    if (found == values_.end()) throw std::logic_error("a skeleton uses the unset value " + std::string(name));
    return found->second;
}

std::size_t TemplateValues::totalSize() const {
    std::size_t size = 0;
    for (const auto& [name, value] : values_) size += value.text.size();
    return size;
}

std::string expandTemplate(std::string_view text, const TemplateValues& values) {
    std::string out;
    // With room to spare for indents and included text, megabytes of tables are not copied as the text grows.
    out.reserve(text.size() + values.totalSize() * 3 / 2);
    Expansion(values, out).run(text);
    return out;
}

std::string expandSkeleton(std::string_view path, const TemplateValues& values) {
    return expandTemplate(embedded::skeleton(path), values);
}

} // namespace cibolo
