#include "Trees.hpp"
#include "frame/Bench.hpp"
#include "json/Parser.hpp"
#include "json/Scanner.hpp"

#include <fstream>
#include <random>
#include <stdexcept>

using Entry = Value(char* text, std::size_t size);
Entry json_cibolo, json_bison, json_lemon;
Entry layered_cibolo, layered_bison, layered_lemon;
Entry precedence_cibolo, precedence_bison, precedence_lemon;
TreeEntry json_tree, json_malloc, json_arena;
TreeEntry layered_tree, layered_malloc, layered_arena;
TreeEntry precedence_tree, precedence_malloc, precedence_arena;
TreeEntry ast_cibolo, ast_bison;

namespace cibolo::bench {
namespace {

constexpr std::size_t usualSize = 8'000'000;

/// The machine's JSON files, without those that are not strictly JSON.
std::string jsonText() {
    std::string text;
    std::ifstream paths("json-files");
    for (std::string path; text.size() < usualSize && std::getline(paths, path);) {
        const std::string file = readFile(path);
        const bool isPlain = file.find('\0') == std::string::npos && file.rfind("\xEF\xBB\xBF", 0) != 0;
        if (isPlain && bench_json::Parser{{Recovery::None}}.parse(bench_json::Scanner{file})) text += file + '\n';
    }
    if (text.size() < 100'000) throw std::runtime_error("this machine has too little JSON; install iso-codes");
    while (text.size() < usualSize) text += std::string(text);
    return text;
}

/// Random assignments, in which arithmetic is commoner than comparison and logic.
class ExpressionText {
public:
    std::string make(std::size_t size) {
        while (text_.size() < size) {
            text_.append(name()) += " = ";
            addExpression(0);
            text_ += ";\n";
        }
        return std::move(text_);
    }

private:
    const char* pick(std::initializer_list<const char*> words) { return words.begin()[random_() % words.size()]; }
    const char* name() { return pick({"i", "x", "y", "n", "sum", "rate", "count", "index", "width", "total_cost"}); }

    void addExpression(int depth) {
        addOperand(depth);
        for (auto operators = random_() % 5; operators > 0; --operators) {
            text_ +=
                pick({" + ", " + ", " + ", " - ", " - ", " * ", " * ", " * ", " / ", " < ", " == ", " && ", " || "});
            addOperand(depth);
        }
    }

    void addOperand(int depth) {
        if (random_() % 16 == 0) text_ += pick({"-", "!"});
        const auto choice = random_() % (depth < 4 ? 12 : 10);
        if (choice < 10) {
            text_ += choice < 7 ? name() : std::to_string(random_() % 1000);
            return;
        }
        text_.append(choice == 10 ? name() : "") += '(';
        addExpression(depth + 1);
        if (choice == 10 && random_() % 2 == 0) {
            text_ += ", ";
            addExpression(depth + 1);
        }
        text_ += ')';
    }

    std::mt19937 random_{1988};
    std::string text_;
};

/// With two NULs after it.
std::string textFor(const std::string& grammar) {
    return (grammar == "json" ? jsonText() : ExpressionText().make(usualSize)) + std::string(2, '\0');
}

/// In MB/s.
std::string speedOn(const std::string& text, double seconds) {
    return fixed(static_cast<double>(text.size()) / seconds / 1e6);
}

struct Workload {
    std::string name;
    Entry* cibolo;
    Entry* bison;
    Entry* lemon;
};

Contender contender(const std::string& name, Entry* entry, std::string& padded) {
    return {name, [entry, &padded] { return entry(padded.data(), padded.size() - 2); }};
}

/// Gives how many times as fast as bison's the parse is.
double measureSpeed(const Workload& workload, std::vector<std::vector<std::string>>& rows) {
    std::string text = textFor(workload.name);
    const Times times = race({contender("cibolo", workload.cibolo, text), contender("bison", workload.bison, text),
                              contender("lemon", workload.lemon, text)});
    const auto speed = [&](const char* name) { return speedOn(text, times.at(name)); };
    const double ratio = times.at("bison") / times.at("cibolo");
    rows.push_back({workload.name, speed("cibolo"), speed("bison"), speed("lemon"), fixed(ratio, 2),
                    fixed(times.at("lemon") / times.at("cibolo"), 2)});
    return ratio;
}

Contender treeContender(const std::string& name, TreeEntry* entry, Walk walk, std::string& padded) {
    return {name, [entry, walk, &padded] { return entry(padded.data(), padded.size() - 2, walk); }};
}

std::string nameOf(Walk walk) {
    return walk == Walk::None ? "build" : "build and walk";
}

struct TreeWorkload {
    std::string name;
    TreeEntry* cibolo;
    TreeEntry* withMalloc;
    TreeEntry* withArena;
};

void measureTrees(std::vector<Target>& targets) {
    std::vector<std::vector<std::string>> rows = {
        {"Grammar", "Work", "Cibolo", "bison, malloc", "bison, arena", "Times malloc", "Times arena"}};
    std::vector<double> toMalloc;
    std::vector<double> toArena;
    for (const TreeWorkload& workload :
         {TreeWorkload{"json", json_tree, json_malloc, json_arena},
          TreeWorkload{"layered", layered_tree, layered_malloc, layered_arena},
          TreeWorkload{"precedence", precedence_tree, precedence_malloc, precedence_arena}}) {
        std::string text = textFor(workload.name);
        // Only the walk's checksum shows that the trees are the same.
        for (const Walk walk : {Walk::None, Walk::Whole}) {
            const Times times = race({treeContender("cibolo", workload.cibolo, walk, text),
                                      treeContender("malloc", workload.withMalloc, walk, text),
                                      treeContender("arena", workload.withArena, walk, text)});
            const auto speed = [&](const char* name) { return speedOn(text, times.at(name)); };
            const auto ratio = [&](const char* name) { return times.at(name) / times.at("cibolo"); };
            rows.push_back({workload.name, nameOf(walk), speed("cibolo"), speed("malloc"), speed("arena"),
                            fixed(ratio("malloc"), 2), fixed(ratio("arena"), 2)});
            if (walk == Walk::Whole) continue;
            toMalloc.push_back(ratio("malloc"));
            toArena.push_back(ratio("arena"));
        }
    }
    printTable("Building and freeing the parse tree, beside flex -CF with bison, in MB/s", rows);
    targets.push_back({"building a tree, times bison with a malloc for each node", geometricMean(toMalloc), 3});
    targets.push_back({"building a tree, times bison with an arena", geometricMean(toArena), 3});
}

void measureAst(std::vector<Target>& targets) {
    std::vector<std::vector<std::string>> rows = {{"Work", "Cibolo", "flex -CF, bison", "Times bison"}};
    std::string text = textFor("precedence");
    for (const Walk walk : {Walk::None, Walk::Whole}) {
        const Times times =
            race({treeContender("cibolo", ast_cibolo, walk, text), treeContender("bison", ast_bison, walk, text)});
        const double ratio = times.at("bison") / times.at("cibolo");
        rows.push_back(
            {nameOf(walk), speedOn(text, times.at("cibolo")), speedOn(text, times.at("bison")), fixed(ratio, 2)});
        if (walk == Walk::None) targets.push_back({"building a syntax tree with %ast, times bison", ratio, 3});
    }
    printTable("Building and freeing a syntax tree of expressions, with spans (%ast), in MB/s", rows);
}

std::string codeSize(const std::string& objects) {
    measureCommand("size -t " + objects + " | awk 'END { print $1 + $2 }' >size.txt", 1);
    return fixed(std::stod(readFile("size.txt")) / 1000, 1);
}

/// Gives how many times as long as flex and bison's code ours takes at -O0.
double measureCompiling() {
    const std::string compile = "${CXX:-g++} -std=c++17 -c -I. -I\"$SOURCE/tests/bench/parser\" ";
    const std::string peer = R"("$SOURCE/tests/bench/parser/PeerEntrant.cpp" -DNDEBUG -DENTRY=entry )"
                             R"(-DSCANNER='"large.flex.inc"' )";
    const std::vector<std::vector<std::string>> builds = {
        {"Cibolo", "-I\"$SOURCE/runtime/include\" large/Parser.cpp large/Scanner.cpp", "Parser.o Scanner.o"},
        {"flex -CF, bison", peer + R"(-DPARSER='"large.bison.inc"')", "PeerEntrant.o"},
        {"flex -CF, lemon", peer + R"(-DPARSER='"large.lemon.inc"' -DLEMON)", "PeerEntrant.o"}};
    std::vector<Command> commands;
    for (const std::vector<std::string>& build : builds)
        for (const std::string level : {"-O0 ", "-O2 "})
            commands.push_back({level + build[0], compile + level + build[1]});
    const Times times = raceCommands(commands, 7);
    std::vector<std::vector<std::string>> rows = {{"Tools", "-O0, s", "-O2, s", "Objects at -O2, kB"}};
    for (const std::vector<std::string>& build : builds) {
        measureCommand(compile + "-O2 " + build[1], 1); // the two peers' objects have one name
        rows.push_back({build[0], fixed(times.at("-O0 " + build[0]), 2), fixed(times.at("-O2 " + build[0]), 2),
                        codeSize(build[2])});
    }
    printTable("Compiling the scanner and parser of a 200-rule grammar (Cibolo's runtime library not counted)", rows);
    return times.at("-O0 Cibolo") / times.at("-O0 flex -CF, bison");
}

void measureGrowth() {
    std::vector<std::vector<std::string>> rows = {{"Input, MB", "From memory, s", "From a stream, s", "Its peak, MB"}};
    for (const std::size_t size : {usualSize, 10 * usualSize}) {
        double seconds = 0;
        {
            std::string text = ExpressionText().make(size);
            std::ofstream("growth.txt") << text;
            seconds = race({contender("cibolo", layered_cibolo, text.append(2, '\0'))}, 3).at("cibolo");
        }
        const CommandCost stream = measureCommand("./parse-file <growth.txt", 2);
        rows.push_back({fixed(static_cast<double>(size) / 1e6), fixed(seconds, 3), fixed(stream.seconds, 3),
                        fixed(stream.megabytes, 1)});
    }
    std::remove("growth.txt");
    printTable("Parsing ten times the input (layered)", rows);
}

} // namespace

void runSuite() {
    std::vector<std::vector<std::string>> rows = {
        {"Grammar", "Cibolo", "flex -CF, bison", "flex -CF, lemon", "Times bison", "Times lemon"}};
    std::vector<double> ratios;
    for (const Workload& workload : {Workload{"json", json_cibolo, json_bison, json_lemon},
                                     Workload{"layered", layered_cibolo, layered_bison, layered_lemon},
                                     Workload{"precedence", precedence_cibolo, precedence_bison, precedence_lemon}})
        if (isWanted(workload.name)) ratios.push_back(measureSpeed(workload, rows));
    std::vector<Target> targets;
    if (!ratios.empty()) {
        printTable("Scanner and parser together, with actions, in MB/s", rows);
        targets.push_back({"scanner and parser, times flex -CF with bison", geometricMean(ratios), 2.5});
    }
    if (isWanted("tree")) measureTrees(targets);
    if (isWanted("ast")) measureAst(targets);
    if (isWanted("compile"))
        targets.push_back(
            {"compiling 200 rules at -O0, to flex -CF with bison", measureCompiling(), 2, Target::Bound::AtMost});
    if (isWanted("growth")) measureGrowth();
    if (!targets.empty()) printTargets("Parser targets", targets);
}

} // namespace cibolo::bench
