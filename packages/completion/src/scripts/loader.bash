# Completes with the script of the program that the word $1 runs. If there is none, it completes files.
_tool_load() {
  local program=$1 from
  [[ $program == \~/* ]] && program=$HOME${program:1}
  [[ $program == */* && $program != /* ]] && program=$PWD/$program
  [[ $program == /* && -x $program ]] || program=_tool_NAME
  from=$program
  if [[ ${_tool_loaded-} == "$from" ]] || { _tool_fetch "$program" "$1" && _tool_loaded=$from; }; then
    _tool_complete "$@"
  else
    COMPREPLY=()
    compopt -o bashdefault -o default 2>/dev/null
  fi
}

# Defines the functions that the program $1 gives. Only the text between two random marks is run.
_tool_fetch() {
  local mark=cmdstack.$RANDOM$RANDOM$RANDOM text status=0
  [[ ${_tool_hung-} != "$1" ]] || return
  text=$(_tool_ask "$1" "$2" __complete --cmdstack-script bash "$mark" 2>/dev/null </dev/null) || status=$?
  ((status != 124)) || _tool_hung=$1
  [[ $text == *"$mark.begin"*"$mark.end"* ]] || return
  text=${text#*"$mark.begin"}
  eval "${text%"$mark.end"*}" && typeset -f _tool_complete >/dev/null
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
  fi
}
