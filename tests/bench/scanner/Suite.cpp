// The C++ scanner beside flex and re2c: throughput, streams, a short line, growth, and the cost of building it.
#include "Entrant.hpp"
#include "frame/Bench.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>

namespace cibolo::bench {
namespace {

using Rows = std::vector<std::vector<std::string>>;
const std::vector<std::string> modes{"cibolo", "flex", "flex-Cf", "flex-CF", "re2c", "re2c-b", "re2c-g"};

std::map<std::pair<std::string, std::string>, Entrant>& entrants() {
    static std::map<std::pair<std::string, std::string>, Entrant> all;
    return all;
}

/// A text with the two NULs that the peers need after it.
class PaddedText {
public:
    explicit PaddedText(std::string text) : bytes_(std::move(text)) { bytes_.append(2, '\0'); }
    char* data() { return bytes_.data(); }
    std::size_t size() const { return bytes_.size() - 2; }
    double megabytes() const { return static_cast<double>(size()) / 1e6; }

    Contender scannedBy(const std::string& workload, const std::string& mode) {
        return {mode, [this, scan = entrants().at({workload, mode}).scanText] { return scan(data(), size()); }};
    }

private:
    std::string bytes_;
};

std::vector<std::string> headedBy(std::vector<std::string> cells) {
    cells.insert(cells.end(), modes.begin(), modes.end());
    return cells;
}

Times raceOn(const std::string& workload, PaddedText& text, const std::string& path) {
    const Entrant& ours = entrants().at({workload, "cibolo"});
    std::uint64_t places = 0;
    std::vector<Contender> contenders;
    for (const std::string& mode : modes) contenders.push_back(text.scannedBy(workload, mode));
    contenders.push_back({"stream", [&] { return ours.scanFile(path.c_str()); }});
    contenders.push_back({"positions", [&] { return ours.scanWithPositions(text.data(), text.size(), places); }});
    return race(contenders);
}

void measureThroughput(std::vector<Target>& targets) {
    std::vector<std::string> names = workloads();
    if (isWanted("modes")) names.emplace_back("modes");
    if (names.empty()) return;
    Rows rows{{"Workload", "MB", "Distinct MB", "Cibolo", "From a file", "With positions", "flex's best", "re2c's best",
               "Times flex", "Times re2c"}};
    std::vector<double> toFlex, toRe2c, toMemory, withPositions;
    for (const std::string& workload : names) {
        const std::string textName = workload == "modes" ? "c" : workload;
        PaddedText text(readFile(textPath(textName)));
        const Times times = raceOn(workload, text, textPath(textName));

        const double ours = times.at("cibolo");
        toFlex.push_back(times.best("flex") / ours);
        toRe2c.push_back(times.best("re2c") / ours);
        toMemory.push_back(ours / times.at("stream"));
        withPositions.push_back(times.at("positions") / ours);
        const double distinct = std::stod(readFile("../texts/" + textName + ".distinct")) / 1e6;
        rows.push_back({workload, fixed(text.megabytes()), fixed(distinct, 1)});
        for (const char* const name : {"cibolo", "stream", "positions", "flex", "re2c"})
            rows.back().push_back(fixed(text.megabytes() / times.best(name)));
        rows.back().insert(rows.back().end(), {fixed(toFlex.back(), 2), fixed(toRe2c.back(), 2)});
    }
    rows.push_back({"geometric mean", "", "", "", fixed(geometricMean(toMemory), 2) + " of memory",
                    fixed(1 / geometricMean(withPositions), 2) + " of without", "", "", fixed(geometricMean(toFlex), 2),
                    fixed(geometricMean(toRe2c), 2)});
    printTable("C++ scanner: MB/s, with every token's kind and text delivered", rows);
    targets.push_back({"speed to flex's best, geometric mean", geometricMean(toFlex), 3});
    targets.push_back({"speed to re2c's best, geometric mean", geometricMean(toRe2c), 2});
    targets.push_back({"speed to re2c's best, worst workload", *std::min_element(toRe2c.begin(), toRe2c.end()), 1});
    targets.push_back({"speed from a file to from memory, geometric mean", geometricMean(toMemory), 0.85});
    targets.push_back({"time with every position to without, worst workload",
                       *std::max_element(withPositions.begin(), withPositions.end()), 1.3, Target::Bound::AtMost});
}

/// The lines differ, as they would in use: one line scanned again and again trains the branch predictor.
void measureShortLines(std::vector<Target>& targets) {
    std::istringstream source(readFile(textPath("c")));
    std::vector<PaddedText> lines;
    std::size_t bytes = 0;
    for (std::string line; lines.size() < 50'000 && std::getline(source, line);)
        if (!line.empty() && line.size() < 80) bytes += lines.emplace_back(line + '\n').size();

    std::vector<Contender> contenders;
    for (const std::string& mode : modes) {
        contenders.push_back({mode, [&lines, scan = entrants().at({"c", mode}).scanText] {
                                  std::uint64_t sum = 0;
                                  for (PaddedText& line : lines) sum += scan(line.data(), line.size());
                                  return sum;
                              }});
    }
    const Times times = race(contenders);
    Rows rows{headedBy({"Input"}), {"lines of C, " + std::to_string(bytes / lines.size()) + " bytes on average"}};
    for (const std::string& mode : modes)
        rows.back().push_back(fixed(times.at(mode) / static_cast<double>(lines.size()) * 1e9));
    printTable("A new scanner for each line: nanoseconds a line", rows);
    targets.push_back({"speed to default flex on one line", times.at("flex") / times.at("cibolo"), 1});
}

void measureGrowth(std::vector<Target>& targets) {
    const std::string once = readFile(textPath("c"));
    Rows rows{{"Input", "MB", "from memory, ms", "from a file, ms", "peak MB from a file"}};
    std::vector<double> seconds;
    for (const int copies : {1, 10}) {
        std::string bytes;
        for (int copy = 0; copy < copies; ++copy) bytes += once;
        std::ofstream("growth.txt", std::ios::binary) << bytes;
        PaddedText text(std::move(bytes));
        seconds.push_back(race({text.scannedBy("c", "cibolo")}, 3).at("cibolo"));
        const CommandCost cost = measureCommand("./scan-file growth.txt");
        rows.push_back({"C headers", fixed(text.megabytes()), fixed(seconds.back() * 1e3), fixed(cost.seconds * 1e3),
                        fixed(cost.megabytes, 1)});
    }
    std::filesystem::remove("growth.txt");
    printTable("Growth", rows);
    targets.push_back({"time at ten times the input", seconds[1] / seconds[0], 12, Target::Bound::AtMost});
}

void measureCompiling() {
    Rows rows{
        headedBy({"The scanner of C, with its caller"}), {"object, kB"}, {"compile at -O0, s"}, {"compile at -O2, s"}};
    for (const std::string& mode : modes) {
        std::vector<std::string> objects{"c." + mode + ".o"};
        if (mode == "cibolo") objects.emplace_back("c/Scanner.o");
        std::string rebuild = "make -s -f \"$SOURCE/tests/bench/scanner/Makefile\"";
        std::string remove = "rm";
        std::uintmax_t bytes = 0;
        for (const std::string& object : objects) {
            rebuild += " " + object;
            remove += " " + object;
        }
        rows[2].push_back(fixed(measureCommand(remove + " && " + rebuild + " CXXFLAGS=-std=c++17", 1).seconds, 2));
        rows[3].push_back(fixed(measureCommand(remove + " && " + rebuild, 1).seconds, 2));
        for (const std::string& object : objects) bytes += std::filesystem::file_size(object);
        rows[1].push_back(fixed(static_cast<double>(bytes) / 1e3));
    }
    printTable("Building a scanner (Cibolo's engine is in libcibolo, and is not counted)", rows);
}

void writeThousandRules() {
    std::mt19937 random(1988);
    std::ofstream rules("thousand.rules");
    for (int rule = 0; rule < 996; ++rule) {
        std::string word;
        for (std::size_t length = 5 + random() % 6; word.size() < length;)
            word += static_cast<char>('a' + random() % 26);
        rules << "keywords " << word << '\n';
    }
    rules << "token NAME [A-Za-z_][A-Za-z0-9_]*\ntoken NUMBER [0-9]+(\".\"[0-9]+)?\n"
          << "token STRING [\"][^\"\\n]*[\"]\nskip BLANK [ \\t\\n]+\n";
}

void measureGenerating(std::vector<Target>& targets) {
    writeThousandRules();
    measureCommand("for n in cim l re; do awk -v notation=$n -f \"$SOURCE/tests/bench/frame/translate-rules.awk\" "
                   "thousand.rules >thousand.$n; done",
                   1);
    const std::pair<std::string, std::string> commands[] = {
        {"lexgen", "\"$BUILD/bin/lexgen\" thousand.cim --out-dir thousand"},
        {"flex", "flex -o thousand.c thousand.l"},
        {"flex -CF", "flex -CF -o thousand.c thousand.l"},
        {"re2c", "re2c -o thousand.c thousand.re"}};
    Rows rows{{"Generator", "ms", "peak MB"}};
    Times times;
    for (const auto& [name, command] : commands) {
        const CommandCost cost = measureCommand(command, 5);
        times[name] = cost.seconds;
        rows.push_back({name, fixed(cost.seconds * 1e3), fixed(cost.megabytes)});
    }
    printTable("Generating a scanner of 1,000 rules", rows);
    targets.push_back({"speed to flex at generating 1,000 rules", times.best("flex") / times.at("lexgen"), 1});
}

} // namespace

bool enter(const Entrant& entrant) {
    return entrants().emplace(std::pair{entrant.workload, entrant.mode}, entrant).second;
}

void runSuite() {
    std::vector<Target> targets;
    measureThroughput(targets);
    if (isWanted("line")) measureShortLines(targets);
    if (isWanted("growth")) measureGrowth(targets);
    if (isWanted("build")) measureCompiling();
    if (isWanted("generate")) measureGenerating(targets);
    printTargets("Targets for the C++ scanner", targets);
}

} // namespace cibolo::bench
