# Completes with the script of the program that the first word runs. If that is gone, it completes files.
_tool_load() {
  if _tool_define; then _tool_complete; else _files; fi
}

# Defines the functions that the program gives, or else those that it had when this was installed.
# Only the text between two random marks is run. After an interruption, the next Tab asks again.
_tool_define() {
  local program=${(Q)words[1]} mark=cmdstack.$RANDOM$RANDOM$RANDOM text
  [[ $program == '~/'* ]] && program=$HOME${program#?}
  [[ $program == */* && -x $program ]] && program=${program:a} || program=_tool_NAME
  [[ ${_tool_loaded-} != "$program" ]] || return 0
  text=$(_tool_ask $program __complete --cmdstack-script zsh $mark 2>/dev/null </dev/null)
  (($? != 127 && $? != 130)) || return
  unfunction _tool_complete 2>/dev/null
  [[ $text == *$mark.begin*$mark.end* ]] && eval "${${text#*$mark.begin}%$mark.end*}"
  typeset -f _tool_complete >/dev/null || _tool_stored
  typeset -g _tool_loaded=$program
}

# If there is no program $1, the first word may be another name of it, an alias or a function.
_tool_ask() {
  local program=$1
  whence -p -- $program >/dev/null || program=${(Q)words[1]}
  shift
  export CMDSTACK_COMPLETE=1
  if whence -p -- $program >/dev/null; then
    sh -c _tool_ASK sh $program "$@"
  elif (($+aliases[$program])); then
    eval "$aliases[$program] \"\$@\""
  elif (($+functions[$program])); then
    $program "$@"
  else
    return 127
  fi
}

_tool_stored() { eval _tool_STORED; }

if ! typeset -f compdef >/dev/null; then autoload -Uz compinit && compinit -i; fi
