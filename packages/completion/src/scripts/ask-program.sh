# Runs the command in "$@", and prints its output, unless it takes over five seconds. The status is 127
# if there is no such program, and 130 if the user has interrupted it.
# The output goes to a file, because a process that the command leaves behind would hold a pipe open.
output=$(mktemp || TMPDIR=/tmp mktemp) || exit
trap 'rm -f "$output"' EXIT
trap 'kill -9 $program $timer; exit 124' ALRM
trap 'kill -9 $program $timer; exit 130' HUP INT TERM
"$@" >"$output" &
program=$!
(
  trap 'kill $!; exit' TERM
  sleep 5 &
  wait $! && kill -ALRM $$
) >/dev/null &
timer=$!
wait $program
status=$?
kill $timer
cat "$output"
[ $status != 127 ] || exit 127
