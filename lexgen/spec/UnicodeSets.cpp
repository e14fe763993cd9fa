#include "lexgen/spec/UnicodeSets.hpp"

#include <utf8proc.h>

#include <vector>

namespace cibolo::lexgen {
namespace {

std::map<std::string, CharSet> gatherCategories() {
    const auto categoryOf = [](char32_t code) { return utf8proc_category(static_cast<utf8proc_int32_t>(code)); };
    std::map<std::string, std::vector<CharRange>> ranges;
    for (char32_t first = 0; first <= lastCodePoint;) {
        const utf8proc_category_t category = categoryOf(first);
        char32_t last = first;
        while (last < lastCodePoint && categoryOf(last + 1) == category) ++last;
        const std::string name = utf8proc_category_string(static_cast<utf8proc_int32_t>(first));
        ranges[name].push_back({first, last});
        ranges[name.substr(0, 1)].push_back({first, last});
        first = last + 1;
    }
    std::map<std::string, CharSet> categories;
    for (const auto& [name, members] : ranges) categories[name] = CharSet(members);
    categories["LC"] = categories["Lu"] | categories["Ll"] | categories["Lt"];
    return categories;
}

} // namespace

const std::map<std::string, CharSet>& generalCategories() {
    static const std::map<std::string, CharSet> categories = gatherCategories();
    return categories;
}

CharSet inAnyCase(char32_t character) {
    const auto code = static_cast<utf8proc_int32_t>(character);
    const utf8proc_int32_t upper = utf8proc_toupper(code);
    std::vector<CharRange> cases;
    for (const utf8proc_int32_t variant :
         {code, upper, utf8proc_tolower(code), utf8proc_tolower(upper), utf8proc_totitle(code)})
        cases.push_back({static_cast<char32_t>(variant), static_cast<char32_t>(variant)});
    // No mapping leads to the sigma that ends a word.
    if (upper == U'Σ') cases.push_back({U'ς', U'ς'});
    return CharSet(std::move(cases));
}

char32_t changeCase(char32_t character, CaseChange change, Alphabet alphabet) {
    // utf8proc gives ß a capital, though Unicode's simple mappings do not.
    if (change == CaseChange::None || character == U'ß') return character;
    const auto code = static_cast<utf8proc_int32_t>(character);
    const auto changed =
        static_cast<char32_t>(change == CaseChange::Upper ? utf8proc_toupper(code) : utf8proc_tolower(code));
    return alphabet == Alphabet::Bytes && changed > 0xFF ? character : changed;
}

} // namespace cibolo::lexgen
