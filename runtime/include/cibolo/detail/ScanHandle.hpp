#pragma once

#include "../OpenMode.hpp"
#include "../ScanOptions.hpp"
#include "../Token.hpp"
#include "PositionMap.hpp"
#include "ScanTables.hpp"

#include <optional>
#include <vector>

namespace cibolo::detail {

class ScanEngine;

/// Owns a ScanEngine and passes calls on to it, so that a program need not compile the engine's headers.
///
/// It takes each batch from the engine, and hands out the tokens itself. The calls that a loop over the tokens makes
/// never pass `this` to the library, so that the compiler can keep the batch in registers.
class ScanHandle {
public:
    template <class Input>
    ScanHandle(const ScanTables& tables, Input& input, const ScanOptions& options)
        : engine_(open(tables, input, options)), map_(&mapOf(*engine_)) {}
    ScanHandle(ScanHandle&& other) noexcept;
    ScanHandle& operator=(ScanHandle&& other) noexcept;
    ~ScanHandle() { close(engine_); }

    BasicToken<KindNumber> next() {
        if (taken_ == batch_.count) {
            const Scanned scanned = scanOn(*engine_);
            batch_.count = taken_ = 0;
            if (scanned.rest.count > 0) batch_ = scanned.rest;
            return {scanned.first.kind, {scanned.first.text.data(), scanned.first.text.size()}};
        }
        const std::size_t index = taken_++;
        return {batch_.kind(index), batch_.text(index)};
    }

    TokenBatch takeBatch();
    void giveBack(std::size_t count);
    void resetMode();
    std::vector<LexicalError> takeErrors();

    bool textIsStable() const;
    Position position(const char* place) const {
        return map_->covers(place) ? map_->at(place) : positionIn(*engine_, place);
    }
    SourceSpan span(std::string_view text) const;
    const FileName& file() const;
    std::size_t openModes() const;
    std::optional<OpenMode> innermostOpenMode() const;

private:
    struct Scanned {
        BasicToken<KindNumber> first;
        TokenBatch rest;
    };

    static ScanEngine* open(const ScanTables& tables, std::string_view text, const ScanOptions& options);
    static ScanEngine* open(const ScanTables& tables, std::istream& stream, const ScanOptions& options);
    static void close(ScanEngine* engine);
    static const PositionMap& mapOf(const ScanEngine& engine);
    static Scanned scanOn(ScanEngine& engine);
    static Position positionIn(const ScanEngine& engine, const char* place);

    ScanEngine* engine_;
    const PositionMap* map_;
    TokenBatch batch_;
    std::size_t taken_ = 0;
};

} // namespace cibolo::detail
