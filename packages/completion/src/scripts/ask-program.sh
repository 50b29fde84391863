# Runs the command in "$@", and prints its output. Fails with 124 if it takes over five seconds.
# The output goes to a file, because a process that the command leaves behind would hold a pipe open.
output=$(mktemp) || exit
trap 'rm -f "$output"' EXIT
trap 'kill -9 $program $timer; exit 124' HUP INT TERM ALRM
"$@" >"$output" &
program=$!
(
  trap 'kill $!; exit' TERM
  sleep 5 &
  wait $! && kill -ALRM $$
) >/dev/null &
timer=$!
wait $program
kill $timer
cat "$output"
