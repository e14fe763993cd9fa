autocmd BufNewFile,BufRead *.cim setfiletype cim
autocmd BufNewFile,BufRead *.bnf set filetype=cibolobnf
