// yylex from an unchanged flex file, beside flex's default and fastest tables.
#include "Program.hpp"
#include "frame/Bench.hpp"
#include "scanner/Entrant.hpp"

#include <algorithm>
#include <filesystem>

namespace cibolo::bench {
namespace {

std::vector<Entrant>& everyYylex() {
    static std::vector<Entrant> all;
    return all;
}

using Scan = std::function<std::uint64_t(const Entrant&)>;

Times raceOn(const std::string& workload, const Scan& scan) {
    std::vector<Contender> contenders;
    for (const Entrant& entrant : everyYylex())
        if (entrant.workload == workload) contenders.push_back({entrant.mode, [&] { return scan(entrant); }});
    return race(contenders, 5);
}

enum class Input { Memory, File };

void compare(Input input, std::vector<Target>& targets) {
    std::vector<std::vector<std::string>> rows{{"Workload", "lexgen", "flex", "flex -CF", "to flex", "to flex -CF"}};
    std::vector<double> toDefault, toFastest;
    for (const std::string& workload : workloads()) {
        const std::string path = textPath(workload);
        std::string text = readFile(path) + std::string(2, '\0');
        const Times times = raceOn(workload, [&](const Entrant& entrant) {
            return input == Input::File ? entrant.scanFile(path.c_str())
                                        : entrant.scanText(text.data(), text.size() - 2);
        });
        const auto speed = [&](const char* mode) { return static_cast<double>(text.size()) / 1e6 / times.at(mode); };
        toDefault.push_back(speed("lexgen") / speed("flex"));
        toFastest.push_back(speed("lexgen") / speed("flex-CF"));
        rows.push_back({workload, fixed(speed("lexgen")), fixed(speed("flex")), fixed(speed("flex-CF")),
                        fixed(toDefault.back(), 2), fixed(toFastest.back(), 2)});
    }
    if (toDefault.empty()) return;
    const std::string from = input == Input::File ? "from yyin" : "from memory";
    printTable("yylex with actions that only return, " + from + ": MB/s", rows);
    targets.push_back({"speed to default flex " + from + ", geometric mean", geometricMean(toDefault), 4});
    targets.push_back({"speed to flex -CF " + from + ", geometric mean", geometricMean(toFastest), 1.5});
}

std::vector<Program>& everyProgram() {
    static std::vector<Program> all;
    return all;
}

void comparePrograms(std::vector<Target>& targets) {
    // flex's input() crashes at the end of a text in memory, so this one ends outside a comment.
    const std::string text = readFile(textPath("c")) + "*/\n";
    std::string output(2 * text.size(), ' ');
    std::vector<std::vector<std::string>> rows{{"Scanner", "lexgen", "flex", "flex -CF", "to flex", "to flex -CF"}};
    std::vector<double> toDefault, toFastest;
    for (const char* workload : {"conditions", "runs", "input", "less", "echo", "lines", "reject", "dialects"}) {
        if (!isWanted(workload)) continue;
        std::vector<Contender> contenders;
        for (const Program& program : everyProgram())
            if (program.workload == workload)
                contenders.push_back({program.mode, [&] { return program.scan(text, output); }});
        const Times times = race(contenders);
        const auto speed = [&](const char* mode) { return static_cast<double>(text.size()) / 1e6 / times.at(mode); };
        toDefault.push_back(speed("lexgen") / speed("flex"));
        rows.push_back({workload, fixed(speed("lexgen")), fixed(speed("flex")), "", fixed(toDefault.back(), 2), ""});
        if (times.count("flex-CF") == 0) continue;
        toFastest.push_back(speed("lexgen") / speed("flex-CF"));
        rows.back()[3] = fixed(speed("flex-CF"));
        rows.back()[5] = fixed(toFastest.back(), 2);
    }
    if (toFastest.empty()) return;
    const double mean = geometricMean(toFastest);
    rows.push_back({"geometric mean", "", "", "", fixed(geometricMean(toDefault), 2), fixed(mean, 2)});
    printTable("yylex with real actions: MB/s", rows);
    targets.push_back({"real actions, to flex -CF, geometric mean", mean, 1.6});
    targets.push_back(
        {"real actions, to flex -CF, the least", *std::min_element(toFastest.begin(), toFastest.end()), 1.1});
}

void compareSizes(std::vector<Target>& targets) {
    const auto kilobytes = [](const std::string& mode) {
        return static_cast<double>(std::filesystem::file_size("dialects." + mode + ".o")) / 1e3;
    };
    printTable("The object of a large scanner: kB",
               {{"lexgen", "flex", "flex -CF"},
                {fixed(kilobytes("lexgen")), fixed(kilobytes("flex")), fixed(kilobytes("flex-CF"))}});
    targets.push_back({"that object, to flex's", kilobytes("lexgen") / kilobytes("flex"), 3, Target::Bound::AtMost});
}

} // namespace

bool enter(const Entrant& entrant) {
    everyYylex().push_back(entrant);
    return true;
}

bool enter(const Program& program) {
    everyProgram().push_back(program);
    return true;
}

void runSuite() {
    std::vector<Target> targets;
    comparePrograms(targets);
    if (isWanted("dialects")) compareSizes(targets);
    compare(Input::Memory, targets);
    compare(Input::File, targets);
    printTargets("yylex: targets", targets);
}

} // namespace cibolo::bench
