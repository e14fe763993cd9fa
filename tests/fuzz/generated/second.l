/* Takes turns with first.l on one yyscan_t. Its automaton is larger, and numbered quite differently. */
%option reentrant noyywrap yymore
%x OTHER
%{
#include "actions.h"
%}
%%
<*>[ab]*a[ab]{4}0   ACT(11)
<*>[0-9.]+          ACT(12)
<*>"*"[^\n]*"/"     ACT(13)
<*>[c-z]            ;
<*>.|\n             ACT(14)
