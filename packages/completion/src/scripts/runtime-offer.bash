# Whether the word goes on after the candidate $1, so that no space follows.
_tool_goes_on() {
  [[ $1 == *[/=] || $partials == *$'\n'"$1"$'\n'* ]]
}

# Fills COMPREPLY: the `typed` text stays as it is, and what a candidate adds to `value` is quoted.
_tool_offer() {
  local each text kept name=${value##*/} last=${typed##*/} is_open=''
  ((${#found[@]} > 1)) && compopt -o nosort 2>/dev/null
  for each in "${found[@]}"; do
    kept=$typed text=${each:${#value}}
    if [[ $each != "$value"* && ${last//\\/} == "${name//\\/}" ]]; then
      # The name differs in case from what was typed.
      kept=${typed%"$last"} text=${each:${#value}-${#name}}
    elif [[ ! $raw && $each == '~/'* ]]; then
      kept='~/' text=${each:2}
    fi
    [[ $text == *[^A-Za-z0-9_./:=,@%+-]* ]] && _tool_quote
    text=$kept$text
    # Readline takes a quote at either end of the text for the one around it.
    if [[ $quote && ! ${ZSH_VERSION-} ]]; then
      if [[ $text == *"$quote" ]]; then text+=$quote; fi
      if [[ $text == "$quote"* ]]; then text=$quote$text; fi
    fi
    if _tool_goes_on "$each"; then is_open=1; fi
    COMPREPLY+=("$text")
  done

  if [[ $listing && ${#found[@]} -gt 1 ]]; then
    _tool_describe
  elif [[ $is_open && (${#found[@]} == 1 || $COMP_TYPE == 37) ]]; then
    # Bash 3 has no compopt, but adds no space after two matches.
    if command -v compopt >/dev/null; then compopt -o nospace 2>/dev/null; else COMPREPLY+=("$text "); fi
  fi
}

# For a Tab that lists: puts each description after its candidate, which leaves their common start as it is.
_tool_describe() {
  local at text widest=0 columns=${COLUMNS:-80} folder=${value%"${value##*/}"}
  for ((at = 0; at < ${#found[@]}; at++)); do
    # If the Tab only lists, the candidates are shown plain.
    if [[ $COMP_TYPE == 63 ]]; then COMPREPLY[at]=${found[at]:${#folder}}; fi
    if ((${#COMPREPLY[at]} > widest)); then widest=${#COMPREPLY[at]}; fi
  done
  for ((at = 0; at < ${#found[@]}; at++)); do
    if [[ ! ${notes[at]} ]] || ((columns - widest <= 12)); then continue; fi
    printf -v text '%*s  (%s)' $((widest - ${#COMPREPLY[at]})) '' "${notes[at]:0:columns-widest-6}"
    # An entry of over half the width has a row to itself.
    printf -v text '%-*s' $((columns / 2)) "${COMPREPLY[at]}$text"
    COMPREPLY[at]=$text
  done
}

# Quotes `text` for the place where it goes, which may be inside an open `quote`.
_tool_quote() {
  local rest=$text char
  text=''
  while [[ $rest ]]; do
    char=${rest:0:1} rest=${rest:1}
    case $quote$char in
      *[[:cntrl:]]) printf -v char '%s%q%s' "$quote" "$char" "$quote" ;;
      "''" | '"!') char=$quote\\$char$quote ;;
      \"[\"\\\$\`]) char=\\$char ;;
      ??) ;;
      [][\ \!\"\#\$\&\'\(\)\*\;\<\>\?\\^\`\{\|\}~]) char=\\$char ;;
    esac
    text+=$char
  done
}
