#include "TokenStreams.hpp"
#include "frame/Bench.hpp"

#include <algorithm>
#include <stdexcept>

extern "C" {
const char* nextToken;
unsigned long tokenCount;
unsigned long checksum;

using Parser = int();
Parser json_cibolo_parse, json_glr_parse, json_bison_parse;
Parser calculator_cibolo_parse, calculator_glr_parse, calculator_bison_parse;
Parser statements_cibolo_parse, statements_glr_parse, statements_bison_parse;
}

namespace cibolo::bench {
namespace {

constexpr std::size_t usualCount = 1'000'000;

struct Workload {
    std::string name;
    Parser* cibolo;
    Parser* glr;
    Parser* bison;
};

std::string tokensFor(const std::string& name) {
    if (name == "json") return jsonTokens(readFile(textPath("json")));
    return name == "calculator" ? calculatorTokens(usualCount) : statementTokens(usualCount);
}

Contender contender(const std::string& name, Parser* parse, const std::string& tokens) {
    return {name, [parse, &tokens] {
                nextToken = tokens.c_str();
                tokenCount = checksum = 0;
                if (parse() != 0) throw std::runtime_error("a parser rejected its tokens");
                return checksum;
            }};
}

/// Seconds at -O0 and at -O2, and kilobytes at -O2.
void addBuildCosts(const std::string& file, std::vector<std::string>& row) {
    const std::string compile = "${CC:-cc} -c -o measured.o -I\"$SOURCE/tests/bench/yyparse\" " + file;
    row.push_back(fixed(measureCommand(compile + " -O0", 2).seconds, 2));
    row.push_back(fixed(measureCommand(compile + " -O2", 2).seconds, 2));
    measureCommand("size measured.o | awk 'END { print $1 + $2 }' >size.txt", 1);
    row.push_back(fixed(std::stod(readFile("size.txt")) / 1000, 1));
}

} // namespace

void runSuite() {
    std::vector<std::vector<std::string>> speeds = {{"Grammar", "Cibolo", "bison", "Times bison", "Cibolo, GLR"}};
    std::vector<std::vector<std::string>> builds = {{"Parser", "-O0, s", "-O2, s", "Object at -O2, kB"}};
    std::vector<double> ratios;
    double worstGlr = 0;
    for (const Workload& workload :
         {Workload{"json", json_cibolo_parse, json_glr_parse, json_bison_parse},
          Workload{"calculator", calculator_cibolo_parse, calculator_glr_parse, calculator_bison_parse},
          Workload{"statements", statements_cibolo_parse, statements_glr_parse, statements_bison_parse}}) {
        if (!isWanted(workload.name)) continue;
        const std::string tokens = tokensFor(workload.name);
        const Times times = race({contender("cibolo", workload.cibolo, tokens), contender("glr", workload.glr, tokens),
                                  contender("bison", workload.bison, tokens)},
                                 40);
        const auto speed = [&](const char* who) {
            return fixed(static_cast<double>(tokens.size()) / times.at(who) / 1e6);
        };
        ratios.push_back(times.at("bison") / times.at("cibolo"));
        speeds.push_back({workload.name, speed("cibolo"), speed("bison"), fixed(ratios.back(), 2), speed("glr")});
        worstGlr = std::max(worstGlr, times.at("glr") / times.at("cibolo"));
        if (!isWanted("compile")) continue;
        for (const std::string tool : {"cibolo", "bison"})
            addBuildCosts(workload.name + '_' + tool + ".c", builds.emplace_back(1, workload.name + ", " + tool));
    }
    if (ratios.empty()) return;
    printTable("yyparse on stored tokens, in millions of tokens a second", speeds);
    if (builds.size() > 1) printTable("Compiling yyparse", builds);
    printTargets("yyparse targets", {{"yyparse on stored tokens, times bison", geometricMean(ratios), 1.5},
                                     {"GLR with no conflict, times the usual parser's time, at worst", worstGlr, 1.5,
                                      Target::Bound::AtMost}});
}

} // namespace cibolo::bench
