" Token rules in Cibolo's cim notation.
if exists('b:current_syntax')
  finish
endif

syntax match cimOperator "[|.·?*+/^~:-]\|->"
syntax match cimCount "{\s*\d\+\s*\%(,\s*\d*\s*\)\?}"
syntax match cimName "\<\k\+\ze\s*="
syntax match cimKeyword "\<\%(fragment\|mode\|bytes\|skip\|push\|pop\|replace\|lexeme\)\>\%(\s*=\)\@!"
syntax match cimKeyword "\<\%(token\|layout\|ignoring\|end\|as\|error\|upper\|lower\|line\)\>\%(\s*[=:]\)\@!"
syntax match cimSeparator "^\s*\c\%(ooo\|000\|####\?\|qqq\|@@@\)\s*$"
syntax match cimEscape "\\\%([pPu]{[^}]*}\|x\x\x\|.\)" contained
syntax region cimString start=+"+ end=+"+ oneline contains=cimEscape
syntax region cimString start=+'+ end=+'+ oneline contains=cimEscape
syntax region cimClass start="\[" end="\]" oneline contains=cimEscape
syntax region cimComment start="/\*" end="\*/" contains=@Spell
syntax match cimComment "//.*" contains=@Spell

highlight default link cimOperator Operator
highlight default link cimCount Number
highlight default link cimName Identifier
highlight default link cimKeyword Keyword
highlight default link cimSeparator PreProc
highlight default link cimEscape SpecialChar
highlight default link cimString String
highlight default link cimClass Character
highlight default link cimComment Comment

let b:current_syntax = 'cim'
