#!/usr/bin/env bash
# Runs libFuzzer targets one after another: tests/fuzz/run.sh BUILD_DIR SECONDS TARGET...
set -u
build=$1 seconds=$2 failures=0
shift 2
for target in "$@"; do
    log=$build/$target.log
    mkdir -p "$build/corpus/$target"
    echo "  FUZZ  $target, for $seconds s"
    if "$build/fuzz_$target" -max_total_time="$seconds" -timeout=60 -max_len=2048 \
        -artifact_prefix="$build/$target-" "$build/corpus/$target" \
        "$(dirname "$0")/seeds/$target" >"$log" 2>&1; then
        echo "        $(tail -n 1 "$log")"
    else
        tail -n 40 "$log"
        failures=$((failures + 1))
    fi
done
[ "$failures" -eq 0 ]
