# Sets `text` to the variable `name`. Unless $1 is set, `gap` stands between the items of an array.
# It fails for a name that the completion system hides with a variable of its own.
_tool_variable() {
  [[ ${(tP)name-} != *local* ]] || return
  if [[ -n $1 ]]; then text=${(Pj: :)name-}; else text=${(Ppj:\037:)name-}; fi
}

# Takes the assignments before the program, which zsh leaves out of `words`.
_tool_take_assignments() {
  local each at_start=1 skips=
  for each in ${(z)${:-$PREBUFFER$LBUFFER}}; do
    if [[ -n $skips ]]; then
      skips=
    elif [[ -z ${each//[\;\|\&\(\{]/} ]]; then
      assignments=() at_start=1
    elif [[ $each == *[\<\>]* && -z ${each//[0-9\<\>\&\|]/} ]]; then
      skips=1
    elif [[ -n $at_start && $each == [A-Za-z_]*=* ]]; then
      _tool_take "$each" "$each"
      given=()
    elif [[ ' ! if then elif else while until do time env ' != *" $each "* ]]; then
      at_start=
    fi
  done
}

# zsh would read the value of a numeric variable as arithmetic, so only a text is assigned.
_tool_assign() {
  set -- "$1" "${1%%=*}"
  set -- "$1" "${(tP)2-}"
  if [[ ${2:-scalar} == scalar* && $2 != *readonly* ]]; then export "$1"; fi
}
