// Input for each grammar, a character for each token.
#pragma once

#include <cstddef>
#include <string>

namespace cibolo::bench {

/// Of real JSON.
std::string jsonTokens(const std::string& text);

/// Random programs of at least this many tokens, so that no branch predictor can learn them.
std::string calculatorTokens(std::size_t count);
std::string statementTokens(std::size_t count);

} // namespace cibolo::bench
