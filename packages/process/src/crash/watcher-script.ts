/**
 * The watcher, in POSIX shell. Node would take 40 MB, and `process.execPath` may be an app that cannot
 * run a script. It ends trees by the same rules as `Termination`, with `sed`, `sleep`, and `grep` or `ps`.
 *
 * Its arguments are the platform and the prefix of the marks. It reads these lines from descriptor 3,
 * and ends the trees that are left when that closes:
 *
 *     add TREE SIGNAL HEAD_START_MS KILL_AFTER_MS
 *     root TREE IDENTITY
 *     remove TREE IDENTITY
 *
 * A shell has no maps, so a key is part of a variable's name, as in `tree_7`. Only digits, letters and
 * underscores reach `eval`, because `sed` passes on nothing else. Each `\$` before a brace is an
 * escape of this template literal, and `\\$` is an escaped dollar sign in the shell.
 */
export const WATCHER_SCRIPT = `
platform=$1 prefix=$2
trap '' HUP INT QUIT TERM

# Prints "process PID PARENT IDENTITY" for the living process $1, or for all.
list_processes() {
  if [ "$platform" = linux ]; then
    grep -asH '' /proc/\${1:-[0-9]*}/stat | sed -nE \\
      -e '/[)] [ZX] ([^ )]+ ){16}[01] [^)]*$/d' \\
      -e 's|^/proc/([0-9]+)/stat:.*[)] . ([0-9]+) ([^ )]+ ){17}([0-9]+) [^)]*$|process \\1 \\2 \\1_\\4|p'
  else
    if [ -n "$1" ]; then set -- -p "$1"; else set -- -A; fi
    ps "$@" -o pid= -o ppid= -o state= -o lstart= | sed -nE -e 's/ +$//' -e 's/[ :]+/_/g' \\
      -e 's/^_?([0-9]+)_([0-9]+)_[^Z_][^_]*_([A-Za-z0-9_]+)$/process \\1 \\2 \\1_\\3/p'
  fi
}

# Prints "mark PID TREE" for each marked process, and "starter PID STARTER" for each detached one.
list_marks() {
  case $platform in
    linux) grep -asoHE 'KEELKIT_PROCESS_[A-Z]+=[-.0-9a-z]+' /proc/[0-9]*/environ ;;
    macos) ps -A -ww -E -o pid= -o command= ;;
  esac | sed -nE -e h -e "s/^[^0-9]*([0-9]+)[^0-9].*$prefix-([0-9]+)[.].*/mark \\\\1 \\\\2/p" -e g \\
    -e 's/^[^0-9]*([0-9]+)[^0-9].*KEELKIT_PROCESS_DETACHED=([0-9]+).*/starter \\1 \\2/p'
}

# Sends signal $1 to the current member, unless its pid now belongs to another process.
send() {
  [ "$pid" -gt 1 ] || return
  case $(list_processes "$pid") in
    *" $identity") kill "-$1" "$pid"; kill -s CONT "$pid" ;;
  esac
}

# Reads both lists, and sets owner_PID to the tree of each member.
find_members() {
  pids= members=
  while read -r kind pid value identity; do
    eval "\${kind}_$pid=$value"
    [ "$kind" = process ] || continue
    pids="$pids $pid"
    eval "identity_$pid=$identity children_$value=\\"\\$children_$value $pid\\""
  done
  level=
  for pid in $pids; do
    eval "identity=\\$identity_$pid"
    eval "id=\\\${member_$identity:-\\$mark_$pid}"
    eval "tree=\\$tree_$id"
    [ -z "$tree" ] || { eval "owner_$pid=$id"; level="$level $pid"; }
  done
  while [ -n "$level" ]; do
    members="$members $level" parents=$level level=
    for parent in $parents; do
      eval "id=\\$owner_$parent children=\\$children_$parent"
      for pid in $children; do
        eval "owner=\\$owner_$pid starter=\\$starter_$pid"
        [ -n "$owner" ] || [ "$starter" = "$parent" ] || { eval "owner_$pid=$id"; level="$level $pid"; }
      done
    done
  done
}

# Sends the current member the signal that is due, and prints what the next round must know.
signal_member() {
  eval "id=\\$owner_$pid identity=\\$identity_$pid"
  eval "set -- \\$tree_$id; stage=\\$stage_$identity"
  [ "$stage" != killed ] || return
  [ -n "$stage" ] || [ "$round" -gt 0 ] || stage=first
  if [ "$elapsed" -ge "$3" ]; then
    send 9; stage=killed
  elif [ "$stage" != asked ]; then
    if [ "$is_top" ] || { [ "$stage" = first ] && [ "$elapsed" -ge "$2" ]; }; then send "$1"; stage=asked; fi
  fi
  echo "member_$identity=$id stage_$identity=$stage"
}

signal_members() {
  level= is_top=yes
  for pid in $members; do
    eval "parent=\\$process_$pid"
    eval "owner=\\$owner_$parent"
    [ -n "$owner" ] || level="$level $pid"
  done
  while [ -n "$level" ]; do
    current=$level level=
    for pid in $current; do
      eval "owner=\\$owner_$pid children=\\$children_$pid"
      [ -z "$owner" ] || { signal_member; level="$level$children"; }
    done
    is_top=
  done
}

read_clock() {
  if [ "$platform" = linux ] && read -r clock rest </proc/uptime; then
    clock=$((\${clock%.*} * 1000 + 1\${clock#*.} * 10))
  else
    clock=$((round * 50))
  fi
}

watch() {
  count=0
  while read -r verb id rest <&3; do
    case $verb in
      add) eval "tree_$id=\\$rest"; count=$((count + 1)) ;;
      root) eval "member_$rest=$id" ;;
      remove) unset "tree_$id" "member_$rest"; count=$((count - 1)) ;;
    esac
  done
  [ "$count" -gt 0 ] || return

  # A list can miss a process that is just starting, so two rounds in a row must find nothing to do.
  round=0 quiet=0 elapsed=0 started=
  while :; do
    found=$({ list_processes; list_marks; } | { find_members; signal_members; })
    eval "$found"
    if [ -n "$found" ]; then quiet=0; else quiet=$((quiet + 1)); fi
    [ "$quiet" -lt 2 ] || return
    [ -n "$started" ] || { read_clock; started=$clock; }
    sleep 0.05 || sleep 1
    round=$((round + 1))
    read_clock
    elapsed=$((clock - started))
  done
}

# In the background, the watcher is nobody's child, so no tree includes it and no thread must reap it.
watch &
`;
