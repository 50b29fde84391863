# This is parsed under the user's options, so it has no bare glob qualifier, and a ";" before each "}".
_tool_register() {
  if ! typeset -f compdef >/dev/null; then autoload -Uz compinit && compinit -i; fi
  compdef _tool_complete "$@"
}

_tool_complete() {
  local word=${(Q)${:-$compstate[quote]$PREFIX${compstate[quote]#\$}}}
  local -a given assignments before sources found partials banned
  local answer lead= outcome=1 label=value
  _tool_take_assignments
  for answer in "${(@)words[1,CURRENT-1]}"; do _tool_take "$answer" "${(Q)answer}"; done
  before=("${(@)given[2,-1]}")
  _tool_locate

  [[ -n $lead ]] && compset -P "${(b)lead}"
  for answer in $sources; do _tool_gather $answer && outcome=0; done
  _tool_offer && outcome=0
  return outcome
}

# Follows `before` as the parser does, and sets the `sources` of candidates for `word`.
_tool_locate() {
  local ask=_tool_command1 count=0 ended= dashed= awaited=0 needed=0 room=0 each top
  local -a named used
  for each in "${before[@]}"; do
    if ((needed > 0)) || { ((room > 0)) && [[ $each != -[^0-9.]* ]] && ! _tool_option "$each"; }; then
      needed=$((needed - 1)) room=$((room - 1))
      continue
    fi
    room=0
    while $ask default && top=$answer && ! $ask "command:$each" && ! _tool_option "$each"; do
      ask=_tool_command$top
    done
    if [[ $each == -- ]] && { [[ -z $ended ]] || $ask dashes; }; then
      ended=1 dashed=1
    elif [[ -z $ended ]] && _tool_option "$each"; then
      _tool_use
    elif ((count == 0)) && ! { [[ -n $ended ]] && { $ask arg:0 || $ask dashes; }; } && $ask "command:$each"; then
      ask=_tool_command$answer ended= dashed=
    else
      count=$((count + 1))
      $ask ordered && ended=1
    fi
  done

  lead= top=$ask
  if ((needed > 0)) || { ((room > 0)) && [[ $word != -* ]]; }; then
    sources=($awaited)
  elif [[ -n $dashed ]] && $ask dashes; then
    sources=($answer)
  elif [[ -n $ended || $word != -* ]]; then
    ((count == 0)) && [[ -z $ended ]] && $ask commands && sources=($answer) label=command
    { $ask arg:$count || $ask rest; } && sources+=(${=answer})
  else
    while ! _tool_option "$word" && $ask default; do ask=_tool_command$answer; done
    if _tool_option "$word" && [[ -n $lead || $word == -[^-]?* ]]; then
      if [[ -z $lead ]]; then found=("$word"$'\t'); elif ((answer)); then sources=(${answer#-}); fi
    else
      $top options && sources=($answer) label=option
      for each in $used; do $top rivals:$each && banned+=(${=answer}); done
    fi
  fi
}

# Takes note of the options that _tool_option has just found, and of the words that the last one takes.
_tool_use() {
  local name
  awaited=${answer#-} needed=$((answer > 0)) room=$((answer > 0))
  for name in $named; do $ask "id:$name" && used+=($answer); done
  if $ask "words:$name"; then needed=${answer% *} room=${answer#* }; fi
  if [[ -n $lead ]]; then room=$((needed - 1)) needed=$((needed - 1)); fi
}

# Succeeds if $1 names options, which it puts in `named`. `answer` is the last one's source, and `lead`
# is what precedes a value.
_tool_option() {
  local at name=${1%%=*}
  lead= named=()
  if [[ $1 == --* ]]; then
    named=("${name#--}")
    $ask "option:${name#--}" || return
    [[ $1 == "$name" ]] || lead=$name=
    return 0
  fi
  [[ $1 == -?* ]] || return
  if $ask "option:$1"; then named=("$1") && return; fi
  for ((at = 2; at <= $#1; at++)); do
    $ask "option:${1[at]}" || return
    named+=("${1[at]}")
    if ((answer && at < $#1)); then lead=${1[1,at]} && break; fi
  done
  return 0
}

# Adds the entries of source $1 to `found`, as VALUE<tab>DESCRIPTION. Succeeds if it offered paths.
_tool_gather() {
  local kind delimiter= head= item=${word#"$lead"} files='*(N-^/)' folders='*(N-/M)' outcome=1
  local -a list endings open
  _tool_source$1
  if [[ -n $delimiter && $kind != callback ]]; then item=${item##*"$delimiter"} head=${${word#"$lead"}%"$item"}; fi
  (($#endings)) && files="*(${(j:|:)${(@b)endings}})(N-^/)"

  case $kind$compstate[quote] in
    callback*) _tool_callback || { _tool_paths && outcome=0; } ;;
    list* | none*) ;;
    # _files does not close a single quote after a name that holds one.
    *\')
      list=("$item"${~folders})
      [[ $kind == file ]] && list+=("$item"${~files})
      list=(${^list}$'\t')
      ;;
    *) _tool_paths && outcome=0 ;;
  esac
  found+=("$head"${^list}) partials+=("$head"${^open})
  return outcome
}

# The changes to PREFIX are undone on return, as the other sources need the whole value.
_tool_paths() {
  [[ -n $head ]] && compset -P "*${(b)delimiter}"
  if [[ $kind == directory ]]; then
    _path_files -/
  elif (($#endings)); then
    _path_files -g "${files/N/} *(-/)"
  else
    _files
  fi
}

# Reads what the program's own `complete` function offers. Fails if the program is gone.
_tool_callback() {
  local line is_open=
  for line in ${(f)"$(_tool_read_answer)"}; do
    [[ $line == cmdstack.status127 ]] && return 1
    [[ $line == cmdstack.partial ]] && is_open=1
    [[ $line == cmdstack:* ]] || continue
    list+=(${line#cmdstack:})
    [[ -n $is_open ]] && open+=(${list[-1]%%$'\t'*}) is_open=
  done
  return 0
}

_tool_read_answer() {
  local line
  while IFS= read -r -t 5 line && [[ $line != cmdstack.end ]]; do
    print -r -- $line
  done < <({ _tool_call __complete "${before[@]}" "$word" || echo cmdstack.status$?; } 2>/dev/null </dev/null)
}

_tool_call() {
  local program=$given[1] each
  whence -- $program >/dev/null || _tool_name
  whence -- $program >/dev/null || return 127
  # An assignment may have the name of one of our variables.
  set -- $program "$@"
  for each in $assignments CMDSTACK_COMPLETE=1; do _tool_assign $each; done
  if (($+aliases[$1])); then eval "$aliases[$1] \"\${@:2}\""; else "$@"; fi
}

# Offers `found` in its order. Each run of candidates that are inserted alike is one group for _describe.
_tool_offer() {
  local each value flags last=none name count=0
  local -a groups
  for each in $found; do
    value=${each%%$'\t'*} each=${each#*$'\t'} flags=
    ((${banned[(Ie)$value]})) && continue
    # After "/" or "=" the word goes on, so no space follows.
    if [[ $value == *[/=] ]] || ((${partials[(Ie)$value]})); then flags=S; fi
    # Quoted, the "~" would no longer be the home folder.
    if [[ $value == '~/'* && -z $lead$compstate[quote] && $PREFIX != \\* ]]; then
      value='~/'${${value#??}:+${(q)${value#??}}} flags+=Q
    fi
    if [[ $flags != "$last" ]]; then
      name=group$((++count)) last=$flags
      local -a $name
      groups+=(-- $name)
      [[ $flags == *S* ]] && groups+=(-S '')
      [[ $flags == *Q* ]] && groups+=(-Q)
    fi
    value=${${value//\\/\\\\}//:/\\:}${each:+:${each//\\/\\\\}}
    eval "$name+=(\"\$value\")"
  done
  (($#groups)) && _describe -V -t ${label}s $label "${(@)groups[2,-1]}"
}
