# shellcheck shell=bash
# Commands, options and shipped levels are read from the program's help. Files complete as usual.

_trifleet() {
  local program=$1 word=$2 before=$3 command=() help choices
  if [ "$COMP_CWORD" -gt 1 ] && "$program" --help | grep -qF -- "  ${COMP_WORDS[1]} "; then
    [[ ${COMP_WORDS[1]} == -* ]] || command=("${COMP_WORDS[1]}")
  fi
  help=$("$program" "${command[@]}" --help 2>/dev/null) || return 0
  if [[ $before == -* ]] && grep -qE -- "^  $before [^ ]" <<<"$help"; then
    grep -qE -- "^  $before FILE" <<<"$help" || return 0
  elif [[ $word == -* ]]; then
    choices=$(sed -n 's/^  \(-[-a-z]*\) .*/\1/p' <<<"$help")
  else
    choices=$(sed -n 's/^LEVEL is .*: \(.*\)\.$/\1/p' <<<"$help" | tr -d ,)
    [ "$COMP_CWORD" -gt 1 ] || choices+=" $(sed -n 's/^  \([a-z]*\) .*/\1/p' <<<"$help")"
  fi
  mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$word"; compgen -f -- "$word")
}

complete -o filenames -F _trifleet trifleet
