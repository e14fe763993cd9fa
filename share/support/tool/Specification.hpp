// From the bytes of a scanner or grammar file to its text.
#pragma once

#include "cibolo/detail/InputFile.hpp"
#include "support/diagnostics/Limits.hpp"
#include "support/text/Source.hpp"

namespace cibolo {

/// A file as it was saved, in any encoding.
struct SavedFile {
    std::string path; ///< as messages name it
    std::string bytes;
};

using detail::displayPath;

/// The text as SavedText cleans it, with lone CRs as line ends where they are the commoner kind.
/// A byte that is not UTF-8 stays, since a flex or yacc file may mean it.
std::string normaliseText(const std::string& bytes);

/// The files as one normalised text. Throws NotASpecification for an empty, binary or oversized file.
Source openSpecification(std::vector<SavedFile> files, const Limits& limits);

} // namespace cibolo
