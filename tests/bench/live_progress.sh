#!/usr/bin/env bash
# What live progress costs: tests/bench/live_progress.sh [REPEATS]
# The same GLPK solves in the Solve view at 160x50, with the LP solution drawn and every node sent
# to the Tree view, and by `owap solve --json`. Each time is the solve's own, the best of REPEATS.
# "drawing" is the processor time of the application itself, as a share of the solve's time.
source "$(dirname "$0")/../support/screen.sh"
set -e
cd "$(mktemp -d)"
folder=$PWD

# The screen is read only twice a second, as reading it would slow the solve as well.
on_screen() (
    cd "$(mktemp -d -p "$folder")"
    SIZE=160x50 start "$@"
    press s
    until shows ': optimal'; do sleep 0.5; done
    press e Enter Enter
    see 'Wrote result.json'
    read -r -a stat <"/proc/$(cat pid)/stat"
    jq ".drawing = $((stat[13] + stat[14])) / $(getconf CLK_TCK) / .seconds" result.json
)

compare() { # ARGUMENTS...
    local k
    : >screen.json >script.json
    for ((k = 0; k < repeats; k++)); do
        on_screen "$@" >>screen.json
        "$OWAP" solve "$@" --engine glpk --json >>script.json
    done
    jq -rn --slurpfile a script.json --slurpfile b screen.json '
        ($a | min_by(.seconds)) as $a | ($b | min_by(.seconds)) as $b |
        $a.nodes, $b.nodes, $a.seconds, $b.seconds, 100 * ($b.seconds / $a.seconds - 1),
        100 * $b.drawing' >row
    LC_ALL=C printf '%7d %7d %7.2f s %7.2f s %+6.1f%% %6.1f%%  %s\n' $(cat row) "$*"
}

repeats=${1:-3}
printf '%15s %9s %9s %7s %7s\n' 'nodes of each' script screen cost drawing
compare --grid 15x15 --objectives 4 --formulation z-r2 --plain
compare --grid 4x4 --objectives 6 --formulation z-0 --plain
compare --grid 10x10 --objectives 7 --problem pmp --formulation z-r1 --assists none
compare --grid 14x14 --objectives 7 --problem pmp
rm -rf "$folder"
