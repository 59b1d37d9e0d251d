# Each lesson is taken at 80x24 as its text says, and what it tells the student to look for must be
# on the screen.
source "$(dirname "$0")/../support/screen.sh"

# at_step N TEXT...: the step is shown whole, with its figures filled in.
at_step() {
    see_match " $1/[0-9]: "
    shift
    see "$@"
    hides 'shows the whole text' || fail "the step's text does not fit: $(screen)"
}

next_step() {
    press '>'
    at_step "$@"
}

times() { # COUNT KEY
    press $(printf "$2 %.0s" $(seq "$1"))
}

test_what_an_owa_is() {
    start --lesson owa
    at_step 1 'least mean: 35 minutes' '80, 23, 20, 17' 'optimum   35'
    next_step 2 '0.4×80 + 0.3×23 + 0.2×20 + 0.1×17 = 44.6' 'optimum   44.6'
    next_step 3 'never more than 48' 'optimum   48'
    next_step 4 '0.6×48 + 0.4×42 = 45.6' 'value   45.6'
    times 3 Left
    see_match 'storm .* 62 .*× 0.45'
    see '= 45.6'
    times 2 Left
    see_match 'storm .* 80 .*× 0.35'
    next_step 5 '0.5×23 + 0.5×20 = 21.5' 'value   21.5'
    press Down
    times 20 Right
    see_match 'storm .* 48 .*× '
    press '<'
    at_step 4 'value   45.6'
    next_step 5 'value   21.5'
    press '>'
    see 'That was the last step' 'When each cost falls on a different person'
    press Enter
    at_step 1 'Fairness and the average'
    quit
}

test_fairness_and_the_average() {
    local turn=(solve "$ROOT/data/neighbours.csv" --json --weights)
    expect 0 "${turn[@]}" 1.27,1,1
    json_holds '.outcomes == [20, 2, 2] and (.objective - (20 * 1.27 + 4) | fabs) < 1e-9'
    expect 0 "${turn[@]}" 1.28,1,1
    json_holds '.outcomes == [9, 9, 9] and (.objective - (9 * 1.28 + 18) | fabs) < 1e-9'
    start --lesson fairness
    at_step 1 'the total: 24' '20, 2, 2'
    next_step 2 'falls from 20 to 9' 'rises from 24 to 27'
    next_step 3 ' 20 × 1' 'about 1.27'
    press Down
    times 8 Right
    see_match 'north .* 9 .*× 1\.'
    next_step 4 "costs $((3 * 20 + 2 * 2 + 2))," '3×9 + 2×9 + 1×9 = 54'
    press Down
    times 12 Left
    see_match 'north .* 20 .*× '
    next_step 5 'get 295, 290, 289'
    next_step 6 'get 233, 185, 161'
    quit
}

test_why_a_big_m_is_weak() {
    start --lesson big-m
    at_step 1 'M = 2002' 'link-at       Cᵢx ≤ θⱼ + M(1 − zᵢⱼ)'
    next_step 2 'The LP pays 0, for' 'The LP pays 0 for costs' 'optimum is 375.4.'
    next_step 3 'rises to 229.66' 'a gap of 38.8%'
    see_match ' 1 .* 382.77 382.77'
    see_match ' 4 .* 0 382.77'
    next_step 4 'The gap is just 3.7%' 'a root gap of 3.7%' 'only by mixing'
    next_step 5 '6 proofs agree' 'nodes ▲' 'same optimum, 397.56'
    see_match "ksum .* $(screen | grep -oP 'ksum needs \K[0-9]+') "
    screen | sed -n 5p | grep -q ksum || fail "ksum has not the fewest nodes: $(screen)"
    quit
}

test_what_an_inequality_does() {
    start --lesson inequality
    at_step 1 'pays 229.66, and the optimum is 375.4'
    see_match ' 4 .* 0 382.77'
    next_step 2 'lift the bound to 314.86' 'The LP pays 314.86'
    see_match ' 4 .* 213 382.77'
    next_step 3 '58.5%'
    see_match 'cost-lower +25.1 +229.66 +0%'
    next_step 4 '─ subset-all ─'
    see_match 'subset-all +33.4 +314.86 +0%'
    see_match 'order +32 +314.86 +0%'
    press Space
    see_match 'order +32 +337.55 +37.5%'
    next_step 5 '3 proofs agree' 'root gap to 10.1%'
    see_match 'z-r1 \+ all .* 10.0%'
    quit
}

test_branch_and_bound() {
    local plain
    start --lesson branching
    at_step 1 'its value, 292.42, is a bound' 'value 292.42'
    next_step 2 'Node 0 was split on' '=0' '=1' '○294.46' 'bound 294.46'
    next_step 3 'Node 0 was split on'
    times 6 Space
    see '★ x[' 'a new incumbent'
    see_no 'Tidied up'
    next_step 4 'to meet 322'
    press ']' ']' ']' ']' ']' m
    see 'Search tree: optimal' 'bound 322 '
    plain=$(screen | grep -oP 'nodes done \K[0-9]+')
    next_step 5 "needs $plain nodes" 'must be split'
    next_step 6 'Search tree: optimal'
    plain=$(screen | grep -oP 'nodes done \K[0-9]+')
    see "has $plain solved nodes"
    press a s
    see 'assists on' 'Search tree: optimal'
    [ "$(screen | grep -oP 'nodes done \K[0-9]+')" -lt "$plain" ] || fail "$(screen)"
    quit
}

test_every_step_fits_in_ascii_and_opens_from_the_help() {
    local lesson step steps names=(owa fairness big-m inequality branching)
    LOCALE=C start
    press '?'
    see 'guided lessons'
    press l
    for lesson in "${names[@]}"; do
        see_match " $lesson \|"
        press Enter
        steps=$(grep -c '^\[step\]' "$ROOT/data/lessons/$lesson.ini")
        for ((step = 1; step <= steps; step++)); do
            at_step $step "/$steps: "
            screen_is_ascii
            press '>'
        done
        see 'That was the last step'
    done
    press q X
    see_no 'X Leave'
    quit
}

test_a_teachers_lesson_with_its_own_instance() {
    mkdir mine
    printf 'from,to,a,b\nu,v,1,7\n' >mine/one.csv
    printf '%s\r\n' '[lesson]' 'title = Mine' '[step]' 'instance = one.csv' 'weights = max' \
        "text = It costs {optimum}. $(printf 'And so on. %.0s' {1..80}) The end." \
        '[step]' 'keys = e End Enter Enter' 'text = This tries to write a file.' >mine/lesson.ini
    start --lesson mine/lesson.ini
    see 'It costs 7.' 'one.csv' 'T shows the whole text'
    press T
    see 'The end.'
    press q '>'
    see "may not open a form"
    [ ! -e owap.ini ] || fail "the lesson saved the settings"
    quit
}

test_an_unknown_name_or_a_bad_file_is_refused() {
    expect 2 --lesson fairnes
    contains err "did you mean 'fairness'"
    expect 2 --lesson absent.ini
    contains err absent.ini
    printf '[lesson]\ntitle = T\n[step]\ntext = x\nformulation = ksum\n' >bad.ini
    expect 2 --lesson bad.ini
    contains err 'bad.ini, the step at line 3: ksum needs non-increasing weights'
}

run_tests "$@"
