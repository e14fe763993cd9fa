#include "support/tool/CommandLine.hpp"

#include "support/diagnostics/Failure.hpp"
#include "support/text/Spelling.hpp"
#include "support/text/Strings.hpp"
#include "support/text/Typography.hpp"
#include "support/text/Unicode.hpp"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <boost/program_options/variables_map.hpp>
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

std::size_t wholeNumber(const OptionSpec& option, const std::string& text) {
    std::size_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size())
        throw po::error(fmt::format("--{} takes a whole number, not '{}'", option.name, text));
    return value;
}

std::size_t placeAmongChoices(const OptionSpec& option, const std::string& text) {
    const auto found = std::ranges::find(option.choices, text);
    if (found == option.choices.end())
        throw po::error(fmt::format("--{} takes {}, not '{}'", option.name, joinAsProse(option.choices, "or"), text));
    return static_cast<std::size_t>(found - option.choices.begin());
}

class OptionTable {
public:
    OptionTable(const std::vector<OptionGroup>& groups, Arguments& arguments) {
        for (const OptionGroup& group : groups)
            for (const OptionSpec& option : group.options) add(option, arguments);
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
    void add(const OptionSpec& option, Arguments& arguments) {
        options_.push_back(&option);
        // po::notify calls this with every value that the option was given. The last is the one that counts.
        const auto validate = [&option, &arguments](const std::vector<std::string>& values) {
            if (option.argument == "N") arguments.numbers[option.name] = wholeNumber(option, values.back());
            if (!option.choices.empty()) arguments.numbers[option.name] = placeAmongChoices(option, values.back());
        };
        auto* const value = po::value<std::vector<std::string>>()->notifier(validate);
        if (option.argument.empty()) value->zero_tokens();
        const std::string names = option.letter == '\0' ? option.name : option.name + ',' + option.letter;
        description_.add_options()(names.c_str(), value, "");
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
            const auto found = std::ranges::find(options_, letter, &OptionSpec::letter);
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

std::optional<std::size_t> Arguments::number(const std::string& name) const {
    return numbers.contains(name) ? std::optional(numbers.at(name)) : std::nullopt;
}

const OptionSpec* OptionGroup::find(std::string_view name) const {
    const auto found = std::ranges::find(options, name, &OptionSpec::name);
    return found == options.end() ? nullptr : &*found;
}

std::optional<std::string> Arguments::firstOf(const OptionGroup& group) const {
    for (const GivenOption& given : options)
        if (const OptionSpec* option = group.find(given.name))
            return option->letter == '\0' ? "--" + option->name : std::string{'-', option->letter};
    return std::nullopt;
}

Arguments parseArguments(const std::vector<std::string>& words, const std::vector<OptionGroup>& groups) {
    Arguments arguments;
    const OptionTable table(groups, arguments);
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
        po::variables_map values;
        po::store(parsed, values);
        if (!arguments.has("help") && !arguments.has("version")) po::notify(values);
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
            text += fmt::format("  {:{}} {}\n", usage, nameWidth,
                                replaceAll(option.description, "{}", joinAsProse(option.choices, "or")));
        }
    }
    return text;
}

} // namespace cibolo
