# Every tool's loader defines these functions alike. A change to them needs a new number in their names.
# Loaders of all releases share the variables and the entry that have the number 1.
typeset -gA _cmdstack_local1_tools _cmdstack_local1_previous

# It runs before each prompt, as a package manager's own completion replaces ours when it is loaded.
_cmdstack_local2_hook() {
  emulate -L zsh
  local manager
  _cmdstack_local1_complete() { _cmdstack_local2_complete; }
  for manager in npx bunx pnpm yarn; do
    [[ $_comps[$manager] == _cmdstack_local1_complete ]] && continue
    _cmdstack_local1_previous[$manager]=$_comps[$manager]
    _comps[$manager]=_cmdstack_local1_complete
  done
}

_cmdstack_local2_complete() {
  local _cmdstack_load outcome
  if _cmdstack_local2_find; then
    $_cmdstack_load
    return
  fi
  eval "${_cmdstack_local1_previous[$service]:-_default}"
  outcome=$?
  _cmdstack_local2_hook
  return outcome
}

# Succeeds if the package manager would run one of our tools. It sets that tool's loader, and makes
# `words` start with its program.
_cmdstack_local2_find() {
  local runner=$service at=2 name program
  case $service.$words[2] in pnpm.exec | yarn.exec | yarn.run) runner+=" $words[2]" at=3 ;; esac
  while [[ ' -- -y --yes --no --no-install -s --silent --bun ' == *" $words[at] "* ]]; do at=$((at + 1)); done
  name=${(Q)words[at]}
  _cmdstack_load=$_cmdstack_local1_tools[$name]
  ((at < CURRENT)) && [[ -n $_cmdstack_load ]] || return
  program=$(sh -c _tool_FIND sh $runner $name 2>/dev/null) || return
  # Without this, zsh would put `words` back when the function returns.
  compstate[restore]=no
  words=("${(qq)program}" "${(@)words[at+1,-1]}") CURRENT=$((CURRENT - at + 1))
}

_cmdstack_local1_tools+=(_tool_LOADERS)
autoload -Uz add-zsh-hook && add-zsh-hook precmd _cmdstack_local2_hook
