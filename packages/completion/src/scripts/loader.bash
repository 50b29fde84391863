# shellcheck shell=bash disable=SC1003,SC1111,SC1112,SC2016,SC2026

# Completes with the script of the program that the word $1 runs. If that is gone, it completes files.
_tool_load() {
  if _tool_define "$1"; then
    _tool_complete "$@"
  else
    COMPREPLY=()
    compopt -o bashdefault -o default 2>/dev/null
  fi
}

# Defines the functions that the program gives, or else those that it had when this was installed.
# Only the text between two random marks is run. After an interruption, the next Tab asks again.
_tool_define() {
  local program=$1 mark=cmdstack.$RANDOM$RANDOM$RANDOM text status=0
  [[ $program == \~/* ]] && program=$HOME${program:1}
  [[ $program == */* && $program != /* ]] && program=$PWD/$program
  [[ $program == /* && -x $program ]] || program=_tool_NAME
  [[ ${_tool_loaded-} != "$program" ]] || return 0
  text=$(_tool_ask "$program" "$1" __complete --cmdstack-script bash "$mark" 2>/dev/null </dev/null) || status=$?
  ((status != 127 && status != 130)) || return
  unset -f _tool_complete
  if [[ $text == *"$mark.begin"*"$mark.end"* ]]; then
    text=${text#*"$mark.begin"}
    eval "${text%"$mark.end"*}"
  fi
  typeset -f _tool_complete >/dev/null || _tool_stored
  _tool_loaded=$program
}

# If there is no program $1, the word $2 may be another name of it, an alias or a function.
_tool_ask() {
  local program=$1
  type -P -- "$program" >/dev/null || program=$2
  shift 2
  export CMDSTACK_COMPLETE=1
  if type -P -- "$program" >/dev/null; then
    sh -c _tool_ASK sh "$program" "$@"
  elif [[ $program != *[^A-Za-z0-9_.-]* ]] && type -t -- "$program" >/dev/null; then
    eval "$program \"\$@\""
  else
    return 127
  fi
}

_tool_stored() { eval _tool_STORED; }
