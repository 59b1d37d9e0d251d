# Scale changes nothing but scale, in both engines and with --plain; and other people's files give
# their known optima.
source "$(dirname "$0")/../support/harness.sh"

GRID=(--grid 4x4 --objectives 3 --seed 5)
SOLVERS=(--engine=fast --engine=glpk --plain)

# scaled E1 E2 E3: the grid, with each cost multiplied by ten to its power.
scaled() {
    "$OWAP" generate "${GRID[@]}" |
        sed -E "/^[0-9]/s/,([0-9]+),([0-9]+),([0-9]+)$/,\1e$1,\2e$2,\3e$3/"
}

test_scaling_costs_or_weights_scales_the_optimum() {
    local problem solver power optimum edges
    scaled 0 0 0 >unit.csv
    for problem in spp pmp; do
        expect 0 solve unit.csv --problem $problem --weights 3,1,2 --json
        optimum=$(jq .objective out) edges=$(jq -c '.edges | sort' out)
        for power in -6 7; do
            scaled $power $power $power >scaled.csv
            for solver in "${SOLVERS[@]}"; do
                expect 0 solve scaled.csv --problem $problem --weights 3,1,2 "$solver" --json
                objective_is "${optimum}e$power"
                json_holds "(.edges | sort) == $edges"
                expect 0 solve unit.csv --problem $problem --weights "3e$power,1e$power,2e$power" "$solver" --json
                objective_is "${optimum}e$power"
                json_holds "(.edges | sort) == $edges"
            done
        done
    done
}

# With one cost a million times the next, the ranking is the same for every solution. These
# weights undo the scales, so that the smallest cost matters as much as the largest.
test_costs_of_very_different_scales_are_solved_right() {
    local problem solver optimum
    scaled 0 6 -6 >mixed.csv
    "$OWAP" generate "${GRID[@]}" | while IFS=, read -r from to a b c; do
        [[ $from == [0-9]* ]] || continue
        echo "$from,$to,$((a + b + c))e6"
    done >blended.csv
    for problem in spp pmp; do
        expect 0 solve blended.csv --problem $problem --json
        optimum=$(jq .objective out)
        for solver in "${SOLVERS[@]}"; do
            expect 0 solve mixed.csv --problem $problem --weights 1,1e6,1e12 "$solver" --json
            objective_is "$optimum"
        done
    done
}

test_costs_that_are_not_numbers_are_refused() {
    local cost
    for cost in nan inf -Infinity '' 1e999; do
        printf '%s\n' from,to,a,b 1,2,3,4 "2,3,$cost,5" 3,4,1,1 >bad.csv
        expect 2 solve bad.csv
        contains err 'line 3'
    done
}

test_every_sample_gives_its_optimum() {
    need_samples
    local file problem source target weights optimum
    while IFS=, read -r file problem source target weights optimum _; do
        expect 0 solve "$SAMPLES/$file" --problem "$problem" --source "$source" --target "$target" \
            --weights "$weights" --json
        objective_is "$optimum"
    done < <(tail -n +2 "$ROOT/tests/reference/sample_optima.csv")
    expect 2 solve "$SAMPLES/grid100-ragged.gr"
    contains err 'line '
}

test_glpk_proves_the_maze_and_prints_a_clean_number() {
    need_samples
    expect 0 solve "$SAMPLES/maze-5costs.csv" --source start --target x35y15 \
        --weights 0.1,0,0,0,0.9 --engine glpk --json
    contains out '"objective": 10.95,'
}

run_tests "$@"
