# Prints the line with its plain variables and each leading "~" replaced by their values, in quotes.
function _tool_expanded --argument-names line
    set -l word '(?:\\\\.|\'(?:\\\\.|[^\'\\\\])*\'|"(?:\\\\.|[^"\\\\])*"|[^\s<>])+'
    set -l previous
    for part in (string replace --all --regex -- '\\\\?\n' ' ' $line | string match --all --regex -- "$word|.")
        set -l fields $part
        string match --quiet --regex -- '[$~]' $part; and set fields (_tool_fields $part)
        # A flag keeps its value, as a loop on the same line may set a variable that is empty now.
        not set --query fields[1]; and string match --quiet -- '-*' "$previous"; and set fields $part
        printf %s "$fields"
        test $part = ' '; or set previous $part
    end
end

# Prints the words that one typed word stands for. Only a user's name is ever given to eval.
function _tool_fields --argument-names typed
    set -l fields ''
    set -l quote ''
    set -l variable '\{\$\w+\}|(?<!\$)\$\w++(?!\[)'
    for piece in (string match --all --regex -- '^~[\w.-]*(?=/|$)|\\\\.|'$variable'|.' $typed)
        set -l name (string match --regex -- '(?<=\$)\w+' $piece)
        if contains -- "$quote$piece" \' \"
            set quote $piece
        else if test "$piece" = "$quote"
            set quote ''
        else if test -n "$name"; and test "$quote" = \"
            set piece (string replace -- \$$name \"(_tool_joined $name)\" $piece)
        else if test -n "$name"; and test -z "$quote"
            set piece (_tool_items $name)
        else if test "$fields" = ''; and string match --quiet -- '~*' $piece; and string match --quiet --regex -- '^~[\w.-]*(/|$)' $typed
            set piece (eval "string escape -- $piece")
        end
        set fields $fields$piece
    end
    string join \n -- $fields
end

# These two have no variables of their own, which could hide the one that $argv[1] names.
function _tool_items
    string escape -- $$argv[1]
end

function _tool_joined
    string escape -- "$$argv[1]"
end
