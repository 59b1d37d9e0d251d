#!/usr/bin/env bash
# The What-if view, from a key to the proved answer on screen: tests/bench/whatif.sh [SEEDS]
# Alpha goes from 0.6 down to 0.05 and, in a fresh application, up to 0.95, so no weights repeat.
# The time includes tmux passing the key on and the screen being read back; "floor" is that alone.
source "$(dirname "$0")/../support/screen.sh"
set -e
cd "$(mktemp -d)"
folder=$PWD

# time_key KEY TEXT: prints the microseconds until the screen has both the text and a proof.
time_key() {
    local began=${EPOCHREALTIME/[.,]/} shown
    shown=$(term send-keys "$1" \; capture-pane -p)
    until [[ $shown == *"$2"* && $shown == *'proved optimal'* ]]; do shown=$(screen); done
    echo $((${EPOCHREALTIME/[.,]/} - began))
}

walk() ( # KEY HUNDREDTHS... -- ARGUMENTS...
    local key=$1 alpha alphas=()
    shift
    while [ "$1" != -- ]; do alphas+=("$1") && shift; done
    shift
    cd "$(mktemp -d -p "$folder")"
    start "$@"
    time_key 5 'hurwicz:0.6 ' >/dev/null
    for alpha in "${alphas[@]}"; do
        sleep 0.1 # as between a person's keys
        time_key "$key" "hurwicz:0.${alpha%0} "
    done
    time_key 0 hurwicz >>"$folder/floor"
)

summary() { # LABEL, with microseconds on standard input
    local times
    mapfile -t times < <(sort -n)
    local count=${#times[@]}
    printf '%-28s %5d %7d ms %7d ms %7d ms\n' "$1" "$count" $((times[count / 2] / 1000)) \
        $((times[count * 9 / 10] / 1000)) $((times[count - 1] / 1000))
}

measure() { # LABEL ARGUMENTS...
    local label=$1 seed
    shift
    for ((seed = 1; seed <= seeds; seed++)); do
        walk Left $(seq -w 55 -5 5) -- "$@" --objectives 7 --seed $seed
        walk Right $(seq 65 5 95) -- "$@" --objectives 7 --seed $seed
    done | summary "$label"
}

seeds=${1:-5}
printf '%-28s %5s %10s %10s %10s\n' '' keys median 90% worst
measure '20x20 path, 7 costs' --grid 20x20
measure '10x10 matching, 7 costs' --grid 10x10 --problem pmp
summary floor <floor
rm -rf "$folder"
