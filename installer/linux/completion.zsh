#compdef rampsoak rampsoak-cli rampsoak-sim

local -a choices=(${(f)"$(/usr/libexec/rampsoak/suggest "${(@Q)words[1,CURRENT-1]}")"})
local -i before=$compstate[nmatches]

if [[ $PREFIX == -* ]]; then
    compadd -- ${(M)choices:#-*}
else
    compadd -- ${choices:#[-\<]*}
    ((${choices[(Ie)<file>]})) && _files
    ((${choices[(Ie)<folder>]})) && _files -/
fi
((compstate[nmatches] > before))
