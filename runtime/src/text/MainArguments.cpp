#include "cibolo/detail/MainArguments.hpp"

#include <stdexcept>

namespace cibolo::detail {

MainArguments readMainArguments(int argc, char** argv, std::string_view ownFlag) {
    MainArguments arguments;
    bool takesOptions = true;
    for (int index = 1; index < argc; ++index) {
        const std::string word = argv[index];
        if (!takesOptions || word.size() < 2 || word[0] != '-') {
            if (arguments.path)
                throw std::runtime_error("give one file, not both '" + *arguments.path + "' and '" + word + "'");
            arguments.path = word;
        } else if (word == "--format") {
            arguments.format = ++index < argc ? argv[index] : "";
        } else if (word.rfind("--format=", 0) == 0) {
            arguments.format = word.substr(word.find('=') + 1);
        } else if (word == ownFlag) {
            arguments.hasOwnFlag = true;
        } else if (word == "--help" || word == "-h") {
            arguments.wantsHelp = true;
        } else if (word == "--") {
            takesOptions = false;
        } else {
            throw std::runtime_error("unknown option '" + word + "'; try --help");
        }
    }
    return arguments;
}

} // namespace cibolo::detail
