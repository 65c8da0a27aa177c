# Commands, options and shipped levels are read from the program's help.

function __trifleet_help
    set -l words (commandline -opc)
    if contains -- "$words[2]" (trifleet --help | string replace -rf '^  ([a-z]+) .*' '$1')
        trifleet $words[2] --help
    else
        trifleet --help
    end
end

complete -c trifleet -n 'test (count (commandline -opc)) = 1' \
    -a '(trifleet --help | string replace -rf "^  ([a-z]+) +" "\$1\t")'
complete -c trifleet -n 'string match -q -- "-*" (commandline -ct)' \
    -a '(__trifleet_help | string replace -rf "^  (-[-a-z]+) \S* +" "\$1\t")'
complete -c trifleet \
    -a '(trifleet --help | string replace -rf "^LEVEL is .*: (.*)\.\$" "\$1" | string split ", ")'
