#pragma once

#include <cstddef>
#include <cstdint>

namespace cibolo {

/// What a parser does after a syntax error. Whichever it is, the parse is a failure.
enum class Recovery {
    None,         ///< stop
    ErrorRules,   ///< go on by a rule that has `error`; stop where none applies
    Repair,       ///< likewise, but where none applies run no more actions, repair the input and find later errors
    RepairAndAct, ///< repair every error and go on running actions, which then see invented tokens
};

/// How long the text of a token lasts where the parser has to copy it, as it does from a stream.
enum class TextLifetime {
    Result, ///< as long as the ParseResult
    Action, ///< until the action that receives it returns, so that memory is bounded by the depth of the input
};

struct ParseOptions {
    Recovery recovery = Recovery::Repair;
    std::size_t maxErrors = 100;     ///< repair stops at this many errors
    std::size_t maxDepth = SIZE_MAX; ///< the most symbols that may wait on the stack
    TextLifetime textLifetime = TextLifetime::Result;
    /// On the way to an `error` rule, the scanner goes back to its first mode and reads on from the faulty token.
    bool resetsMode = false;
};

} // namespace cibolo
