// SLR(1): DeRemer, "Simple LR(k) grammars" (1971); Aho, Lam, Sethi and Ullman, algorithm 4.46.
//
// The states are the LR(0) item sets of Lr0.cpp, and the table is read off their items:
//
//     A -> α • a β   with a terminal a      on a, shift and go to goto(I, a)
//     A -> α •                              on each terminal of FOLLOW(A), reduce by A -> α
//     S' -> S •                             on $, accept
//
// The first and the last line are the same in every LR algorithm, and ActionTable.cpp writes them. Only the middle one
// is SLR's own. Its reason: once α has become A, the next terminal comes after an A, so it must be in FOLLOW(A).
//
// With E -> E + T | T, T -> T * F | F and F -> ( E ) | id, one state is
//
//     E -> T •
//     T -> T • * F
//
// LR(0) would reduce on every terminal, and so clash with the shift of *. FOLLOW(E) is { +, ), $ }, which lacks *.
// So SLR shifts on *, reduces on the other three, and has no conflict.
//
// FOLLOW(A) holds what can follow A anywhere in the grammar, which may be more than can follow it in this state. Where
// that makes a conflict, Lalr.cpp does better.
#include "parsegen/lr/Algorithms.hpp"

namespace cibolo::parsegen {

void addSlrLookaheads(const Grammar& grammar, const FirstFollow& sets, Automaton& automaton) {
    for (State& state : automaton.states) {
        for (Reduction& reduction : state.reductions) {
            const NonterminalId left = grammar.rules[reduction.rule].left;
            reduction.lookahead = sets.follow[left];
        }
    }
}

} // namespace cibolo::parsegen
