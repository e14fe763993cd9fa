#include "cibolo/detail/TokenQueue.hpp"

#include <algorithm>

namespace cibolo::detail {
namespace {

/// Few enough that they are still in the nearest cache when the parser comes to them.
constexpr std::size_t tokensPerFill = 256;
constexpr std::size_t spareTextBytes = 1 << 20;

} // namespace

TokenQueue::TokenQueue(TokenReader& reader, const ParseTables& tables, const ParseOptions& options,
                       const ValueStack& stack)
    : reader_(reader), tables_(tables), stack_(stack),
      labelsAll_(options.recovery == Recovery::RepairAndAct || reader.isSteered()),
      copies_(labelsAll_ || !reader.textIsStable()),
      freeTextsAt_(options.textLifetime == TextLifetime::Action ? spareTextBytes : SIZE_MAX) {}

TokenQueue::~TokenQueue() {
    reader_.giveBack(unseen_ + batch_.count - batchUsed_);
}

TextStore TokenQueue::takeTexts() {
    return std::move(texts_);
}

void TokenQueue::replace(std::size_t count, const std::vector<InputToken>& tokens) {
    tokens_.resize(end_ + 1);
    const auto first = tokens_.begin() + static_cast<std::ptrdiff_t>(next_);
    tokens_.insert(tokens_.erase(first, first + static_cast<std::ptrdiff_t>(count)), tokens.begin(), tokens.end());
    end_ = end_ - count + tokens.size();
}

InputToken TokenQueue::invent(TerminalNumber terminal, std::size_t ahead) {
    const char* const place = peek(ahead).text;
    if (!copies_) return {place, 0, terminal};
    const TerminalInfo& info = tables_.terminals[terminal];
    const std::string_view text = info.kind == TerminalInfo::Kind::Literal ? info.name : std::string_view();
    const TextStore::Label next = label(place);
    return {texts_.keep(text, {next.position, true, next.file}), text.size(), terminal};
}

void TokenQueue::resetMode(std::size_t kept) {
    if (!reader_.resetMode(size() - kept + batch_.count - batchUsed_)) return;
    tokensRead_ -= size() - kept;
    end_ = next_ + kept;
    tokens_[end_].terminal = tables_.pendingTerminal();
    unseen_ = 0;
    batchUsed_ = batch_.count;
    endOfInput_.reset();
}

void TokenQueue::retagFrom(const InputToken* token) {
    for (auto index = static_cast<std::size_t>(token - tokens_.data()); index < end_; ++index) {
        InputToken& ahead = tokens_[index];
        const TextStore::Label kept = TextStore::labelOf(ahead.text);
        if (!kept.invented) ahead.terminal = reader_.retag(kept.scannedKind, {ahead.text, ahead.length});
    }
}

TextStore::Label TokenQueue::label(const char* text) const {
    return copies_ ? texts_.label(text) : TextStore::Label{reader_.position(text)};
}

Extent TokenQueue::extent(const InputToken& token) const {
    const TextStore::Label kept = label(token.text);
    const bool isError = tables_.errorTerminal != 0 && token.terminal == tables_.errorTerminal;
    const std::string_view text(token.text, kept.invented || isError ? 0 : token.length);
    return {kept.position, positionAfter(kept.position, text, reader_.byteMode()), kept.file, kept.file};
}

SourceSpan TokenQueue::span(const Extent& extent) const {
    const bool endsLater = extent.endFile == extent.file && extent.end.offset >= extent.begin.offset;
    return {extent.begin, endsLater ? extent.end : extent.begin, files_[extent.file]};
}

FileNumber TokenQueue::numberOf(FileName file) {
    auto number = static_cast<FileNumber>(files_.size());
    while (number > 0)
        if (files_[--number].text() == file.text()) return number;
    files_.push_back(std::move(file));
    return static_cast<FileNumber>(files_.size() - 1);
}

void TokenQueue::fill() {
    if (next_ >= end_ - next_) {
        if (next_ > 0) std::copy(tokens_.data() + next_, tokens_.data() + end_, tokens_.data());
        end_ -= std::exchange(next_, 0);
    }
    std::optional<InputToken> first;
    unseen_ = 0; // in case the scanner throws
    if (batchUsed_ == batch_.count) first = read();
    const std::size_t needed = end_ + std::min(tokensPerFill, batch_.count - batchUsed_) + 2;
    if (tokens_.size() < needed) tokens_.resize(needed);
    const std::size_t oldEnd = end_;
    if (first) tokens_[end_++] = *first;
    readBatch();
    unseen_ = end_ - oldEnd;
    tokensRead_ += unseen_;
    tokens_[end_].terminal = tables_.pendingTerminal();
}

InputToken TokenQueue::read() {
    if (endOfInput_) return *endOfInput_;
    InputToken token = reader_.next();
    for (LexicalError& error : reader_.takeErrors()) lexicalErrors_.push_back(std::move(error));
    const FileNumber file = numberOf(reader_.file());
    if (copies_) {
        if (texts_.bytes() >= freeTextsAt_) freeUnusedTexts();
        token.text =
            texts_.keep({token.text, token.length}, {reader_.position(token.text), false, file, reader_.scannedKind()});
    }
    if (!labelsAll_) {
        batch_ = reader_.takeBatch();
        batchUsed_ = 0;
    }
    if (copies_ && batch_.count > 0)
        batch_.base = texts_.keepPassage({batch_.base, batch_.ends[batch_.count - 1]}, reader_.position(batch_.base),
                                         PositionIndex(reader_.byteMode()));
    if (token.terminal == 0) endOfInput_ = token;
    return token;
}

void TokenQueue::readBatch() {
    const TokenBatch batch = batch_;
    const TerminalNumber* const terminalOfKind = reader_.terminalOfKind();
    const std::size_t last = std::min(batch.count, batchUsed_ + tokensPerFill);
    InputToken* token = tokens_.data() + end_;
    for (std::size_t index = batchUsed_; index < last; ++index) {
        const std::string_view text = batch.text(index);
        *token++ = {text.data(), text.size(), terminalOfKind[batch.kind(index)]};
    }
    end_ += last - batchUsed_;
    batchUsed_ = last;
}

void TokenQueue::freeUnusedTexts() {
    std::vector<const char*> places;
    places.reserve(stack_.capacity() + end_ - next_);
    for (std::size_t height = 0; height < stack_.capacity(); ++height) places.push_back(stack_.slot(height)->start);
    for (std::size_t index = next_; index < end_; ++index) places.push_back(tokens_[index].text);
    texts_.freeAllBut(std::move(places));
    // The next sweep waits for enough new text to pay for it.
    freeTextsAt_ = 2 * texts_.bytes() + spareTextBytes + stack_.capacity() * sizeof(SlotHead);
}

} // namespace cibolo::detail
