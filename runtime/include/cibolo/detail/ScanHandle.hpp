#pragma once

#include "../OpenMode.hpp"
#include "../ScanOptions.hpp"
#include "ScanFront.hpp"
#include "ScanTables.hpp"

#include <optional>
#include <vector>

namespace cibolo::detail {

class ScanEngine;

/// Owns a ScanEngine and passes calls on to it, so that a program need not compile the engine's headers.
class ScanHandle {
public:
    ScanHandle(const ScanTables& tables, std::string_view text, const ScanOptions& options);
    ScanHandle(const ScanTables& tables, std::istream& stream, const ScanOptions& options);
    ScanHandle(ScanHandle&& other) noexcept;
    ScanHandle& operator=(ScanHandle&& other) noexcept;
    ~ScanHandle();

    BasicToken<KindNumber> next() { return front_->next(); }
    TokenBatch takeBatch() { return front_->takeBatch(); }
    void giveBack(std::size_t count);
    void resetMode();
    std::vector<LexicalError> takeErrors();

    bool textIsStable() const;
    Position position(const char* place) const;
    SourceSpan span(std::string_view text) const;
    const FileName& file() const;
    std::size_t openModes() const;
    std::optional<OpenMode> innermostOpenMode() const;

private:
    ScanEngine* engine() const;

    ScanFront* front_;
};

} // namespace cibolo::detail
