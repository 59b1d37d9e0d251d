#!/usr/bin/env bash
# The Tree view at a million nodes: the application's memory, and its processor time for a key and
# the frame that follows. It takes some minutes, nearly all of them GLPK's.
#   bash tests/bench/tree.sh            NODES=200000 bash tests/bench/tree.sh
OWAP_PATIENCE=3600
source "$(dirname "$0")/../support/screen.sh"

NODES=${NODES:-1000000} KEYS=2000

peak_megabytes() { awk '/^VmHWM/ { printf "%.0f", $2 / 1024 }' "/proc/$(cat pid)/status"; }
processor_ticks() { awk '{ print $14 + $15 }' "/proc/$(cat pid)/stat"; }

time_keys() { # WHAT KEY...
    local what=$1 before round keys=()
    shift
    while [ ${#keys[@]} -lt 100 ]; do keys+=("$@"); done
    before=$(processor_ticks)
    for ((round = 0; round < KEYS / 100; round++)); do
        press "${keys[@]}" '?'
        see 'Help ─'
        press q
        see_no 'Help ─'
    done
    echo "$what $(($(processor_ticks) - before))" |
        awk -v keys=$KEYS -v hz="$(getconf CLK_TCK)" '{ $NF = 1000 * $NF / hz / keys " ms a key" } 1'
}

cd "$(mktemp -d)" || exit 1
SIZE=160x50 start --grid 2x2 --objectives 14 --weights mean --formulation z-r3 --plain \
    --branching first --node-selection depth-first --node-limit "$NODES"
press 3
see 'Search tree: ready'
echo "before the search: $(peak_megabytes) MiB"
press s
until shows 'Search tree: limit' || shows 'Search tree: optimal'; do sleep 2; done
screen
echo "after it: $(peak_megabytes) MiB, and $(processor_ticks) ticks of processor time"
time_keys '160x50, a page down:' NPage
time_keys '160x50, to the end and back:' End Home
time_keys '160x50, folding the root:' Enter
resize 80 24
time_keys '80x24, a page down:' NPage
quit
term kill-server
trap - EXIT
rm -rf "$PWD"
