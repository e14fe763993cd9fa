#include "support/code/RuntimeCopy.hpp"

#include "cibolo/Version.hpp"
#include "support/code/Embedded.hpp"
#include "support/code/Template.hpp"
#include "support/text/Strings.hpp"

#include <algorithm>

namespace cibolo {

std::string runtimeVersionCheck() {
    return expandSkeleton("version-check.hpp", TemplateValues().set("runtimeVersion", CIBOLO_RUNTIME_VERSION));
}

OutputFiles runtimeCopy(const std::string& outDir) {
    constexpr std::string_view headers = "include/";
    OutputFiles files;
    std::string library = "// The Cibolo runtime. Compile this file with the generated ones.\n";
    for (const std::string_view path : splitLines(embedded::runtime(""))) {
        const std::string_view text = embedded::runtime(path);
        if (path.starts_with(headers)) {
            files.push_back({pathIn(outDir, std::string(path.substr(headers.size()))), std::string(text)});
        } else if (path.starts_with("src/")) {
            const std::string copy = "cibolo/" + std::string(path);
            // Relative includes, so that the copy builds with no -I.
            const std::string up = std::ranges::count(path, '/') == 1 ? "../" : "../../";
            files.push_back({pathIn(outDir, copy), replaceAll(text, "#include \"cibolo/", "#include \"" + up)});
            if (path.ends_with(".cpp")) library += "#include \"" + copy + "\"\n";
        }
    }
    files.push_back({pathIn(outDir, "CiboloRuntime.cpp"), library});
    return files;
}

} // namespace cibolo
