// A specification made ready to scan, and streams that behave as files, pipes and terminals do.
#pragma once

#include "cibolo/detail/ScanEngine.hpp"
#include "lexgen/read/Read.hpp"
#include "lexgen/tables/EngineTables.hpp"

#include <cstdlib>
#include <istream>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace cibolo::testing {

/// $CIBOLO_TEST_SCALE multiplies the number of random cases.
inline int scaled(int cases) {
    const char* scale = std::getenv("CIBOLO_TEST_SCALE");
    return scale == nullptr ? cases : cases * std::stoi(scale);
}

struct Found {
    KindNumber kind;
    std::string text;

    bool operator==(const Found&) const = default;
    friend std::ostream& operator<<(std::ostream& out, const Found& token) {
        return out << token.kind << ":'" << token.text << "'";
    }
};

inline std::vector<Found> drain(detail::ScanEngine& engine) {
    std::vector<Found> tokens;
    for (auto token = engine.next(); token.kind != 0; token = engine.next())
        tokens.push_back({token.kind, std::string(token.text)});
    return tokens;
}

class Compiled {
public:
    explicit Compiled(const std::string& text, Notation notation = Notation::Cim)
        : spec(read(text, notation)), automata(build(spec)), engine(spec, automata) {}

    template <class Input>
    detail::ScanEngine open(Input& input, const ScanOptions& options = {}) const {
        return {engine.tables, input, options};
    }

    template <class Input>
    std::vector<Found> scan(Input&& input, const ScanOptions& options = {}) const {
        detail::ScanEngine scanner = open(input, options);
        return drain(scanner);
    }

    lexgen::Spec spec;
    lexgen::Automata automata;
    lexgen::EngineTables engine;

private:
    static lexgen::Spec read(const std::string& text, Notation notation) {
        Diagnostics diagnostics;
        lexgen::Spec spec = lexgen::readSpec(Source("test", text), notation, {}, diagnostics);
        for (const Diagnostic& diagnostic : diagnostics.all())
            if (diagnostic.severity == Severity::Error) throw std::logic_error(diagnostic.message + " in\n" + text);
        return spec;
    }

    static lexgen::Automata build(const lexgen::Spec& spec) {
        Diagnostics diagnostics;
        return lexgen::buildAutomata(spec, {}, diagnostics);
    }
};

/// A stream that cannot seek, whose text arrives in pieces.
class Pipe : private std::streambuf, public std::istream {
public:
    enum class End { Closed, Broken };

    explicit Pipe(std::vector<std::string> pieces, End end = End::Closed)
        : std::istream(this), pieces_(std::move(pieces)), end_(end) {}
    Pipe(const std::string& text, std::size_t pieceSize) : Pipe(cut(text, pieceSize)) {}

    /// How often a reader has had to wait for a piece.
    std::size_t waits() const { return waits_; }

private:
    static std::vector<std::string> cut(const std::string& text, std::size_t size) {
        std::vector<std::string> pieces;
        for (std::size_t at = 0; at < text.size(); at += size) pieces.push_back(text.substr(at, size));
        return pieces;
    }

    int underflow() override {
        if (waits_++ >= pieces_.size()) {
            if (end_ == End::Broken) throw std::runtime_error("broken");
            return std::char_traits<char>::eof();
        }
        std::string& piece = pieces_[waits_ - 1];
        setg(piece.data(), piece.data(), piece.data() + piece.size());
        return std::char_traits<char>::to_int_type(piece[0]);
    }

    std::vector<std::string> pieces_;
    End end_;
    std::size_t waits_ = 0;
};

template <class Choices>
const auto& pick(std::mt19937& random, const Choices& choices) {
    return choices[random() % std::size(choices)];
}

inline std::string randomText(std::mt19937& random, const std::vector<std::string>& pieces, std::size_t size) {
    std::string text;
    while (text.size() < size) text += pick(random, pieces);
    return text;
}

inline std::string repeated(const std::string& piece, std::size_t count) {
    std::string text;
    while (count-- > 0) text += piece;
    return text;
}

} // namespace cibolo::testing
