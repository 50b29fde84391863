# Prints the line, with the project's program in place of the package manager and the tool's name.
function _tool_local_line
    set -l line (commandline --current-process --cut-at-cursor | string collect)
    set -l runner '(npx|bunx|pnpm(?: +exec)?|yarn(?: +exec| +run)?)'
    set -l flags '(?: +(?:--|-y|--yes|--no|--no-install|-s|--silent|--bun))*'
    set -l names (string escape --style regex -- _tool_BINS | string join '|')
    set -l start '^\s*(?:\w+=\S* +)*(?:\S*/)?'$runner$flags" +($names) "
    set -l found (string match --regex -- $start $line); or return
    set -l words (string replace --regex -- ' +' ' ' $found[-2]) $found[-1]
    set -l program (sh -c _tool_FIND sh $words 2>/dev/null); or return
    set -l rest (string replace --regex -- $start ' ' $line)
    printf '%s%s\n' (string escape -- $program) "$rest"
end

for manager in npx bunx pnpm yarn
    complete --command $manager --condition '_tool_local_line >/dev/null' --no-files --keep-order \
        --arguments '(complete --do-complete (_tool_local_line))'
end
