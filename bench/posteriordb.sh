#!/usr/bin/env bash
# Measures the Stan compiler on a copy of posteriordb: bench/posteriordb.sh CLONE [NAME...]
# For each posterior it prints whether it passes `check` and, if it has a reference, how nuts compares with that:
# the largest miss of any mean or mean square, in standard errors, and the largest R-hat.
set -uo pipefail
ergobench=${ERGOBENCH:-$(dirname "$0")/../ergobench}
folder=${1:?name a copy of posteriordb}/posterior_database/posteriors
shift

compare() {
    "$ergobench" sample --target "$1" --sampler nuts --trials 4 --draws 1000 2>/dev/null |
        "$ergobench" score --target "$1" --format csv 2>/dev/null |
        sed 's/^"[^"]*"/name/' |
        awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; next }
            function most(old, cell) { return cell == "NA" ? old : cell > old ? cell : -cell > old ? -cell : old }
            $at["z"] != "NA" { n++; z = most(most(z, $at["z"]), $at["z_square"]); rhat = most(rhat, $at["rhat"]) }
            END { printf "%s,%.1f,%.3f", !n ? "failed" : rhat > 1.05 ? "not converged" : z > 5 ? "wrong" : "matches", z, rhat }'
}

if [ $# = 0 ]; then
    set -- "$folder"/*.json
fi
echo "posterior,check,nuts,largest_z,largest_rhat"
for argument in "$@"; do
    name=$(basename "$argument" .json)
    if ! said=$("$ergobench" check --target "$folder/$name.json" --sampler nuts 2>&1); then
        echo "$name,failed,,,"
        grep -E 'FAILED|^ergobench:' <<<"$said" >&2
    elif grep -q 'the truth is from' <<<"$said"; then
        echo "$name,ok,$(compare "$folder/$name.json")"
    else
        echo "$name,ok,,,"
    fi
done
