#include "frame/Bench.hpp"

namespace cibolo::bench {
namespace {

const std::string parsegen = "\"$BUILD/bin/parsegen\"";

/// The numbers of rules and states, once both tools' reports are seen to hold the same actions.
std::string checkedSize() {
    const std::string actions = "grep -E '^State|go to state|reduce using|nonassociative'";
    measureCommand("bison -v -o peer.c sql1.y && " + parsegen + " -v -o own.c sql1.y && " + actions +
                       " peer.output >peer.actions && " + actions + " own.output | cmp - peer.actions && " +
                       "printf '%s rules, %s states' $(grep -c 'node(.*@' sql1.y) $(grep -c ^State peer.actions) >size",
                   1);
    return readFile("size");
}

} // namespace

void runSuite() {
    const std::string size = checkedSize();
    std::vector<std::vector<std::string>> rows{{"Generator", "ms", "peak MB"}};
    const auto measure = [&](const std::string& name, const std::string& command, int rounds) {
        const CommandCost cost = measureCommand(command, rounds);
        rows.push_back({name, fixed(cost.seconds * 1e3), fixed(cost.megabytes)});
        return cost;
    };
    const CommandCost own = measure("parsegen", parsegen + " -o own.c sql1.y", 5);
    const CommandCost peer = measure("bison", "bison -o peer.c sql1.y", 3);
    measure("parsegen, IELR", parsegen + " -Dlr.type=ielr -o own.c sql1.y", 3);
    measure("bison, IELR", "bison -Dlr.type=ielr -o peer.c sql1.y", 1);
    measure("parsegen, ten times the statements", parsegen + " -o own.c sql10.y", 1);
    printTable("Generating a C parser for a grammar like PostgreSQL's (" + size + ")", rows);
    printTargets("Targets for generating LALR tables",
                 {{"speed to bison", peer.seconds / own.seconds, 5},
                  {"memory to bison", own.megabytes / peer.megabytes, 1, Target::Bound::AtMost}});
}

} // namespace cibolo::bench
