# Bash completion for adit and adit-cli. The options come from the program's own --help.
_adit() {
    local word=$2 previous=$3
    case $previous in
    --units) mapfile -t COMPREPLY < <(compgen -W 'mm cm m in ft' -- "$word") ;;
    --direct) mapfile -t COMPREPLY < <(compgen -W 'matching deformation' -- "$word") ;;
    *) [[ $word != -* ]] ||
        mapfile -t COMPREPLY < <(compgen -W "$("$1" --help | grep -oE -- ' --?[a-z][a-z-]*' | sort -u)" -- "$word") ;;
    esac
}
complete -o default -F _adit adit adit-cli
