# Succeeds once the script of the program that the first word runs is loaded.
function _tool_load
    commandline --current-process --cut-at-cursor | read --null --local --tokenize --list words
    set -l typed (string match --invert --regex -- '^\w+=' $words)[1]
    set -l program (string replace --regex -- '^~/' "$HOME/" $typed)
    if string match --quiet -- '*/*' $program; and test -x $program
        string match --quiet -- '/*' $program; or set program $PWD/$program
    else
        set program _tool_NAME
    end
    test "$_tool_loaded" = $program; and return
    _tool_fetch $program $typed; and set -g _tool_loaded $program
end

# Defines the functions that the program gives, or else those that it had when this was installed.
# Only the text between two random marks is run. After an interruption, the next Tab asks again.
function _tool_fetch --argument-names program typed
    set -l mark cmdstack.(random)(random)(random)
    set -l lines (_tool_ask $program $typed __complete --cmdstack-script fish $mark 2>/dev/null </dev/null)
    contains -- $status 127 130; and return 1
    functions --erase _tool_offer
    if set -l first (contains --index -- $mark.begin $lines); and set -l last (contains --index -- $mark.end $lines)
        printf '%s\n' $lines[(math $first + 1)..(math $last - 1)] | source
    end
    functions --query _tool_offer; or _tool_stored | source
    return 0
end

# If there is no such program, the typed word may be another name of it, or a function.
function _tool_ask --argument-names program typed
    command --query -- $program; or set program $typed
    set -lx CMDSTACK_COMPLETE 1
    if command --query -- $program
        sh -c _tool_ASK sh $program $argv[3..-1]
    else if functions --query -- $program
        $program $argv[3..-1]
    else
        return 127
    end
end

function _tool_stored
    printf '%s\n' _tool_STORED
end

for name in _tool_NAMES
    complete --command $name --erase
    complete --command $name --condition _tool_load --no-files --keep-order --arguments '(_tool_offer)'
    complete --command $name --condition '_tool_load; and _tool_wants_files' --force-files
end
