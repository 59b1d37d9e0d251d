# Adds the choices, which are words or FILE, that begin as WORD does: _owap_offer CHOICES WORD
_owap_offer() {
    if [ "$1" = FILE ]; then
        compopt -o filenames 2>/dev/null || true
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$2")
    else
        # In a list such as cost-lower,ra only the last part is completed.
        local last=${2##*,}
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -P "${2%"$last"}" -W "$1" -- "$last")
    fi
}

_owap() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} command='' each
    COMPREPLY=()
    for each in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ -z $command && $each =~ ^[a-z]+$ && -n ${_owap_operands[$each]+set} ]]; then
            command=$each
        fi
    done
    # Bash splits --flag=value into three words.
    if [ "$word" = = ]; then
        word=''
    elif [ "$before" = = ]; then
        before=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if [ "$before" = --lesson ]; then
        _owap_offer "$("$1" list lessons 2>/dev/null | cut -d ' ' -f 1)" "$word"
    elif [[ $before =~ ^-[-a-z]+$ && -n ${_owap_values["$command $before"]+set}${_owap_values[" $before"]+set} ]]; then
        _owap_offer "${_owap_values["$command $before"]-${_owap_values[" $before"]}}" "$word"
    elif [[ $word == -* ]]; then
        _owap_offer "${_owap_flags["owap $command"]}" "$word"
    elif [ -n "$command" ]; then
        _owap_offer "${_owap_operands[$command]}" "$word"
    else
        _owap_offer "${!_owap_operands[*]}" "$word"
        _owap_offer FILE "$word"
    fi
}

complete -F _owap owap
