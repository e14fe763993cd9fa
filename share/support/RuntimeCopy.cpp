#include "support/RuntimeCopy.hpp"

#include "cibolo/Version.hpp"
#include "support/Embedded.hpp"
#include "support/Strings.hpp"
#include "support/Template.hpp"

namespace cibolo {

std::string runtimeVersionCheck() {
    return expandSkeleton("version-check.hpp",
                          TemplateValues().set("runtimeVersion", std::to_string(CIBOLO_RUNTIME_VERSION)));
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
            files.push_back({pathIn(outDir, copy), replaceAll(text, "#include \"cibolo/", "#include \"../")});
            if (path.ends_with(".cpp")) library += "#include \"" + copy + "\"\n";
        }
    }
    files.push_back({pathIn(outDir, "CiboloRuntime.cpp"), library});
    return files;
}

} // namespace cibolo
