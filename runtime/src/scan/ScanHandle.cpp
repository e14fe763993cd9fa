#include "cibolo/detail/ScanHandle.hpp"

#include "cibolo/detail/ScanEngine.hpp"

#include <utility>

namespace cibolo::detail {

ScanHandle::ScanHandle(const ScanTables& tables, std::string_view text, const ScanOptions& options)
    : front_(new ScanEngine(tables, text, options)) {}

ScanHandle::ScanHandle(const ScanTables& tables, std::istream& stream, const ScanOptions& options)
    : front_(new ScanEngine(tables, stream, options)) {}

ScanHandle::ScanHandle(ScanHandle&& other) noexcept : front_(std::exchange(other.front_, nullptr)) {}

ScanHandle& ScanHandle::operator=(ScanHandle&& other) noexcept {
    std::swap(front_, other.front_);
    return *this;
}

ScanHandle::~ScanHandle() {
    delete engine();
}

ScanEngine* ScanHandle::engine() const {
    return static_cast<ScanEngine*>(front_);
}

void ScanHandle::giveBack(std::size_t count) {
    engine()->giveBack(count);
}

void ScanHandle::resetMode() {
    engine()->resetMode();
}

std::vector<LexicalError> ScanHandle::takeErrors() {
    return engine()->takeErrors();
}

bool ScanHandle::textIsStable() const {
    return engine()->textIsStable();
}

Position ScanHandle::position(const char* place) const {
    return engine()->position(place);
}

SourceSpan ScanHandle::span(std::string_view text) const {
    return engine()->span(text);
}

const FileName& ScanHandle::file() const {
    return engine()->file();
}

std::size_t ScanHandle::openModes() const {
    return engine()->openModes();
}

std::optional<OpenMode> ScanHandle::innermostOpenMode() const {
    return engine()->innermostOpenMode();
}

} // namespace cibolo::detail
