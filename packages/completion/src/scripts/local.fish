# Prints the line, with the nearest project's program in place of the package manager and the tool's name.
function _tool_local_line
    set -l line (commandline --current-process --cut-at-cursor | string collect)
    set -l manager '(?:npx|bunx|pnpm(?: +exec)?|yarn(?: +exec| +run)?)'
    set -l flags '(?: +(?:--|-y|--yes|--no|--no-install|-s|--silent|--bun))*'
    set -l start '^\s*(?:\w+=\S* +)*(?:\S*/)?'$manager$flags' +'(string escape --style regex -- _tool_NAME)' '
    set -l rest (string replace --filter --regex -- $start ' ' $line); or return
    set -l folder $PWD/
    while set folder (string replace --filter --regex -- '/[^/]*$' '' $folder)
        set -l program $folder/node_modules/.bin/_tool_NAME
        test -x $program; or continue
        printf '%s%s\n' (string escape -- $program) "$rest"
        return
    end
    return 1
end

for manager in npx bunx pnpm yarn
    complete --command $manager --condition '_tool_local_line >/dev/null' --no-files --keep-order \
        --arguments '(complete --do-complete (_tool_local_line))'
end
