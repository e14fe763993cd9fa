// A transcript of a shell session in an empty folder:
//
//     # A comment, before the first file or command.
//     requires flex cases      skip unless these programs are there; "cases" is the known answers,
//                              and "history" the commits of the releases
//     --- calc.cim             a file, up to the next "--- " or "$ " line
//     $ lexgen calc.cim        a command; lines that start with "> " directly below continue it
//     ...                      what it prints, standard error included
//     [status 1]               its exit status, unless 0
#pragma once

#include "support/text/Strings.hpp"
#include "tests/harness/Sandbox.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <string>
#include <vector>

namespace cibolo::testing {

class Transcript {
public:
    explicit Transcript(std::string_view text) : lines_(splitLines(text)) {}

    /// The first thing that the transcript requires and this machine lacks, or an empty string.
    std::string missingRequirement() const {
        for (auto line = lines_.begin(); line != lines_.end() && !startsPart(*line); ++line) {
            if (!line->starts_with("requires ")) continue;
            for (const std::string_view name : split(line->substr(9), " "))
                if (!isThere(name)) return std::string(name);
        }
        return {};
    }

    /// The transcript as it comes out today.
    std::string replay() {
        std::string result = takeBody();
        while (next_ < lines_.size()) {
            const std::string heading(lines_[next_++]);
            result += heading + '\n';
            result += heading.starts_with("$ ") ? replayCommand(heading.substr(2)) : makeFile(heading.substr(4));
        }
        return result;
    }

    bool ranACommand() const { return ranACommand_; }

private:
    bool isThere(std::string_view name) const {
        if (name == "cases") return std::filesystem::exists(casesDirectory());
        if (name == "history") return sandbox_.run(R"(git -C "$SOURCE" cat-file -e b2571aa)").status == 0;
        return hasProgram(std::string(name));
    }

    static bool startsPart(std::string_view line) { return line.starts_with("--- ") || line.starts_with("$ "); }

    std::string takeBody() {
        std::string body;
        while (next_ < lines_.size() && !startsPart(lines_[next_])) body.append(lines_[next_++]) += '\n';
        return body;
    }

    std::string makeFile(const std::string& name) {
        std::string text = takeBody();
        sandbox_.write(name, text);
        return text;
    }

    std::string replayCommand(std::string command) {
        std::string result;
        for (; next_ < lines_.size() && lines_[next_].starts_with("> "); ++next_) {
            result.append(lines_[next_]) += '\n';
            (command += '\n') += lines_[next_].substr(2);
        }
        takeBody();
        ranACommand_ = true;
        const Outcome outcome =
            sandbox_.run("exec 2>&1; set -o pipefail; export CIBOLO=$SOURCE CIBOLO_BUILD=$BUILD\n" + command);
        // A printed line that would read as part of the transcript is set off with a backslash.
        bool isFirst = true;
        for (const std::string_view line : splitLines(outcome.out)) {
            if (startsPart(line) || (isFirst && line.starts_with("> "))) result += '\\';
            result.append(line) += '\n';
            isFirst = false;
        }
        if (!outcome.out.empty() && !outcome.out.ends_with('\n')) result += "[no final newline]\n";
        if (outcome.status != 0) result += "[status " + std::to_string(outcome.status) + "]\n";
        return result;
    }

    std::vector<std::string_view> lines_;
    std::size_t next_ = 0;
    Sandbox sandbox_;
    bool ranACommand_ = false;
};

inline std::string difference(std::string_view expected, std::string_view actual) {
    const Sandbox scratch;
    scratch.write("expected", expected);
    scratch.write("actual", actual);
    return scratch.run("diff -a -u expected actual").out;
}

/// A file's path as the name of a test.
inline std::string testName(const std::string& path) {
    std::string name = std::filesystem::path(path).replace_extension();
    const auto isPunctuation = [](unsigned char byte) { return std::isalnum(byte) == 0; };
    std::replace_if(name.begin(), name.end(), isPunctuation, '_');
    return name;
}

} // namespace cibolo::testing
