# Completes with the script of the program that the first word runs. If there is none, it completes files.
_tool_load() {
  local program=${(Q)words[1]}
  [[ $program == '~/'* ]] && program=$HOME${program#?}
  [[ $program == */* && -x $program ]] && program=${program:a} || program=_tool_NAME
  if [[ ${_tool_loaded-} == "$program" ]] || { _tool_fetch $program && typeset -g _tool_loaded=$program; }; then
    _tool_complete
  else
    _files
  fi
}

# Defines the functions that the program $1 gives. Only the text between two random marks is run.
_tool_fetch() {
  local mark=cmdstack.$RANDOM$RANDOM$RANDOM text
  [[ ${_tool_hung-} != "$1" ]] || return
  text=$(_tool_ask $1 __complete --cmdstack-script zsh $mark 2>/dev/null </dev/null)
  (($? != 124)) || typeset -g _tool_hung=$1
  [[ $text == *$mark.begin*$mark.end* ]] || return
  eval "${${text#*$mark.begin}%$mark.end*}" && typeset -f _tool_complete >/dev/null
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
  fi
}

if ! typeset -f compdef >/dev/null; then autoload -Uz compinit && compinit -i; fi
