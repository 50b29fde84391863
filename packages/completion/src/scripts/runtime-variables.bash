# Copies each variable that the line names, before one of our own can hide it. A nameref is left
# out, as bash would evaluate the subscript in what it refers to.
_tool_copy_variables() {
  local _tool_rest=$COMP_LINE _tool_each
  _tool_copies=()
  while [[ $_tool_rest == *\$* ]]; do
    _tool_rest=${_tool_rest#*\$}
    _tool_each=${_tool_rest#\{}
    _tool_each=${_tool_each%%[^A-Za-z0-9_]*}
    if [[ $_tool_each != [A-Za-z_]* ]] || test -R "$_tool_each" 2>/dev/null; then continue; fi
    eval "_tool_copies+=(\"$_tool_each=\${$_tool_each-}\")"
  done
}

# Sets `text` to the variable `name`. Unless $1 is set, `gap` stands wherever a word ends.
_tool_variable() {
  for text in "${_tool_copies[@]}"; do
    [[ $text == "$name="* ]] || continue
    text=${text#*=}
    if [[ ! $1${ZSH_VERSION-} ]]; then text=${text//[$' \t\n']/$gap}; fi
    return 0
  done
  return 1
}
