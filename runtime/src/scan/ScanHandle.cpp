#include "cibolo/detail/ScanHandle.hpp"

#include "cibolo/detail/ScanEngine.hpp"

#include <utility>

namespace cibolo::detail {

ScanEngine* ScanHandle::open(const ScanTables& tables, std::string_view text, const ScanOptions& options) {
    return new ScanEngine(tables, text, options);
}

ScanEngine* ScanHandle::open(const ScanTables& tables, std::istream& stream, const ScanOptions& options) {
    return new ScanEngine(tables, stream, options);
}

void ScanHandle::close(ScanEngine* engine) {
    delete engine;
}

const PositionMap& ScanHandle::mapOf(const ScanEngine& engine) {
    return engine.positionMap();
}

ScanHandle::ScanHandle(ScanHandle&& other) noexcept
    : engine_(std::exchange(other.engine_, nullptr)), map_(other.map_), batch_(other.batch_), taken_(other.taken_) {}

ScanHandle& ScanHandle::operator=(ScanHandle&& other) noexcept {
    std::swap(engine_, other.engine_);
    std::swap(map_, other.map_);
    std::swap(batch_, other.batch_);
    std::swap(taken_, other.taken_);
    return *this;
}

ScanHandle::Scanned ScanHandle::scanOn(ScanEngine& engine) {
    return {engine.next(), engine.takeBatch()};
}

TokenBatch ScanHandle::takeBatch() {
    giveBack(0);
    return engine_->takeBatch();
}

/// The tokens that have not been handed out go back too.
void ScanHandle::giveBack(std::size_t count) {
    engine_->giveBack(batch_.count - std::exchange(taken_, batch_.count));
    engine_->giveBack(count);
}

void ScanHandle::resetMode() {
    giveBack(0);
    engine_->resetMode();
}

std::vector<LexicalError> ScanHandle::takeErrors() {
    return engine_->takeErrors();
}

bool ScanHandle::textIsStable() const {
    return engine_->textIsStable();
}

Position ScanHandle::positionIn(const ScanEngine& engine, const char* place) {
    return engine.position(place);
}

SourceSpan ScanHandle::span(std::string_view text) const {
    return engine_->span(text);
}

const FileName& ScanHandle::file() const {
    return engine_->file();
}

std::size_t ScanHandle::openModes() const {
    return engine_->openModes();
}

std::optional<OpenMode> ScanHandle::innermostOpenMode() const {
    return engine_->innermostOpenMode();
}

} // namespace cibolo::detail
