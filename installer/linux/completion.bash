# Bash completion for the three programs.

_rampsoak() {
    local cur words cword choice
    # Ports and settings hold : and =, at which bash would split a word.
    _init_completion -n := || return
    while IFS= read -r choice; do
        case $choice in
        '<file>') [[ $cur == -* ]] || _filedir ;;
        '<folder>') _filedir -d ;;
        -*) [[ $cur == -* && $choice == "$cur"* ]] && COMPREPLY+=("$choice") ;;
        "$cur"*) COMPREPLY+=("$choice") ;;
        esac
    done < <(/usr/libexec/rampsoak/suggest "${words[@]:0:cword}")
    return 0
} && complete -F _rampsoak rampsoak rampsoak-cli rampsoak-sim
