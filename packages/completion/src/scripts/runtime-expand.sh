# Adds the word that was typed as $1 to `given`, or to `assignments` if it sets a variable for the
# command. $2 is the word without its quotes, which stands for one that cannot be expanded.
_tool_take() {
  local name=${1%%=*} fields
  if [[ ${#given[@]} == 0 && $1 == [A-Za-z_]*=* && $name != *[^A-Za-z0-9_]* ]]; then
    if _tool_fields "${1#*=}" assignment; then assignments+=("$name=${fields[*]}"); fi
  elif [[ $1 == *[\$\~]* ]] && _tool_fields "$1" '' && ! _tool_is_empty_value; then
    given+=("${fields[@]}")
  else
    given+=("$2")
  fi
}

# A flag keeps a value that expands to nothing, as a loop on the same line may set the variable.
_tool_is_empty_value() {
  local previous=''
  ((${#fields[@]} == 0)) || return
  for previous in "${given[@]}"; do :; done
  [[ $previous == -* ]]
}

# Sets `fields` to the words that the shell makes of $1. $2 is set for the value of an assignment.
# It fails if the word needs more than plain variables and "~". Only a plain name is ever given to eval.
_tool_fields() {
  local rest=$1 quote='' field='' quoted='' char name text
  fields=()
  while [[ -n $rest ]]; do
    char=${rest:0:1} rest=${rest:1}
    case $quote$char in
      \' | \") quote=$char quoted=1 ;;
      "''" | '""') quote='' ;;
      \'?) field+=$char ;;
      *\\)
        if [[ -n $quote && $rest != [\"\\\$\`]* ]]; then field+=$char; fi
        field+=${rest:0:1} rest=${rest:1}
        ;;
      *\` | \() return 1 ;;
      *\$) _tool_substitute "$quote$2" || return ;;
      \~)
        name=${rest%%[/:]*} text=$char
        if [[ $1 == "$char$rest" || (-n $2 && $field == *:) ]] && [[ $name != *[^A-Za-z0-9_.-]* ]]; then
          eval "text=~$name" 2>/dev/null || return
          rest=${rest:${#name}}
        fi
        field+=$text
        ;;
      *) field+=$char ;;
    esac
  done
  _tool_end_field
}

_tool_end_field() {
  if [[ -n $field$quoted ]]; then fields+=("$field"); fi
  field='' quoted=''
}

# Moves the variable at the start of `rest` into `field`. Unless $1 is set, it may give several words.
_tool_substitute() {
  local gap=$'\037'
  if [[ $rest == \{*\}* ]]; then
    name=${rest%%\}*} rest=${rest#*\}}
    name=${name:1}
  else
    name=${rest%%[^A-Za-z0-9_]*}
    rest=${rest:${#name}}
    # zsh would read a subscript or a modifier.
    [[ -z ${ZSH_VERSION-} || ($rest != \[* && $rest != :[A-Za-z]*) ]] || return
  fi
  [[ $name == [A-Za-z_]* && $name != *[^A-Za-z0-9_]* ]] && _tool_variable "$1" || return
  while [[ $text == *"$gap"* ]]; do
    field+=${text%%"$gap"*} text=${text#*"$gap"}
    _tool_end_field
  done
  field+=$text
}
