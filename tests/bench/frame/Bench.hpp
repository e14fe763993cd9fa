// What the benchmark suites share: timing, checking that all did the same work, and tables.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace cibolo::bench {

/// Those of c, json, prose, sql, utf8 and backup that are wanted.
std::vector<std::string> workloads();
/// Whether $CIBOLO_BENCH_ONLY is unset, or lists the name.
bool isWanted(const std::string& name);
std::string textPath(const std::string& workload);
std::string readFile(const std::string& path);

struct Contender {
    std::string name;
    std::function<std::uint64_t()> run; ///< does the work once, and gives its checksum
};

/// CPU seconds for each contender.
class Times : public std::map<std::string, double> {
public:
    /// The least among those whose names start so.
    double best(const std::string& prefix) const;
};

/// Runs the contenders in turn, `rounds` times, and keeps each one's best. Throws if their checksums differ.
Times race(const std::vector<Contender>& contenders, int rounds = 7);

struct CommandCost {
    double seconds = 0;   ///< of CPU, children included; the best of the rounds
    double megabytes = 0; ///< the peak of resident memory
};

/// Runs a shell command, in which $SOURCE and $BUILD are set. Throws if it fails.
CommandCost measureCommand(const std::string& command, int rounds = 3);

struct Command {
    std::string name;
    std::string text; ///< as for measureCommand
};

/// Runs the commands in turn, `rounds` times, and keeps each one's best.
Times raceCommands(const std::vector<Command>& commands, int rounds = 5);

double geometricMean(const std::vector<double>& values);
std::string fixed(double value, int decimals = 0);

/// Prints a Markdown table under a heading. The first row is its head.
void printTable(const std::string& title, const std::vector<std::vector<std::string>>& rows);

struct Target {
    enum class Bound { AtLeast, AtMost };

    std::string what;
    double measured;
    double wanted;
    Bound bound = Bound::AtLeast;
};

/// Prints a table that says which are met. A miss is a result, not a failure.
void printTargets(const std::string& title, const std::vector<Target>& targets);

/// Each suite defines this; the frame has main.
void runSuite();

} // namespace cibolo::bench
