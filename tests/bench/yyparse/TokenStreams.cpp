#include "TokenStreams.hpp"

#include <cctype>
#include <random>
#include <string_view>

namespace cibolo::bench {
namespace {

class RandomProgram {
public:
    std::string tokens;

    void addAssignment() {
        tokens += "i=";
        addExpression(0);
        tokens += ';';
    }

    void addFunction() {
        tokens += below(2) ? "ti(ti)" : "ti(ti,ti)";
        addBlock(0);
    }

private:
    std::size_t below(std::size_t bound) { return random_() % bound; }
    char pick(std::string_view choices) { return choices[below(choices.size())]; }

    void addExpression(int depth) {
        addOperand(depth);
        for (std::size_t operators = below(4); operators > 0; --operators) {
            tokens += pick("+++--***/<EAO");
            addOperand(depth);
        }
    }

    void addOperand(int depth) {
        if (below(16) == 0) tokens += pick("-!");
        if (depth > 3 || below(6) != 0) {
            tokens += pick("iin");
            return;
        }
        const bool isCall = below(2) != 0;
        tokens += isCall ? "i(" : "(";
        addExpression(depth + 1);
        if (isCall && below(2) != 0) {
            tokens += ',';
            addExpression(depth + 1);
        }
        tokens += ')';
    }

    void addBlock(int depth) {
        tokens += '{';
        for (std::size_t count = 1 + below(6); count > 0; --count) {
            const char kind = pick(depth < 3 ? "====ttRFFW" : "====ttR");
            if (kind == 't') tokens += 't';
            if (kind == 't' || kind == '=') {
                addAssignment();
                continue;
            }
            tokens += {kind, '('};
            addExpression(1);
            tokens += kind == 'R' ? ");" : ")";
            if (kind != 'R') addBlock(depth + 1);
            if (kind != 'F' || below(3) != 0) continue;
            tokens += 'L';
            addBlock(depth + 1);
        }
        tokens += '}';
    }

    std::mt19937 random_{1988};
};

} // namespace

std::string jsonTokens(const std::string& text) {
    std::string tokens;
    for (std::size_t offset = 0; offset < text.size(); ++offset) {
        const char byte = text[offset];
        if (byte == '"') {
            tokens += 's';
            for (++offset; offset < text.size() && text[offset] != '"' && text[offset] != '\n'; ++offset)
                if (text[offset] == '\\') ++offset;
        } else if (std::string_view("{}[],:").find(byte) != std::string_view::npos) {
            tokens += byte;
        } else if (!std::isspace(static_cast<unsigned char>(byte))) {
            tokens += std::isalpha(static_cast<unsigned char>(byte)) ? 'k' : 'n';
            offset = std::min(text.find_first_of("{}[],: \t\r\n", offset), text.size()) - 1;
        }
    }
    return tokens;
}

std::string calculatorTokens(std::size_t count) {
    RandomProgram program;
    while (program.tokens.size() < count) program.addAssignment();
    return program.tokens;
}

std::string statementTokens(std::size_t count) {
    RandomProgram program;
    while (program.tokens.size() < count) program.addFunction();
    return program.tokens;
}

} // namespace cibolo::bench
