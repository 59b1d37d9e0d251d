# The harness of the screen tests: the real binary in a tmux of its own. A script sources this in
# place of harness.sh. Nothing sleeps and hopes: each check waits until it holds, or fails with the
# screen as it was.

source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

PATIENCE=${OWAP_PATIENCE:-40} # seconds

term() {
    tmux -u -f /dev/null -S "$PWD/tmux.socket" "$@"
}

# launch COMMAND: runs a shell command in a new terminal of size $SIZE (80x24), with the locale
# $LOCALE (C.UTF-8). The terminal stays open after it, until the test ends.
launch() {
    local size=${SIZE:-80x24}
    trap 'term kill-server 2>/dev/null || true' EXIT
    LC_ALL=${LOCALE:-C.UTF-8} SHELL=$BASH term set -g default-terminal tmux-256color \; \
        set -g status off \; set -s escape-time 0 \; \
        new-session -d -x "${size%x*}" -y "${size#*x}" "$1; exec sleep 600"
}

# start ARGUMENTS...: opens the application and waits for its first screen. Its process id goes
# into the file pid, its standard error into err and, when it ends, its exit status into status.
start() {
    {
        echo 'echo $$ >pid'
        printf '%q ' exec "$OWAP" "$@"
        echo '2>err'
    } >start.sh
    launch "trap : INT; stty -g >modes.before; bash start.sh; code=\$?; stty -g >modes.after
            echo \$code >status"
    see 'owap'
}

screen() {
    term capture-pane -p
}

press() { # KEY..., by tmux's names: s Enter Escape Down Space C-l
    term send-keys "$@"
}

type_text() { # TEXT
    term send-keys -l -- "$1"
}

resize() { # WIDTH HEIGHT
    term resize-window -x "$1" -y "$2"
}

# mouse BUTTON COLUMN ROW, counted from 0. Button 0 is the left one; 64 and 65 are the wheel.
mouse() {
    local x y
    printf -v x %x $(($2 + 33))
    printf -v y %x $(($3 + 33))
    term send-keys -H 1b 5b 4d "$(printf %x $(($1 + 32)))" "$x" "$y"
    [ "$1" -ge 64 ] || term send-keys -H 1b 5b 4d 23 "$x" "$y"
}

click_on() { # TEXT, at its first place on the screen
    local row=0 line before LC_ALL=C.UTF-8
    see "$1"
    while IFS= read -r line && [[ $line != *"$1"* ]]; do row=$((row + 1)); done < <(screen)
    before=${line%%"$1"*}
    mouse 0 "${#before}" "$row"
}

# eventually WHAT COMMAND...: waits until the command succeeds.
eventually() {
    local what=$1 deadline=$((SECONDS + PATIENCE))
    shift
    until "$@"; do
        [ "$SECONDS" -lt "$deadline" ] || fail "never true: $what"$'\n'"$(screen; cat err)"
        sleep 0.02
    done
}

shows() { [[ $(screen) == *"$1"* ]]; }
hides() { ! shows "$1"; }
matches() { screen | LC_ALL=C.UTF-8 grep -qE -- "$1"; }

see() { # TEXT...
    local text
    for text; do eventually "the screen shows '$text'" shows "$text"; done
}

see_no() { # TEXT
    eventually "the screen does not show '$1'" hides "$1"
}

see_match() { # EXTENDED_REGEX, on one line
    eventually "the screen matches '$1'" matches "$1"
}

screen_is_ascii() {
    ! screen | LC_ALL=C grep -q '[^ -~]' || fail "the screen is not pure ASCII: $(screen)"
}

terminal_is_restored() {
    [ "$(term display -p '#{alternate_on} #{cursor_flag} #{mouse_any_flag}')" = '0 1 0' ]
}

# ends_with STATUS: waits for the end, and checks that the terminal is as it was.
ends_with() {
    eventually 'owap has ended' test -s status
    [ "$(cat status)" -eq "$1" ] || fail "owap ended with $(cat status), not $1: $(cat err)"
    cmp -s modes.before modes.after || fail "the terminal's modes were not restored"
    eventually 'the screen, cursor and mouse are restored' terminal_is_restored
}

quit() {
    press q
    ends_with 0
}

workers() {
    pgrep -P "$(cat pid)"
}
