#include "frame/Bench.hpp"

#include <benchmark/benchmark.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <stdexcept>

namespace cibolo::bench {
namespace {

class BestTimes : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context&) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            double& best = times.try_emplace(run.run_name.function_name, HUGE_VAL).first->second;
            best = std::min(best, run.cpu_accumulated_time);
        }
    }

    Times times;
};

double secondsOf(const timeval& time) {
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

/// A child's peak memory starts at its parent's. So a small shell runs the command, and /usr/bin/time sizes it.
CommandCost measureOnce(const std::string& command) {
    const char* arguments[] = {"time", "-f", "%M", "-o", "peak-memory", "sh", "-c", command.c_str(), nullptr};
    pid_t child = 0;
    int status = 0;
    rusage usage{};
    if (posix_spawnp(&child, "time", nullptr, nullptr, const_cast<char**>(arguments), environ) != 0)
        throw std::runtime_error("cannot run GNU time; install the package time");
    if (wait4(child, &status, 0, &usage) != child || status != 0) throw std::runtime_error("this failed: " + command);
    return {secondsOf(usage.ru_utime) + secondsOf(usage.ru_stime), std::stod(readFile("peak-memory")) / 1024};
}

} // namespace

bool isWanted(const std::string& name) {
    const char* only = std::getenv("CIBOLO_BENCH_ONLY");
    return only == nullptr || ("," + std::string(only) + ",").find("," + name + ",") != std::string::npos;
}

std::vector<std::string> workloads() {
    std::vector<std::string> names;
    for (const char* name : {"c", "json", "prose", "sql", "utf8", "backup"})
        if (isWanted(name)) names.emplace_back(name);
    return names;
}

std::string textPath(const std::string& workload) {
    return "../texts/" + workload + ".txt";
}

std::string readFile(const std::string& path) {
    const std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + path);
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

double Times::best(const std::string& prefix) const {
    double least = HUGE_VAL;
    for (const auto& [name, seconds] : *this)
        if (name.rfind(prefix, 0) == 0) least = std::min(least, seconds);
    return least;
}

Times race(const std::vector<Contender>& contenders, int rounds) {
    std::map<std::string, std::uint64_t> checksums;
    for (const Contender& contender : contenders) {
        const auto measured = [&](benchmark::State& state) {
            while (state.KeepRunning()) checksums[contender.name] = contender.run();
        };
        benchmark::RegisterBenchmark(contender.name.c_str(), measured)->Iterations(1);
    }
    BestTimes reporter;
    for (int round = 0; round < rounds; ++round) benchmark::RunSpecifiedBenchmarks(&reporter);
    benchmark::ClearRegisteredBenchmarks();
    for (const Contender& contender : contenders)
        if (checksums.at(contender.name) != checksums.at(contenders.front().name))
            throw std::runtime_error(contender.name + " and " + contenders.front().name + " give different checksums");
    return reporter.times;
}

CommandCost measureCommand(const std::string& command, int rounds) {
    CommandCost best{HUGE_VAL, HUGE_VAL};
    for (int round = 0; round < rounds; ++round) {
        const CommandCost cost = measureOnce(command);
        best = {std::min(best.seconds, cost.seconds), std::min(best.megabytes, cost.megabytes)};
    }
    return best;
}

Times raceCommands(const std::vector<Command>& commands, int rounds) {
    Times times;
    for (int round = 0; round < rounds; ++round) {
        for (const Command& command : commands) {
            double& best = times.try_emplace(command.name, HUGE_VAL).first->second;
            best = std::min(best, measureOnce(command.text).seconds);
        }
    }
    return times;
}

double geometricMean(const std::vector<double>& values) {
    double logarithms = 0;
    for (const double value : values) logarithms += std::log(value);
    return std::exp(logarithms / static_cast<double>(values.size()));
}

std::string fixed(double value, int decimals) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

void printTable(const std::string& title, const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::size_t> widths(rows.front().size(), 3);
    for (const std::vector<std::string>& row : rows)
        for (std::size_t column = 0; column < row.size(); ++column)
            widths.at(column) = std::max(widths.at(column), row[column].size());
    std::vector<std::string> rule;
    for (const std::size_t width : widths) rule.push_back(std::string(width - 1, '-') + (rule.empty() ? '-' : ':'));

    const auto print = [&](const std::vector<std::string>& row) {
        for (std::size_t column = 0; column < row.size(); ++column)
            std::cout << "| " << (column == 0 ? std::left : std::right) << std::setw(static_cast<int>(widths[column]))
                      << row[column] << ' ';
        std::cout << '|' << std::endl;
    };
    std::cout << "\n### " << title << "\n\n";
    print(rows.front());
    print(rule);
    std::for_each(rows.begin() + 1, rows.end(), print);
}

void printTargets(const std::string& title, const std::vector<Target>& targets) {
    std::vector<std::vector<std::string>> rows{{"Ratio", "Measured", "Target", "Met"}};
    for (const Target& target : targets) {
        const bool atLeast = target.bound == Target::Bound::AtLeast;
        const bool met = atLeast ? target.measured >= target.wanted : target.measured <= target.wanted;
        rows.push_back({target.what, fixed(target.measured, 2),
                        (atLeast ? "at least " : "at most ") + fixed(target.wanted, 2), met ? "yes" : "NO"});
    }
    printTable(title, rows);
}

} // namespace cibolo::bench

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    try {
        cibolo::bench::runSuite();
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "the benchmark failed: " << error.what() << '\n';
        return 1;
    }
}
