" Grammars in Cibolo's bnf notation, with C++ in their actions.
if exists('b:current_syntax')
  finish
endif

syntax include @bnfCpp syntax/cpp.vim
unlet! b:current_syntax

syntax match bnfOperator "::=\|[|?*+]"
syntax match bnfLabel "->\s*\k\+"
syntax match bnfDirective "%\a[[:alpha:]-]*"
syntax match bnfTerminal "<\k\+>"
syntax match bnfBinding "\[\k\+\]"
syntax match bnfName "^\s*\zs\k\+\ze\s*:"
syntax match bnfType ":\@<!:\s.\{-}\ze\%(::=\|$\)"
syntax region bnfLiteral start=+"+ skip=+\\.+ end=+"+ oneline
syntax region bnfLiteral start=+'+ skip=+\\.+ end=+'+ oneline
syntax region bnfAction matchgroup=bnfBrace start="{" end="}" contains=@bnfCpp,bnfAction
syntax region bnfComment start="/\*" end="\*/" contains=@Spell
syntax match bnfComment "//.*" contains=@Spell

highlight default link bnfOperator Operator
highlight default link bnfLabel Label
highlight default link bnfDirective PreProc
highlight default link bnfTerminal Constant
highlight default link bnfBinding Special
highlight default link bnfName Identifier
highlight default link bnfType Type
highlight default link bnfLiteral String
highlight default link bnfBrace Delimiter
highlight default link bnfComment Comment

let b:current_syntax = 'cibolobnf'
