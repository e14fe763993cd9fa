# bash completion for lexgen and parsegen. Options and warnings come from --help.

_cibolo() {
  local tool=${1##*/} word=$2 option=$3 words=
  local -i at=$COMP_CWORD
  # bash splits --option=value into three words.
  if [[ $option == = ]]; then option=${COMP_WORDS[at - 2]}; fi
  case $tool:$option in
    lexgen:--show) words="summary tree nodes followpos transitions nfa subsets dfa" ;;
    parsegen:--show) words="summary grammar first follow items table conflicts classify trace derivation tree" ;;
    lexgen:--syntax) words="cim sets definitions flex" ;;
    parsegen:--syntax) words="bnf arrow yacc" ;;
    lexgen:--format) words="text markdown json dot cim sets" ;;
    parsegen:--format) words="text markdown json dot" ;;
    *:--algorithm) words="lr0 slr lalr ielr lr1 ll1" ;;
    *:--lang) words="en es" ;;
    *:-W) words=$("$1" --help | sed -n '/^Warnings:/,/^$/s/^  \([^ ]*\).*/\1 no-\1/p') ;;
    *) if [[ $word == -* ]]; then words=$("$1" --help | grep -oE '^ +(-., )?--[a-z0-9+-]+' | sed 's/.* //'); fi ;;
  esac
  # A list such as first,fol completes its last item.
  local earlier=${word%"${word##*,}"}
  mapfile -t COMPREPLY < <(compgen -P "$earlier" -W "$words" -- "${word##*,}")
}

complete -o default -F _cibolo lexgen parsegen
