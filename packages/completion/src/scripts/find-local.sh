# Prints the program in node_modules that the words $1, such as "pnpm exec", would run for the name $2.
runner=$1 name=$2 folder=$(pwd -P)/ project=
start=$folder

# With no "exec", a command of the package manager's own comes first.
both='access add audit bin cache config create exec help import info init install licenses link list login logout
  outdated owner pack publish remove run team unlink upgrade version why'
case $runner in
  pnpm) own="$both approve-builds c cat-file cat-index ci completion dedupe deploy dlx doctor env fetch find-hash get i
    ignored-builds it la ll ln ls m multi patch prune rb rebuild recursive restart rm root search self-update server set
    setup store un uninstall up update view whoami" ;;
  yarn) own="$both autoclean check global node policies tag unplug versions workspace workspaces" ;;
  *) own='' ;;
esac
for command in $own; do [ "$command" != "$name" ] || exit 1; done

# Succeeds if the name is a key of the object $1 in the folder's package.json.
lists() {
  tr -d ' \t\r\n' <"$folder/package.json" |
    grep -oE "\"$1\":"'\{("(\\.|[^"\\])*"|[:,])*' | grep -qF "\"$name\":"
}

# npx and bunx look in every folder above. pnpm and yarn look only in the project and its workspace.
while [ "$folder" != "${folder%/*}" ]; do
  folder=${folder%/*} looks='' last=''
  if [ -z "$project" ] && { [ -f "$folder/package.json" ] || [ -d "$folder/node_modules" ]; }; then
    project=1 looks=1
    case $runner in
      pnpm | yarn | 'yarn run') lists scripts && exit 1 ;;
      npx) lists bin && exit 1 ;;
    esac
    # In a subfolder, pnpm misses the project's programs.
    case $runner in pnpm*) [ "$folder/" = "$start" ] || looks='' ;; esac
  fi
  case $runner in
    pnpm*) [ -f "$folder/pnpm-workspace.yaml" ] && last=1 ;;
    yarn*) grep -qs '"workspaces"' "$folder/package.json" && last=1 ;;
    *) looks=1 ;;
  esac
  program=$folder/node_modules/.bin/$name
  [ -n "$looks$last" ] && [ -x "$program" ] && printf '%s\n' "$program" && exit
  [ -z "$last" ] || break
done
exit 1
