#include "cibolo/detail/Matcher.hpp"

#include "cibolo/ScanError.hpp"
#include "cibolo/detail/Utf8.hpp"

#include <algorithm>
#include <vector>

namespace cibolo::detail {
namespace {

/// The automata read a byte that is not part of valid UTF-8 as this one.
constexpr std::string_view invalidByteStandIn = "\xFF";

/// The bytes to step for the character that starts a text. There are as many as the character has.
std::string_view steppedCharacter(const ScanTables& tables, std::string_view text) {
    if (tables.byteMode || utf8::isAscii(text[0])) return {text.data(), 1};
    const utf8::Sequence sequence = utf8::firstSequence(text);
    return sequence.validity == utf8::Validity::Valid ? text.substr(0, sequence.length) : invalidByteStandIn;
}

/// The same for the character at `index`, once all of it has been read.
std::string_view steppedCharacter(const ScanTables& tables, Lookahead& ahead, std::size_t index) {
    while (!tables.byteMode && utf8::firstSequence(ahead.text().substr(index)).validity == utf8::Validity::Unfinished)
        if (!ahead.has(ahead.text().size())) break;
    return steppedCharacter(tables, ahead.text().substr(index));
}

/// Walks the automaton a character at a time, within one token.
class TokenWalk {
public:
    TokenWalk(const ScanTables& tables, ScanState start, Lookahead& ahead)
        : tables_(tables), ahead_(ahead), state_(start) {}

    ScanState state() const { return state_; }
    std::size_t length() const { return length_; }
    bool reachedEnd() const { return reachedEnd_; }

    /// False where the token cannot go on.
    bool step() {
        const std::string_view text = ahead_.text();
        return length_ < text.size() && utf8::isAscii(text[length_]) ? stepByte(text[length_]) : readAndStep();
    }

private:
    bool readAndStep() {
        if (length_ == ahead_.text().size()) {
            if (!tables_.readsOn[state_]) return false;
            reachedEnd_ = !ahead_.has(length_);
            if (reachedEnd_) return false;
        }
        const std::string_view character = steppedCharacter(tables_, ahead_, length_);
        return std::all_of(character.begin(), character.end(), [&](char byte) { return stepByte(byte); });
    }

    bool stepByte(char byte) {
        const ScanState next = tables_.after(state_, static_cast<unsigned char>(byte));
        // Only the first byte may lead to a marked state.
        if (next >= tables_.firstMarked && (length_ > 0 || next >= tables_.firstStop)) return false;
        state_ = next;
        ++length_;
        return true;
    }

    const ScanTables& tables_;
    Lookahead& ahead_;
    ScanState state_;
    std::size_t length_ = 0;
    bool reachedEnd_ = false;
};

/// Walks a failed scan again, to note its states at the checkpoints between the lengths `accepted` and `failed`.
void noteDeadEnds(TokenWalk walk, std::uint64_t offset, std::size_t accepted, std::size_t failed, DeadEnds& deadEnds) {
    deadEnds.forgetBefore(offset);
    std::uint64_t checkpoint = offset / DeadEnds::spacing;
    while (walk.step() && walk.length() < failed) {
        if ((offset + walk.length()) / DeadEnds::spacing == checkpoint) continue;
        ++checkpoint;
        if (walk.length() > accepted) deadEnds.add({checkpoint, walk.state()});
    }
}

ScanState stepContext(const ContextTables& contexts, ScanState state, std::string_view bytes) {
    for (const char byte : bytes)
        state = contexts.transitions[contexts.columnOf[static_cast<unsigned char>(byte)] + state];
    return state;
}

/// The longest lexeme that the pattern matches, and whose rest the context matches.
std::size_t searchForCut(const ScanTables& tables, const ScanRule& rule, std::string_view matched) {
    const ContextTables& contexts = tables.contexts;
    std::vector<bool> endsLexeme(matched.size() + 1);
    ScanState state = rule.lexemeStart;
    for (std::size_t length = 0; length < matched.size() && state != 0;) {
        const std::string_view character = steppedCharacter(tables, matched.substr(length));
        state = stepContext(contexts, state, character);
        length += character.size();
        endsLexeme[length] = contexts.accepts[state] != 0;
    }
    std::size_t cut = matched.size();
    for (state = rule.contextStart; cut > 0 && !(endsLexeme[cut] && contexts.accepts[state]);) {
        cut = tables.byteMode ? cut - 1 : utf8::characterStart(matched, cut - 1);
        state = stepContext(contexts, state, steppedCharacter(tables, matched.substr(cut)));
    }
    return cut;
}

/// The length of the lexeme in a text that the rule has matched.
std::size_t lexemeLength(const ScanTables& tables, const ScanRule& rule, std::string_view matched) {
    std::size_t length = matched.size();
    switch (rule.cut) {
    case ContextCut::None: return length;
    case ContextCut::FixedLexeme: length = rule.fixedLength; break;
    case ContextCut::FixedContext: length -= rule.fixedLength; break;
    case ContextCut::Search: length = searchForCut(tables, rule, matched); break;
    }
    // A flex rule may leave nothing before its context. With no action to move on, the scan would never end.
    return std::max<std::size_t>(length, 1);
}

} // namespace

bool Lookahead::readMore() {
    cutShort_ = input_ == nullptr;
    if (cutShort_) return false;
    checkLength(text_.size());
    const bool read = input_->readMore();
    text_ = input_->rest();
    return read;
}

void Lookahead::refuse() const {
    throw ScanError(ScanError::Reason::TokenTooLong, input_->position(text_.data()));
}

Match matchCarefully(const ScanTables& tables, ScanState start, Lookahead& ahead, std::uint64_t offset,
                     std::unique_ptr<DeadEnds>& deadEnds) {
    Match best;
    TokenWalk walk(tables, start, ahead);
    std::uint64_t checkpoint = offset / DeadEnds::spacing;
    while (walk.step()) {
        if (const ScanRuleNumber rule = tables.ruleOf[walk.state()]) best = {walk.length(), walk.state(), rule};
        if ((offset + walk.length()) / DeadEnds::spacing == checkpoint) continue;
        ++checkpoint;
        if (deadEnds && deadEnds->contains({checkpoint, walk.state()})) break;
    }
    if (ahead.isCutShort()) return {};
    ahead.checkLength(walk.length());
    if (walk.reachedEnd() && tables.ruleAtEndOf && tables.ruleAtEndOf[walk.state()] != 0)
        return {walk.length(), walk.state(), tables.ruleAtEndOf[walk.state()]};

    if (walk.length() > best.length + DeadEnds::spacing) {
        if (!deadEnds) deadEnds = std::make_unique<DeadEnds>();
        noteDeadEnds({tables, start, ahead}, offset, best.length, walk.length(), *deadEnds);
    }
    if (best.rule == 0) return {steppedCharacter(tables, ahead, 0).size(), tables.firstStop, 0};
    best.length = lexemeLength(tables, tables.rules[best.rule], ahead.text().substr(0, best.length));
    return best;
}

} // namespace cibolo::detail
