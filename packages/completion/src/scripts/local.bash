# Every tool's loader defines these functions alike. A change to them needs a new number in their names.
# Loaders of all releases share the variables and the entry that have the number 1.
_cmdstack_local2_hook() {
  local line spec specs
  specs=$(complete -p npx bunx pnpm yarn 2>/dev/null) || :
  for line in npx bunx pnpm yarn; do
    while IFS= read -r spec; do
      [[ $spec == *" $line" && $spec != *_cmdstack_local1_* ]] && printf -v "_cmdstack_local1_$line" %s "$spec"
    done <<<"$specs"
  done
  # shellcheck disable=SC2317
  _cmdstack_local1_complete() { _cmdstack_local2_complete "$@"; }
  complete -F _cmdstack_local1_complete npx bunx pnpm yarn
}

# The rest of the rc file may load a package manager's own completion, which replaces ours. So this runs
# at the first prompt. It then takes itself out of PROMPT_COMMAND, which a child shell may inherit.
_cmdstack_local2_prompt() {
  local status=$? entry='${_cmdstack_local2_call-}'
  [[ $_cmdstack_local2_prompted ]] || _cmdstack_local2_hook
  _cmdstack_local2_prompted=1
  if [[ ${PROMPT_COMMAND-} == "$entry" ]]; then PROMPT_COMMAND=''; else PROMPT_COMMAND=${PROMPT_COMMAND/"$entry"$'\n'/}; fi
  return $status
}

# Its variables have long names, so that they hide none that the line names.
_cmdstack_local2_complete() {
  local _cmdstack_load _cmdstack_program _cmdstack_line _cmdstack_at
  if _cmdstack_local2_find "${1##*/}"; then
    local COMP_LINE=$_cmdstack_line COMP_POINT=$((${#_cmdstack_line} * 4))
    local COMP_WORDS=("${COMP_WORDS[@]:_cmdstack_at}") COMP_CWORD=$((COMP_CWORD - _cmdstack_at))
    "$_cmdstack_load" "$_cmdstack_program" "${@:2}"
    return 0
  fi
  _cmdstack_local2_previous "$@"
}

# Succeeds if the package manager $1 would run one of our tools. It sets that tool's loader, its program,
# the place of its name, and the line as it would be if it started with the program.
_cmdstack_local2_find() {
  local runner=$1 at=1 index name line=${COMP_LINE:0:$COMP_POINT} quote="'\\''" path
  case $1.${COMP_WORDS[1]-} in pnpm.exec | yarn.exec | yarn.run) runner+=" ${COMP_WORDS[1]}" at=2 ;; esac
  while [[ ' -- -y --yes --no --no-install -s --silent --bun ' == *" ${COMP_WORDS[at]-} "* ]]; do at=$((at + 1)); done
  name=${COMP_WORDS[at]-}
  for ((index = 0; at < COMP_CWORD && index < ${#_cmdstack_local1_tools[@]}; index += 2)); do
    [[ ${_cmdstack_local1_tools[index]} == "$name" ]] || continue
    _cmdstack_program=$(sh -c _tool_FIND sh "$runner" "$name" 2>/dev/null) || return
    path=${_cmdstack_program//\'/$quote}
    _cmdstack_load=${_cmdstack_local1_tools[index + 1]} _cmdstack_at=$at _cmdstack_line="'$path' ${line#*" $name "}"
    return 0
  done
  return 1
}

# Does what the completion that the package manager had would do.
_cmdstack_local2_previous() {
  local manager=${1##*/} at spec option flags
  local saved=_cmdstack_local1_$manager
  flags=() COMPREPLY=()
  if [[ ! ${!saved-} ]]; then
    # bash-completion loads a command's completion at its first Tab.
    if typeset -f _comp_load >/dev/null; then
      _comp_load -D -- "$manager"
    elif typeset -f _completion_loader >/dev/null; then
      _completion_loader "$manager"
    fi
    _cmdstack_local2_hook
  fi
  eval "spec=(${!saved:-complete -o bashdefault -o default $manager})"
  for ((at = 1; at < ${#spec[@]} - 1; at++)); do
    option=${spec[at]}
    case $option in
      -o) compopt -o "${spec[++at]}" 2>/dev/null ;;
      -F) "${spec[++at]}" "$@" ;;
      *) flags+=("$option") ;;
    esac
  done
  ((${#flags[@]})) || return 0
  while IFS= read -r option; do COMPREPLY+=("$option"); done < <(compgen "${flags[@]}" -- "$2" 2>/dev/null)
}

_cmdstack_local1_tools+=(_tool_LOADERS)
_cmdstack_local2_hook
# The function is called through a variable, which is empty in a child shell.
_cmdstack_local2_call=_cmdstack_local2_prompt _cmdstack_local2_prompted=''
[[ ${PROMPT_COMMAND-} == *_cmdstack_local2_call* ]] || PROMPT_COMMAND='${_cmdstack_local2_call-}'${PROMPT_COMMAND:+$'\n'$PROMPT_COMMAND}
