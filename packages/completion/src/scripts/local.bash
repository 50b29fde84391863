# Every tool's loader defines these functions alike. A change to them needs a new number in their names.
_cmdstack_local1_hook() {
  local line spec specs
  specs=$(complete -p npx bunx pnpm yarn 2>/dev/null) || :
  for line in npx bunx pnpm yarn; do
    while IFS= read -r spec; do
      [[ $spec == *" $line" && $spec != *_cmdstack_local1_* ]] && printf -v "_cmdstack_local1_$line" %s "$spec"
    done <<<"$specs"
  done
  complete -F _cmdstack_local1_complete npx bunx pnpm yarn
}

# The rest of the rc file may load a package manager's own completion, which replaces ours.
_cmdstack_local1_prompt() {
  local status=$?
  [[ ${_cmdstack_local1_prompted-} ]] || _cmdstack_local1_hook
  _cmdstack_local1_prompted=1
  return $status
}

_cmdstack_local1_complete() {
  local manager=${1##*/} at=1 index name folder=$PWD/
  case $manager.${COMP_WORDS[1]-} in pnpm.exec | yarn.exec | yarn.run) at=2 ;; esac
  while [[ ' -- -y --yes --no --no-install -s --silent --bun ' == *" ${COMP_WORDS[at]-} "* ]]; do at=$((at + 1)); done
  name=${COMP_WORDS[at]-}
  for ((index = 0; at < COMP_CWORD && index < ${#_cmdstack_local1_tools[@]}; index += 2)); do
    [[ ${_cmdstack_local1_tools[index]} == "$name" ]] || continue
    while [[ $folder == */* ]]; do
      folder=${folder%/*}
      [[ -x $folder/node_modules/.bin/$name ]] || continue
      _cmdstack_local1_tool "${_cmdstack_local1_tools[index + 1]}" "$folder/node_modules/.bin/$name" "${@:2}"
      return 0
    done
  done
  _cmdstack_local1_previous "$@"
}

# Calls the loader $1, as if the line started with the program $2.
_cmdstack_local1_tool() {
  local line=${COMP_LINE:0:$COMP_POINT} quote="'\\''" path
  path=${2//\'/$quote}
  local COMP_LINE="'$path' ${line#*" $name "}" COMP_WORDS=("${COMP_WORDS[@]:at}") COMP_CWORD=$((COMP_CWORD - at))
  local COMP_POINT=$((${#COMP_LINE} * 4))
  "$@"
}

# Does what the completion that the package manager had would do.
_cmdstack_local1_previous() {
  local saved=_cmdstack_local1_$manager spec option flags
  flags=() COMPREPLY=()
  if [[ ! ${!saved-} ]]; then
    # bash-completion loads a command's completion at its first Tab.
    if typeset -f _comp_load >/dev/null; then
      _comp_load -D -- "$manager"
    elif typeset -f _completion_loader >/dev/null; then
      _completion_loader "$manager"
    fi
    _cmdstack_local1_hook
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

_cmdstack_local1_tools+=(_tool_NAME _tool_load)
_cmdstack_local1_hook
[[ ${PROMPT_COMMAND-} == *_cmdstack_local1_prompt* ]] || PROMPT_COMMAND=_cmdstack_local1_prompt${PROMPT_COMMAND:+$'\n'$PROMPT_COMMAND}
