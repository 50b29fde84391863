# Every tool's loader defines these functions alike. A change to them needs a new number in their names.
typeset -gA _cmdstack_local1_tools _cmdstack_local1_previous

# It runs before each prompt, as a package manager's own completion replaces ours when it is loaded.
_cmdstack_local1_hook() {
  emulate -L zsh
  local manager
  for manager in npx bunx pnpm yarn; do
    [[ $_comps[$manager] == _cmdstack_local1_complete ]] && continue
    _cmdstack_local1_previous[$manager]=$_comps[$manager]
    _comps[$manager]=_cmdstack_local1_complete
  done
}

_cmdstack_local1_complete() {
  local at=2 name folder=$PWD/ outcome
  case $service.$words[2] in pnpm.exec | yarn.exec | yarn.run) at=3 ;; esac
  while [[ ' -- -y --yes --no --no-install -s --silent --bun ' == *" $words[at] "* ]]; do at=$((at + 1)); done
  name=${(Q)words[at]}
  while ((at < CURRENT)) && [[ -n $_cmdstack_local1_tools[$name] && $folder == */* ]]; do
    folder=${folder%/*}
    [[ -x $folder/node_modules/.bin/$name ]] || continue
    words=("${(qq)folder}/node_modules/.bin/${(qq)name}" "${(@)words[at+1,-1]}") CURRENT=$((CURRENT - at + 1))
    $_cmdstack_local1_tools[$name]
    return
  done
  eval "${_cmdstack_local1_previous[$service]:-_default}"
  outcome=$?
  _cmdstack_local1_hook
  return outcome
}

_cmdstack_local1_tools+=(_tool_NAME _tool_load)
autoload -Uz add-zsh-hook && add-zsh-hook precmd _cmdstack_local1_hook
