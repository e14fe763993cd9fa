// yylex from an unchanged flex file, beside flex's default and fastest tables: from memory, from yyin, and on one line.
#include "frame/Bench.hpp"
#include "scanner/Entrant.hpp"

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
    printTable("yylex " + from + ": MB/s", rows);
    targets.push_back({"speed to default flex " + from + ", geometric mean", geometricMean(toDefault), 4});
    targets.push_back({"speed to flex -CF " + from + ", geometric mean", geometricMean(toFastest), 1.5});
}

void compareOnOneLine(std::vector<Target>& targets) {
    std::string line = "if (count < limit) total = total + price[count] * 12;\n" + std::string(2, '\0');
    const Times times = raceOn("c", [&](const Entrant& entrant) {
        std::uint64_t sum = 0;
        for (int time = 0; time < 100'000; ++time) sum += entrant.scanText(line.data(), line.size() - 2);
        return sum;
    });
    targets.push_back({"speed to default flex on one line, set-up included", times.at("flex") / times.at("lexgen"), 1});
}

} // namespace

bool enter(const Entrant& entrant) {
    everyYylex().push_back(entrant);
    return true;
}

void runSuite() {
    std::vector<Target> targets;
    compare(Input::Memory, targets);
    compare(Input::File, targets);
    if (isWanted("line")) compareOnOneLine(targets);
    printTargets("yylex: targets", targets);
}

} // namespace cibolo::bench
