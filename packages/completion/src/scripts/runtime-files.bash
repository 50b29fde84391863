# Succeeds if readline will complete the path, just as it does after `cat`. It can if that is all that
# may stand here, and if it sees the whole of it.
_tool_leave_to_readline() {
  [[ ${#found[@]} == "$paths" && $raw == "$prefix$quote$typed$dangling" ]] || return
  compopt -o bashdefault -o "$native" 2>/dev/null
}

# Adds to `found` the paths that start with `item`, for where readline cannot find them.
_tool_files() {
  local folder=${item%"${item##*/}"} real each before=${#found[@]} lookup=''
  if [[ ! $head && ${#endings[@]} == 0 ]]; then
    if [[ $kind == file ]]; then native=default; else native=${native:-dirnames}; fi
  fi

  _tool_expand
  if [[ $lookup ]]; then
    _tool_names
  else
    # In a subshell, as only the output of `bind` tells of the setting.
    if [[ $COMP_TYPE && $(bind -v 2>/dev/null) == *'completion-ignore-case on'* ]]; then shopt -s nocasematch; fi
    for each in "$real"* "$real".*; do _tool_add_path "${each:${#real}}" "${item##*/}"; done
    [[ ${ZSH_VERSION-} ]] || shopt -u nocasematch
    if [[ ${item##*/} == .. ]]; then found+=("$head$item/"); fi
  fi
  paths=$((paths + ${#found[@]} - before))
}

# Adds the name $1 in the folder `real`, if it starts with $2 and is of the wanted kind.
_tool_add_path() {
  local ending candidate=$head$folder$1
  [[ $1 == "$2"* && $1 != . && $1 != .. ]] || return
  [[ $1 != .* || $2 ]] || return
  if [[ -d $real$1 ]]; then
    candidate+=/
  else
    [[ $kind == file ]] && [[ -e $real$1 || -L $real$1 ]] || return
    for ending in "${endings[@]}"; do [[ $1 == *"$ending" ]] && break; ending=/; done
    [[ $ending != / ]] || return
  fi
  [[ $sources == *[0-9]\ [0-9]* ]] && _tool_is_found "$candidate" && return
  found+=("$candidate")
}

# Sets `real` to `folder` as the shell will expand it, or `lookup` if the word ends in a name to expand.
# Only a plain name is ever given to eval.
_tool_expand() {
  local start=${item%%/*} name
  real=$folder name=${start#[~$]}
  [[ $raw == *"$start"* && $raw != *[\\\']"$start"* && $name != "$start" ]] || return
  if [[ $start == '${'*'}' ]]; then name=${start:2:${#start}-3}; fi
  if [[ $start == '~'* ]]; then
    [[ $name != *[^A-Za-z0-9_.-]* && $raw != *\""$start"* ]] || return
  else
    [[ $name == [A-Za-z_]* && $name != *[^A-Za-z0-9_]* ]] || return
  fi
  if [[ $folder ]]; then eval "real=$start/" && real+=${folder#*/}; else lookup=$start; fi
}

# Adds the users or the variables whose names start as `lookup` does.
_tool_names() {
  local each action=variable
  if [[ $lookup == '~'* ]]; then action=user; fi
  for each in $(compgen -A "$action" -- "${lookup:1}" | tr '\n' ' '); do
    each=${lookup:0:1}$each
    if [[ $action == user ]] || eval "[[ -d $each ]]"; then each+=/; fi
    found+=("$head$each")
  done
}
