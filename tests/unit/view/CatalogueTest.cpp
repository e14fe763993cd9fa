#include "support/view/Catalogue.hpp"

#include "support/system/Files.hpp"
#include "support/text/Unicode.hpp"
#include "tests/harness/Sandbox.hpp"

#include <gtest/gtest.h>

#include <set>

namespace cibolo::view {
namespace {

std::set<char> holesOf(std::string_view message) {
    std::set<char> holes;
    for (std::size_t at = message.find('{'); at != std::string_view::npos; at = message.find('{', at + 1)) {
        EXPECT_EQ(message.substr(at + 2, 1), "}") << message;
        holes.insert(message.at(at + 1));
    }
    return holes;
}

std::string sourcesThatSpeak() {
    std::string text;
    for (const char* folder : {"lexgen/explain", "parsegen/explain", "share/support/view", "share/web"})
        for (const auto& entry : std::filesystem::directory_iterator(testing::sourceDirectory() / folder))
            if (entry.is_regular_file()) text += readBytes(entry.path());
    return text;
}

TEST(Catalogue, HasEveryMessageInBothLanguagesWithTheSameArguments) {
    const Catalogue english(Language::English);
    const Catalogue spanish(Language::Spanish);
    ASSERT_EQ(english.messages().size(), spanish.messages().size());
    for (const auto& [key, message] : english.messages()) {
        EXPECT_EQ(holesOf(message), holesOf(spanish.messages().at(key))) << key;
        EXPECT_TRUE(unicode::isValid(spanish.messages().at(key))) << key;
    }
}

TEST(Catalogue, HasEveryKeyThatTheSourcesSay) {
    const Catalogue english(Language::English);
    const std::string sources = sourcesThatSpeak();
    std::size_t found = 0;
    for (const std::string opening : {"say(\"", "say('"}) {
        for (std::size_t at = sources.find(opening); at != std::string::npos; at = sources.find(opening, at + 1)) {
            const std::size_t begin = at + opening.size();
            const std::string key = sources.substr(begin, sources.find(opening.back(), begin) - begin);
            EXPECT_TRUE(key.ends_with('.') || english.messages().contains(key)) << key;
            ++found;
        }
    }
    EXPECT_GT(found, 100U);
}

TEST(Catalogue, NeverReadsAnArgumentAsAMessage) {
    EXPECT_EQ(Catalogue(Language::Spanish)("page.sheet", "{1}", "{0}").plain(), "Parte {1} de {0}");
}

} // namespace
} // namespace cibolo::view
