# Includes run one way through the folders, and no two modules include each other in a cycle.
. "$(dirname "$0")/../support/harness.sh"

LAYERS=(models src/engine src/graph src/lp src/io src/fast src/mip src/run src/study ui/draw ui/tui ui/cli ui)

# Prints "FILE INCLUDED" for each include of the project's own.
includes() {
    (cd "$ROOT" && grep -rE --include='*.[ch]' '^#include "' models src ui) | sed 's/:#include "/ /; s/".*//'
}

test_includes_run_downward() {
    local -A height
    local k file included
    for k in "${!LAYERS[@]}"; do height[${LAYERS[k]}]=$k; done
    includes >edges
    [ -s edges ] || fail "no includes were found"
    while read -r file included; do
        [ "${height[${file%/*}]}" -ge "${height[${included%/*}]}" ] || fail "$file includes $included"
    done <edges
}

test_modules_have_no_cycle() {
    includes | sed -E 's/\.[ch]( |$)/\1/g' | tsort >/dev/null
}

test_libraries_stay_on_their_storeys() {
    cd "$ROOT"
    ! grep -rlE '#include <glpk.h>' models ui || fail "GLPK is included outside src"
    ! grep -rlE '#include <n?curses.h>' models src ui/draw ui/cli || fail "curses is included outside ui/tui"
}

run_tests "$@"
