#include "frame/Bench.hpp"

namespace cibolo::bench {
namespace {

using Rows = std::vector<std::vector<std::string>>;

const std::string parsegen = "\"$BUILD/bin/parsegen\"";

struct Workload {
    std::string name; ///< NAME1.y is the grammar, and NAME10.y has ten times its statements
    std::string description;
};

/// The number of states, once both tools' reports are seen to hold the same actions.
std::string checkedStates(const std::string& file) {
    const std::string actions = "grep -E '^State|go to state|reduce using|nonassociative'";
    measureCommand("bison -v -o peer.c " + file + " && " + parsegen + " -v -o own.c " + file + " && " + actions +
                       " peer.output >peer.actions && " + actions + " own.output | cmp - peer.actions && " +
                       "printf %s $(grep -c ^State peer.actions) >size && rm *.output peer.actions",
                   1);
    return readFile("size");
}

void measure(const Workload& workload, std::vector<Target>& targets) {
    const std::string file = workload.name + "1.y";
    const std::string states = checkedStates(file);
    const std::vector<Command> commands = {
        {"parsegen", parsegen + " -o own.c " + file},
        {"bison", "bison -o peer.c " + file},
        {"parsegen, IELR", parsegen + " -Dlr.type=ielr -o own.c " + file},
        {"bison, IELR", "bison -Dlr.type=ielr -o peer.c " + file},
        {"parsegen, ten times the statements", parsegen + " -o own.c " + workload.name + "10.y"}};
    const Times times = raceCommands(commands);
    std::map<std::string, double> megabytes;
    Rows rows{{"Generator", "ms", "peak MB"}};
    for (const Command& command : commands) {
        megabytes[command.name] = measureCommand(command.text, 1).megabytes;
        rows.push_back({command.name, fixed(times.at(command.name) * 1e3), fixed(megabytes[command.name])});
    }
    printTable("Generating a C parser for " + workload.description + " (" + states + " states)", rows);

    const double seconds = times.at("parsegen");
    const double memory = megabytes["parsegen"] / megabytes["bison"];
    const double growth = times.at(commands.back().name) / seconds;
    targets.push_back({workload.name + ": speed to bison", times.at("bison") / seconds, 5});
    targets.push_back({workload.name + ": memory to bison", memory, 1, Target::Bound::AtMost});
    targets.push_back({workload.name + ": time for ten times the statements", growth, 11, Target::Bound::AtMost});
}

} // namespace

void runSuite() {
    std::vector<Target> targets;
    for (const Workload& workload : {Workload{"sql", "a grammar like PostgreSQL's"},
                                     Workload{"keywords", "700 statements and 400 keywords, half usable as names"}})
        if (isWanted(workload.name)) measure(workload, targets);
    if (!targets.empty()) printTargets("Targets for generating LALR tables", targets);
}

} // namespace cibolo::bench
