#!/usr/bin/env bash
# Usage: bench/against-references.sh TARGET...
# Prints for each target whether it passes `check` and, if it comes with a reference, how nuts compares with that:
# the largest miss of any mean or mean square, in standard errors, and the largest R-hat.
set -uo pipefail
ergobench=${ERGOBENCH:-$(dirname "$0")/../ergobench}

compare() {
    "$ergobench" sample --target "$1" --sampler nuts --trials 4 --draws 1000 2>/dev/null |
        "$ergobench" score --target "$1" --format csv 2>/dev/null |
        sed 's/^"[^"]*"/name/' |
        awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i; next }
            function most(old, cell) { return cell == "NA" ? old : cell > old ? cell : -cell > old ? -cell : old }
            $at["z"] != "NA" { n++; z = most(most(z, $at["z"]), $at["z_square"]); rhat = most(rhat, $at["rhat"]) }
            END { printf "%s,%.1f,%.3f", (!n ? "failed" : rhat > 1.05 ? "not converged" : z > 5 ? "wrong" : "matches"), z, rhat }'
}

echo "target,check,nuts,largest_z,largest_rhat"
for target in "$@"; do
    name=$(basename "$target")
    if ! said=$("$ergobench" check --target "$target" --sampler nuts 2>&1); then
        echo "$name,failed,,,"
        grep -E 'FAILED|^ergobench:' <<<"$said" >&2
    elif grep -q 'the truth is from' <<<"$said"; then
        echo "$name,ok,$(compare "$target")"
    else
        echo "$name,ok,,,"
    fi
done
