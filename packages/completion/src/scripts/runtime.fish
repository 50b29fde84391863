function _tool_register
    for name in $argv
        complete --command $name --erase
        complete --command $name --no-files --keep-order --arguments '(_tool_offer)'
        complete --command $name --force-files --condition _tool_wants_files
    end
end

# Prints the answer that follows the question $argv[1] in the rest of $argv.
function _tool_answer
    set -l index (contains --index -- $argv[1] $argv[2..-1]); or return
    string split ' ' -- $argv[(math $index + 2)]
    return 0
end

# Prints the words before the current one, less redirections and the variables set for the command.
# `commandline` has no flag for this that both fish 3 and fish 4 take without a warning.
function _tool_words
    set -l line (commandline --current-process --cut-at-cursor | string collect)
    set -l current (commandline --current-token --cut-at-cursor | string collect)
    set -l length (math (string length -- "$line") - (string length -- "$current"))
    set line (string sub --length $length -- "$line" | string collect)
    string match --quiet --regex -- '[$~]' "$line"; and set line (_tool_expanded $line)
    printf %s "$line" | read --null --local --tokenize --list tokens
    set -l skip no
    set -l seen no
    for token in $tokens
        if test $skip = yes
            set skip no
        else if string match --quiet --regex -- '^(\d*|&)(<|>>?)[?&]?$' $token
            set skip yes
        else if test "$token" != \n; and not string match --quiet --regex -- '^no\w+=' $seen$token
            set seen yes
            string replace --all \n ' ' -- $token
        end
    end
end

# Succeeds if $word names options. Prints the last one's source, then what precedes a value.
function _tool_option --argument-names ask word
    if string match --quiet -- '--*' $word
        set -l parts (string split --max 1 = -- $word)
        $ask option:(string sub --start 3 -- $parts[1]); or return
        set --query parts[2]; and printf '%s=\n' $parts[1]
        return 0
    end
    string match --quiet --regex -- '^-.' $word; or return
    $ask option:$word; and return
    set -l answer
    set -l seen -
    for letter in (string split '' -- $word)[2..-1]
        set answer ($ask option:$letter); or return
        set seen $seen$letter
        test $answer = 0; or break
    end
    printf '%s\n' $answer
    test "$seen" = "$word"; or printf '%s\n' $seen
end

# Prints the names in a word that _tool_option knows. $lead is the part before its value, if it has one.
function _tool_names --argument-names ask word lead
    $ask option:$word >/dev/null; and printf '%s\n' $word; and return
    test -n "$lead"; and set word $lead
    string replace --filter --regex -- '^--([^=]*).*' '$1' $word
    or string sub --start 2 -- $word | string split ''
end

# Prints the function of the command that reads $word: this one, or the default command that it has.
function _tool_reader --argument-names ask word
    while set -l answer ($ask default)
        and not $ask command:$word >/dev/null
        and not _tool_option $ask $word >/dev/null
        set ask _tool_command$answer
    end
    echo $ask
end

# Follows the line as the parser does. Prints what precedes the value in the current word, then the
# sources of candidates; "whole" stands for a group of options that needs nothing more, and "not:FLAG"
# for a flag that conflicts with one on the line.
function _tool_locate --argument-names word
    set -l ask _tool_command1
    set -l count 0
    set -l ended no
    set -l dashed no
    set -l awaited 0
    set -l needed 0
    set -l room 0
    set -l used
    set -l answer
    for each in (_tool_words)[2..-1]
        if test $needed -gt 0; or begin
                test $room -gt 0; and not string match --quiet --regex -- '^-[^\d.]' $each
                and not _tool_option $ask $each >/dev/null
            end
            set needed (math $needed - 1)
            set room (math $room - 1)
            continue
        end
        set room 0
        set ask (_tool_reader $ask $each)
        if test "$ended$each" = no--; or begin
                test "x$each" = x--; and $ask dashes >/dev/null
            end
            set ended yes
            set dashed yes
        else if test $ended = no; and set answer (_tool_option $ask $each)
            set awaited (string trim --chars - -- $answer[1])
            set -l counts 0 0
            test $answer[1] -gt 0; and set counts 1 1
            set -l names (_tool_names $ask $each $answer[2])
            for name in $names
                set --append used ($ask id:$name)
            end
            set counts ($ask words:$names[-1]) $counts
            set needed $counts[1]
            set room $counts[2]
            if set --query answer[2]
                set needed (math $needed - 1)
                set room $needed
            end
        else if test $count = 0
            and not begin
                test $ended = yes; and begin
                    $ask arg:0; or $ask dashes
                end >/dev/null
            end
            and set answer ($ask command:$each)
            set ask _tool_command$answer
            set ended no
            set dashed no
        else
            set count (math $count + 1)
            $ask ordered >/dev/null; and set ended yes
        end
    end

    set -l reader (_tool_reader $ask $word)
    if test $needed -gt 0; or begin
            test $room -gt 0; and not string match --quiet -- '-*' $word
        end
        printf '\n%s\n' $awaited
    else if test $dashed = yes; and set answer ($ask dashes)
        printf '\n%s\n' $answer
    else if test $ended = yes; or not string match --quiet -- '-*' $word
        echo
        test $count$ended = 0no; and $ask commands
        $ask arg:$count; or $ask rest
    else if set answer (_tool_option $reader $word); and set --query answer[2]
        printf '%s\n' $answer[2] (string trim --chars - -- $answer[1] | string match --invert 0)
    else if string match --quiet --regex -- '^-[^-].' $word; and _tool_option $reader $word >/dev/null
        printf '\nwhole\n'
    else
        echo
        $ask options
        for id in $used
            $ask rivals:$id | string replace --regex -- ^ not:
        end
    end
end

# The current word, up to the cursor and without its quotes.
function _tool_word
    set -l typed (commandline --current-token --cut-at-cursor)
    for closer in '' \" \' \\
        set -l word (string unescape -- "$typed$closer"); or continue
        printf '%s\n' "$word"
        return
    end
    echo
end

# A source prints its kind, its delimiter, the pattern of the files that it wants, and its candidates.
# Fish completes a file itself if any will do, and if it does not have to cut the value at ":" or "=".
function _tool_is_plain --argument-names lead word kind delimiter pattern
    test "$kind$delimiter$pattern" = file; or return
    string match --quiet --regex -- '^(--.*=)?$' "$lead"; or return
    not string sub --start (math (string length -- "$lead") + 1) -- $word | string match --quiet --regex '[:=]'
end

function _tool_wants_files
    set -l word (_tool_word)
    set -l place (_tool_locate $word)
    for source in (string match --regex -- '^\d+$' $place[2..-1])
        _tool_is_plain $place[1] $word (_tool_source$source)[1..3]; and return
    end
    return 1
end

function _tool_offer
    set -l word (_tool_word)
    set -l place (_tool_locate $word)
    set -l found
    for source in $place[2..-1]
        if test $source = whole
            set --append found $word
        else if set -l flag (string replace --filter --regex -- ^not: '' $source)
            set found (string match --invert --regex -- ^(string escape --style regex -- $flag)\t $found)
        else
            set --append found (_tool_gather $place[1] $word (_tool_source$source))
        end
    end
    # Left to itself, fish would also match letters scattered through a description.
    set --query found[1]; or return
    set found (string match --entire --regex -- ^(string escape --style regex -- $word) $found)
    set --query found[1]; or return
    string replace --regex -- '(\t.*)\tpartial$' '$1' $found
    # Fish cannot be told to add no space, but adds none if there is a second candidate.
    if test (count $found) = 1; and string match --quiet --regex -- '^[^\t]*[^\t/=@:.,-]\t.*\tpartial$' $found
        string replace --regex -- '\t.*' … $found
    end
end

function _tool_gather --argument-names lead word kind delimiter pattern
    set -l lines $argv[6..-1]
    set -l item (string sub --start (math (string length -- $lead) + 1) -- $word)
    if test -n "$delimiter"; and test $kind != callback
        set item (string split -- $delimiter $item)[-1]
    end
    set -l head (string sub --length (math (string length -- $word) - (string length -- $item)) -- $word)
    switch $kind
        case callback
            set lines (_tool_callback $word $item)
        case directory
            set lines (_tool_paths $item | string match -- '*/')
        case file
            _tool_is_plain $lead $word $kind $delimiter $pattern
            or set lines (_tool_paths $item | string match --entire --regex -- "(?:/|$pattern)\$")
    end
    set --query lines[1]; and printf '%s\n' "$head"$lines
end

function _tool_paths --argument-names value
    set -l start $value
    set -l typed (commandline --current-token --cut-at-cursor)
    # Only a plain name is ever given to eval.
    set -l name (string match --regex -- '^(?:~[\w.-]*|\$\w+|\{\$\w+\})(?=/)' $value)
    if set --query name[1]; and not string match --quiet --regex -- '[\\\\\'][~$]' $typed
        set start (eval "printf '%s\n' $name")[1](string sub --start (math (string length -- $name) + 1) -- $value)
        set --query start[1]; or return
    end
    set -l added (math (string length -- $start) + 1)
    string match --quiet --regex -- '(^|/)\.\.$' $value; and printf '%s/\n' $value
    for path in $start*
        test -d $path; and set path $path/
        printf '%s\n' $value(string sub --start $added -- $path)
    end
end

# Prints what the program's own `complete` function offers, or files if the program is gone.
function _tool_callback --argument-names word item
    set -l words (_tool_words)
    set -l program $words[1]
    type --query -- $program; or set program (_tool_name)
    if not type --query -- $program
        _tool_paths $item
        return
    end
    set -lx CMDSTACK_COMPLETE 1
    set -l mark ''
    for line in ($program __complete $words[2..-1] $word 2>/dev/null </dev/null)
        test "$line" = cmdstack.partial; and set mark \tpartial
        string replace --filter --regex -- '^cmdstack:' '' $line$mark; and set mark ''
    end
end
