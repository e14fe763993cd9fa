// --filter beside GNU sed, as whole commands that read a file.
#include "frame/Bench.hpp"

#include <algorithm>
#include <filesystem>

namespace cibolo::bench {
namespace {

struct Filter {
    std::string name;
    std::string text;
};

const Filter filters[] = {{"echo", "c"},          {"escape", "c"},   {"spelling", "prose"}, {"keywords", "c"},
                          {"captures", "backup"}, {"blanks", "sql"}, {"russian", "utf8"}};

/// Throws unless all three write the same. sed is fastest in the C locale.
Times raceFilter(const Filter& filter) {
    const std::string rules = "\"$SOURCE/tests/bench/filter/" + filter.name + "\"";
    const std::string text = textPath(filter.text);
    std::vector<Command> commands{{"sed", "LC_ALL=C sed -E -f " + rules + ".sed " + text},
                                  {"generated", "./" + filter.name + ".filter " + text},
                                  {"run", "\"$BUILD/bin/lexgen\" " + rules + ".cim --filter --run " + text}};
    measureCommand(commands[0].text + " >expected && " + commands[1].text + " | cmp - expected && " + commands[2].text +
                       " | cmp - expected && rm expected",
                   1);
    for (Command& command : commands) command.text += " >/dev/null";
    return raceCommands(commands);
}

} // namespace

void runSuite() {
    std::vector<std::vector<std::string>> rows{
        {"Filter", "Text", "Generated", "`--run`", "sed", "Generated, times sed", "`--run`, times sed"}};
    std::vector<double> generated, run;
    std::vector<Target> targets;
    for (const Filter& filter : filters) {
        if (!isWanted(filter.name)) continue;
        const Times times = raceFilter(filter);
        const double megabytes = static_cast<double>(std::filesystem::file_size(textPath(filter.text))) / 1e6;
        generated.push_back(times.at("sed") / times.at("generated"));
        run.push_back(times.at("sed") / times.at("run"));
        rows.push_back({filter.name, filter.text});
        for (const char* const name : {"generated", "run", "sed"})
            rows.back().push_back(fixed(megabytes / times.at(name)));
        rows.back().insert(rows.back().end(), {fixed(generated.back(), 2), fixed(run.back(), 2)});
        if (filter.name == "echo") targets.push_back({"speed to sed on echo", std::min(generated[0], run[0]), 5});
    }
    if (run.empty()) return;
    rows.push_back(
        {"geometric mean", "", "", "", "", fixed(geometricMean(generated), 2), fixed(geometricMean(run), 2)});
    printTable("--filter: MB/s from a file, start-up included", rows);
    targets.push_back({"speed to sed, geometric mean", std::min(geometricMean(generated), geometricMean(run)), 5});
    printTargets("Targets for --filter", targets);
}

} // namespace cibolo::bench
