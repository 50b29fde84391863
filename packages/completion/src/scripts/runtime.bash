# Runs the work under known shell options, and puts the user's back. zsh's bashcompinit sets its own.
_tool_complete() {
  local _tool_copies
  _tool_copy_variables
  local IFS=' ' flags=${-//[^euf]/} setting settings=
  if [[ ${ZSH_VERSION-} ]]; then
    _tool_reply
    return
  fi
  set +euf
  for setting in nocasematch nocaseglob failglob; do
    if shopt -q "$setting"; then settings+=" $setting" && shopt -u "$setting"; fi
  done
  _tool_reply "$@"
  for setting in $settings; do shopt -s "$setting"; done
  if [[ $flags ]]; then set "-$flags"; fi
}

_tool_reply() {
  local given assignments word raw quote dangling redirect typed found notes
  local answer sources='' prefix='' value partials='' native='' paths=0 listing='' banned=''
  COMPREPLY=() found=() notes=()
  _tool_split
  [[ $quote == "$'" ]] && return

  # Readline replaces only the text after a quote or a character such as ":" or "=". That is $2, unless
  # a wrapper such as sudo has its completion call this one.
  if (($# > 1)) && [[ ${FUNCNAME[*]} != *command_offset* ]]; then typed=$2; fi
  typed=${typed%"$dangling"}
  case $COMP_TYPE in 33 | 63 | 64) listing=1 ;; esac

  if [[ $redirect ]]; then sources=0; else _tool_locate; fi
  value=${word:${#prefix}}
  for answer in $sources; do _tool_gather "$answer"; done
  if [[ $native ]]; then _tool_leave_to_readline && return; fi
  _tool_offer
}

# Splits the line before the cursor into the words `given` and the current `word`, which was typed as
# `raw`. COMP_WORDS will not do: it is broken at ":" and "=", and keeps its quotes. Only bash 3 leaves
# the `assignments` before the program in the line.
_tool_split() {
  local rest plain
  # Before bash 4.3, COMP_POINT counts bytes.
  if [[ ! ${ZSH_VERSION-} ]] && ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then local LC_ALL=C; fi
  rest=${COMP_LINE:0:$COMP_POINT} given=() assignments=() quote='' dangling='' redirect=''

  # Most lines are plain words to their end, and those need no closer look.
  plain=${rest%%[^A-Za-z0-9_./ -]*}
  raw=${plain##* } rest=${rest:${#plain}}
  for word in ${plain%"$raw"}; do given+=("$word"); done
  word=$raw typed=$raw
  if [[ $rest ]]; then _tool_split_rest; fi
}

# Goes on through `rest`, from one quote, escape, redirection or word break to the next.
_tool_split_rest() {
  local char outside='' breaks=${COMP_WORDBREAKS//[^:=@]/}
  if [[ ${ZSH_VERSION-} ]]; then breaks=''; fi
  while [[ $rest ]]; do
    case $quote in
      '') plain=${rest%%[$' \t\n'\'\"\\\<\>:=@]*} ;;
      "'") plain=${rest%%\'*} ;;
      *) plain=${rest%%[\'\"\\]*} ;;
    esac
    char=${rest:${#plain}:1} rest=${rest:${#plain}+1}
    word+=$plain raw+=$plain typed+=$plain

    case $quote$char in
      [$' \t\n'\<\>])
        if [[ $char == '>' && $raw == *'&' ]]; then raw=${raw%?} word=${word%?}; fi
        if [[ $raw && ! $redirect && $char$raw != [\<\>][0-9] ]]; then _tool_take "$raw" "$word"; fi
        if [[ $char == [\<\>] ]]; then redirect=1; elif [[ $raw ]]; then redirect=''; fi
        word='' raw='' typed=''
        continue
        ;;
      [:=@])
        word+=$char raw+=$char typed+=$char
        if [[ $breaks == *"$char"* ]]; then typed=${char#[:=]}; fi
        continue
        ;;
      *\\)
        raw+=$char typed+=$char char=${rest:0:1} rest=${rest:1}
        [[ $char ]] || dangling=\\
        if [[ $quote == '"' && $char == [^\"\\\$\`] ]]; then word+=\\; fi
        word+=$char
        ;;
      "''" | '""' | "$''") quote='' typed=$outside$typed ;;
      *)
        if [[ $quote || ! $char ]]; then
          word+=$char
        else
          quote=$char
          if [[ $plain$char == *"$'" ]]; then quote="$'" word=${word%?}; fi
          raw+=$char outside=$typed$char typed=''
          continue
        fi
        ;;
    esac
    raw+=$char typed+=$char
  done
}

# Follows `given` as the parser does, and sets the `sources` of candidates for `word`.
_tool_locate() {
  local ask=_tool_command1 count=0 ended='' dashed='' awaited=0 needed=0 room=0 used='' defaults='' each top named
  _tool_has_defaults && defaults=1
  for each in "${given[@]:1}"; do
    if ((needed > 0)) || { ((room > 0)) && [[ $each != -[^0-9.]* ]] && ! _tool_option "$each"; }; then
      needed=$((needed - 1)) room=$((room - 1))
      continue
    fi
    room=0
    while [[ $defaults ]] && $ask default && top=$answer && ! $ask "command:$each" && ! _tool_option "$each"; do
      ask=_tool_command$top
    done
    if [[ $each == -- ]] && { [[ ! $ended ]] || $ask dashes; }; then
      ended=1 dashed=1
    elif [[ ! $ended && $each == -* ]] && _tool_option "$each"; then
      _tool_use
    elif ((count == 0)) && ! { [[ $ended ]] && { $ask arg:0 || $ask dashes; }; } && $ask "command:$each"; then
      ask=_tool_command$answer ended='' dashed=''
    else
      count=$((count + 1))
      $ask ordered && ended=1
    fi
  done

  prefix='' top=$ask
  if ((needed > 0)) || { ((room > 0)) && [[ $word != -* ]]; }; then
    sources=$awaited
  elif [[ $dashed ]] && $ask dashes; then
    sources=$answer
  elif [[ $ended || $word != -* ]]; then
    ((count == 0)) && [[ ! $ended ]] && $ask commands && sources=$answer
    { $ask "arg:$count" || $ask rest; } && sources+=" $answer"
  else
    while [[ $defaults ]] && $ask default && each=$answer && ! _tool_option "$word"; do
      ask=_tool_command$each
    done
    if [[ $word == --*=* || $word == -[^-]?* ]] && _tool_option "$word"; then
      if [[ ! $prefix ]]; then found=("$word"); elif ((answer)); then sources=${answer#-}; fi
    else
      $top options && sources=$answer
      for each in $used; do $top "rivals:$each" && banned+=" $answer "; done
    fi
  fi
}

# Takes note of the options that _tool_option has just found, and of the words that the last one takes.
_tool_use() {
  local name
  awaited=${answer#-} needed=$((answer > 0)) room=$((answer > 0))
  for name in "${named[@]}"; do $ask "id:$name" && used+=" $answer"; done
  if $ask "words:$name"; then needed=${answer% *} room=${answer#* }; fi
  if [[ $prefix ]]; then room=$((needed - 1)) needed=$((needed - 1)); fi
}

# Succeeds if $1 names options, which it puts in `named`. `answer` is the last one's source, and `prefix`
# is what precedes a value.
_tool_option() {
  local at name=${1%%=*}
  prefix='' named=()
  if [[ $1 == --* ]]; then
    named=("${name#--}")
    $ask "option:${name#--}" || return
    [[ $1 == "$name" ]] || prefix=$name=
    return 0
  fi
  [[ $1 == -?* ]] || return
  if [[ $1 == -??* ]] && $ask "option:$1"; then named=("$1") && return; fi
  for ((at = 1; at < ${#1}; at++)); do
    $ask "option:${1:$at:1}" || return
    named+=("${1:$at:1}")
    if ((answer && at + 1 < ${#1})); then prefix=${1:0:$at+1} && break; fi
  done
  return 0
}

_tool_source0() { kind='file'; }
_tool_notes0() { :; }

# Adds to `found` the candidates of source $1 that start with `value`, and to `notes` their descriptions.
_tool_gather() {
  local kind type='' extra='' delimiter='' head='' item=$value output='' each at=-1
  local list about endings open
  list=() about=() endings=() open=()
  "_tool_source$1"
  if [[ $listing ]]; then "_tool_notes$1"; fi
  if [[ $delimiter && $kind != callback ]]; then item=${value##*"$delimiter"} head=${value%"$item"}; fi

  if [[ $kind == callback ]]; then
    _tool_callback
  elif [[ $extra ]] || { [[ $type ]] && typeset -f "complete_$type" >/dev/null; }; then
    output=$(_tool_custom "$item" 2>/dev/null </dev/null) && kind=list
    while IFS= read -r each; do [[ $each ]] && list+=("$each"); done <<<"$output"
  fi
  for each in "${open[@]}"; do partials+=$'\n'$head$each$'\n'; done
  for each in "${list[@]}"; do
    at=$((at + 1))
    [[ $each == "$item"* && $banned != *" $each "* ]] || continue
    # Two args may have the same candidate.
    if [[ $sources == *[0-9]\ [0-9]* ]] && _tool_is_found "$head$each"; then continue; fi
    notes[${#found[@]}]=${about[at]} found+=("$head$each")
  done
  if [[ $kind == file || $kind == directory ]]; then _tool_files; fi
}

_tool_is_found() {
  local IFS=$'\n'
  [[ $IFS${found[*]}$IFS == *"$IFS$1$IFS"* ]]
}

# Prints what complete_TYPE offers, and fails if there is no such function. It runs in a subshell,
# so nothing that it defines stays.
_tool_custom() {
  local compgen_opts='' IFS=$' \t\n'
  export compgen_opts
  eval 'trace() { :; }'
  _tool_extra >/dev/null
  typeset -f "complete_$type" >/dev/null || return
  "complete_$type" "$1"
  return 0
}

# Reads what the program's own `complete` function offers, or asks for files if the program is gone.
# The subshell keeps `$!` as it is.
_tool_callback() {
  local line is_open=''
  output=$(
    while IFS= read -r -t 5 line && [[ $line != cmdstack.end ]]; do
      printf '%s\n' "$line"
    done < <({ _tool_call __complete "${given[@]:1}" "$word" || echo "cmdstack.status$?"; } 2>/dev/null </dev/null)
  )
  while IFS= read -r line; do
    [[ $line == cmdstack.status127 ]] && kind='file'
    [[ $line == cmdstack.partial ]] && is_open=1
    [[ $line == cmdstack:* ]] || continue
    line=${line#cmdstack:}
    list+=("${line%%$'\t'*}") about+=("${line#*$'\t'}")
    if [[ $is_open ]]; then open+=("${line%%$'\t'*}") is_open=''; fi
  done <<<"$output"
}

_tool_call() {
  local program=${given[0]}
  command -v -- "$program" >/dev/null || _tool_name
  command -v -- "$program" >/dev/null || return 127
  export CMDSTACK_COMPLETE=1
  if [[ $program != *[^A-Za-z0-9_.-]* ]] && alias -- "$program" >/dev/null; then
    eval "$program \"\$@\""
  elif ((${#assignments[@]})) && ! typeset -f -- "$program" >/dev/null; then
    # `export` would read the value of a numeric variable as arithmetic.
    env "${assignments[@]}" "$program" "$@"
  else
    "$program" "$@"
  fi
}
