# bash completion for lexgen and parsegen. All that it offers comes from --help.

_cibolo() {
  local word=$2 option=$3 words=
  local -i at=$COMP_CWORD
  # bash splits --option=value into three words.
  if [[ $option == = ]]; then option=${COMP_WORDS[at - 2]}; fi
  case $option in
    --show) words=$("$1" --help | sed -n '/^Views:/,/^$/{s/Views:\|with --run also//; s/[,;]//g; p}') ;;
    --syntax | --format | --algorithm | --lang)
      words=$("$1" --help | sed -n "/^ *$option NAME/{s/ (.*//; s/.*\(NAME\|:\) *//; s/,\| or//g; p}") ;;
    -W) words=$("$1" --help | sed -n '/^Warnings:/,/^$/s/^  \([^ ]*\).*/\1 no-\1/p') ;;
    *) if [[ $word == -* ]]; then words=$("$1" --help | grep -oE '^ +(-., )?--[a-z0-9+-]+' | sed 's/.* //'); fi ;;
  esac
  # A list such as first,fol completes its last item.
  local earlier=${word%"${word##*,}"}
  mapfile -t COMPREPLY < <(compgen -P "$earlier" -W "$words" -- "${word##*,}")
}

complete -o default -F _cibolo lexgen parsegen
