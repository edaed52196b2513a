# What the scripts here share: a work folder, a corpus, and the timing of whole processes.
export LC_ALL=C.UTF-8
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  printf '%s\n' "$1" >&2
  exit 2
}

# Writes a program of $1 lines to $work/$1/ll, and its twin to $work/$1/cs.
generate() {
  java "$root/benchmark/src/main/java/dev/laboras/benchmark/Corpus.java" "$1" "$work/$1"
}

# Runs a command, keeps its output in $work/$1.out, and adds its times to those named $1.
timed() {
  local TIMEFORMAT='%R %U %S'
  { time "${@:2}" >"$work/$1.out" 2>&3; } 3>&2 2>>"$work/$1.times"
}

forget() {
  rm -f "$work/$1.times"
}

# Prints the median of the wall or cpu times named $2.
median() {
  awk -v kind="$1" '{ print kind == "wall" ? $1 : $2 + $3 }' "$work/$2.times" | sort -n |
    awk '{ times[NR] = $1 } END { print times[int((NR + 1) / 2)] }'
}

# Times the commands in the arrays $ours and $theirs in turns, after one run of each that fills
# the caches. Their output stays in $work/ours.out and $work/theirs.out.
race() {
  for run in $(seq 0 "${RUNS:-11}"); do
    timed ours "${ours[@]}"
    timed theirs "${theirs[@]}"
    [ "$run" != 0 ] || { forget ours && forget theirs; }
  done
}

# Prints the head of a table whose rows compare us with the peer $1.
heading() {
  printf '%-22s %8s %8s %6s %10s\n' '' Laboras "$1" ratio 'CPU ratio'
}

# Prints the last race as the row $1.
row() {
  awk -v name="$1" -v ours="$(median wall ours)" -v theirs="$(median wall theirs)" \
    -v our_cpu="$(median cpu ours)" -v their_cpu="$(median cpu theirs)" 'BEGIN {
      printf "%-22s %7.3fs %7.3fs %6.2f %10.2f\n", name, ours, theirs, ours / theirs,
        our_cpu / their_cpu
    }'
}
