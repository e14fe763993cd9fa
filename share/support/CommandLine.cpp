#include "support/CommandLine.hpp"

#include "support/Failure.hpp"
#include "support/Spelling.hpp"
#include "support/Strings.hpp"
#include "support/Typography.hpp"
#include "support/Unicode.hpp"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <fmt/core.h>

#include <charconv>

namespace cibolo {
namespace {

namespace po = boost::program_options;

bool hasOptionalArgument(const OptionSpec& option) {
    return option.argument.starts_with('[');
}

/// An optional argument is only ever attached, but Boost would take the next word for it. So this one is declared
/// to need an argument, and such an option that has none attached is given this value.
constexpr std::string_view noArgument = "\x01";

class OptionTable {
public:
    explicit OptionTable(const std::vector<OptionGroup>& groups) {
        for (const OptionGroup& group : groups)
            for (const OptionSpec& option : group.options) add(option);
    }

    const po::options_description& description() const { return description_; }

    std::string suggestionFor(std::string_view word) const {
        std::vector<std::string> names;
        for (const OptionSpec* option : options_) names.push_back("--" + option->name);
        return didYouMean(word, names);
    }

    /// Boost's extension point: takes the first word if it ends in an option whose optional argument is absent.
    std::vector<po::option> takeBareOption(std::vector<std::string>& words) const {
        const std::string word = words.front();
        auto bare = word.starts_with("--") ? bareLongOption(word) : bareBundle(word);
        if (!bare.empty()) words.erase(words.begin());
        return bare;
    }

private:
    void add(const OptionSpec& option) {
        options_.push_back(&option);
        const std::string names = option.letter == '\0' ? option.name : option.name + ',' + option.letter;
        if (option.argument.empty())
            description_.add_options()(names.c_str(), "");
        else
            description_.add_options()(names.c_str(), po::value<std::string>(), "");
    }

    std::vector<po::option> bareLongOption(const std::string& word) const {
        const std::size_t equals = word.find('=');
        if (word.size() == 2 || (equals != std::string::npos && equals + 1 != word.size())) return {};
        const auto* found = description_.find_nothrow(word.substr(2, equals - 2), true, false, false);
        for (const OptionSpec* option : options_)
            if (found && option->name == found->long_name() && !option->argument.empty() &&
                (hasOptionalArgument(*option) || equals != std::string::npos))
                return {po::option(option->name, {std::string(noArgument)})};
        return {};
    }

    std::vector<po::option> bareBundle(std::string_view word) const {
        if (!word.starts_with('-')) return {};
        std::vector<po::option> bundle;
        for (const char letter : word.substr(1)) {
            const auto found =
                std::find_if(options_.begin(), options_.end(), [&](auto* o) { return o->letter == letter; });
            if (found == options_.end()) return {};
            bundle.emplace_back((*found)->name, std::vector<std::string>());
            if ((*found)->argument.empty()) continue;
            if (!hasOptionalArgument(**found) || bundle.size() != word.size() - 1) return {};
            bundle.back().value.emplace_back(noArgument);
            return bundle;
        }
        return {};
    }

    std::vector<const OptionSpec*> options_;
    po::options_description description_;
};

/// A command pasted from a PDF has a dash where `-` or `--` was typed, and would be taken for a file's name.
void refusePastedDash(const std::string& word) {
    if (plainEquivalent(unicode::decode(word).code) == "-")
        throw UsageError(fmt::format("'{}' starts with {}; type - or -- instead", word, describeCharacter(word, 0)));
}

} // namespace

std::optional<std::string> Arguments::last(std::string_view name) const {
    std::optional<std::string> value;
    for (const GivenOption& option : options)
        if (option.name == name) value = option.value;
    return value;
}

std::vector<std::string> Arguments::list(std::string_view name) const {
    std::vector<std::string> values;
    for (const GivenOption& option : options)
        if (option.name == name)
            for (const std::string_view value : split(option.value, ",")) values.emplace_back(trim(value));
    return values;
}

std::optional<std::size_t> Arguments::number(std::string_view name) const {
    const auto text = last(name);
    if (!text) return std::nullopt;
    std::size_t value = 0;
    const auto [end, error] = std::from_chars(text->data(), text->data() + text->size(), value);
    if (error != std::errc() || end != text->data() + text->size())
        throw UsageError(fmt::format("--{} takes a whole number, not '{}'", name, *text));
    return value;
}

Arguments parseArguments(const std::vector<std::string>& words, const std::vector<OptionGroup>& groups) {
    const OptionTable table(groups);
    Arguments arguments;
    try {
        const auto takeBare = [&](std::vector<std::string>& rest) { return table.takeBareOption(rest); };
        const auto parsed =
            po::command_line_parser(words).options(table.description()).extra_style_parser(takeBare).run();
        for (const po::option& option : parsed.options) {
            const std::string value = option.value.empty() || option.value[0] == noArgument ? "" : option.value[0];
            if (option.position_key < 0) {
                arguments.options.push_back({option.string_key, value});
            } else {
                refusePastedDash(value);
                arguments.files.push_back(value);
            }
        }
    } catch (const po::unknown_option& error) {
        const std::string word = error.get_option_name().substr(0, error.get_option_name().find('='));
        const std::string suggestion = word.size() > 2 ? table.suggestionFor(word) : "";
        throw UsageError(fmt::format("unknown option '{}'{}{}", word, suggestion.empty() ? "" : "; ", suggestion));
    } catch (const po::error& error) {
        throw UsageError(error.what());
    }
    return arguments;
}

std::string describeOptions(const std::vector<OptionGroup>& groups) {
    constexpr std::size_t nameWidth = 28;
    std::string text;
    for (const OptionGroup& group : groups) {
        text += fmt::format("\n{}:\n", group.title);
        for (const OptionSpec& option : group.options) {
            if (option.description.empty()) continue;
            std::string usage =
                (option.letter == '\0' ? "    --" : fmt::format("-{}, --", option.letter)) + option.name;
            if (!option.argument.empty())
                usage += hasOptionalArgument(option) ? "[=" + option.argument.substr(1) : ' ' + option.argument;
            text += fmt::format("  {:{}} {}\n", usage, nameWidth, option.description);
        }
    }
    return text;
}

} // namespace cibolo
