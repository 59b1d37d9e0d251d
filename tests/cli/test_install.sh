# make install, uninstall, dist and deb, the man page and completion.
source "$(dirname "$0")/../support/harness.sh"

make_in_tree() {
    local build
    build=$(realpath --relative-to "$ROOT" "$(dirname "$OWAP")")
    MAKEFLAGS='' make -s -C "$ROOT" BUILD="$build" "$@" >made 2>&1 || fail "$(cat made)"
}

# The program under this prefix finds its own data, and solves an example from it.
works_from() { # PREFIX
    local OWAP=$1/bin/owap example
    expect 0 list examples
    read -r _ example <out
    [[ $example == "$(realpath "$1")/share/owap/"* ]] || fail "the example is at $example"
    expect 0 solve "$example" --json
    json_holds '.status == "optimal"'
    diff -r -x owap.ini "$ROOT/data" "$1/share/owap"
}

test_an_installed_tree_works_when_moved_and_is_removed_whole() {
    make_in_tree install DESTDIR="$PWD/a stage" PREFIX=/opt/x
    cp -r 'a stage/opt/x' moved
    works_from moved
    "$OWAP" list settings | while read -r name _; do
        contains moved/share/man/man1/owap.1 "\\-\\-\\&${name//-/\\-}\\fR"
    done
    echo '[lesson]' >'a stage/opt/x/share/owap/mine.ini'
    make_in_tree uninstall DESTDIR="$PWD/a stage" PREFIX=/opt/x
    [ "$(find 'a stage' -type f)" = 'a stage/opt/x/share/owap/mine.ini' ] || fail "$(find 'a stage')"
}

completes() { # EXPECTED WORDS...
    local COMP_WORDS=(owap "${@:2}") COMP_CWORD=$(($# - 1)) COMPREPLY
    _owap "$OWAP"
    [ "${COMPREPLY[*]}" = "$1" ] || fail "owap ${*:2} completes to '${COMPREPLY[*]}', not '$1'"
}

test_completion_knows_commands_flags_and_values() {
    make_in_tree install-files PREFIX="$PWD/usr"
    source usr/share/bash-completion/completions/owap
    touch roads.csv
    completes solve sol
    completes roads.csv solve --json ro
    completes roads.csv generate -o ro
    completes '--to' sweep --to
    completes '' solve --to
    completes 'z-r1 z-r2 z-r3 z-reduced' solve --formulation z-r
    completes fast --engine = f
    completes order,y-sum export --inequalities order,y-s
    completes inequalities list in
    completes '' solve --seed ''
}

test_the_source_archive_holds_all_that_the_build_needs() {
    make_in_tree dist BUILD="$PWD/build"
    tar -xzf build/owap-*.tar.gz
    make -n -C owap-*/ program install-files >planned
    contains planned ui/main.c
    cmp "$ROOT/data/storm.csv" owap-*/data/storm.csv
    [ ! -e owap-*/build ] && [ -x owap-*/scripts/setup.sh ]
}

test_the_debian_package_is_complete() {
    command -v dpkg-deb >/dev/null || skip 'dpkg-deb is absent'
    make_in_tree deb
    local package
    package=$(cd "$ROOT" && realpath "$(sed -n 's/^ *DEB *//p' "$OLDPWD/made")")
    dpkg-deb --field "$package" Depends | grep -q libglpk
    dpkg-deb --extract "$package" tree
    works_from tree/usr
    contains tree/usr/share/doc/owap/copyright 'version 3'
    gzip -t tree/usr/share/man/man1/owap.1.gz
}

run_tests "$@"
