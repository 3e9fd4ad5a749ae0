#!/bin/sh
# Usage: spin.sh MODEL N TICKETS.
# Prints the seconds of Spin's search, without compiling, and its states.
set -eu
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cp "$1" "$folder/model.pml"
cd "$folder"
spin -DN="$2" -DTICKETS="$3" -a model.pml > /dev/null
cc -O2 -DSAFETY -w -o pan pan.c
start=$(date +%s%N)
./pan -m2000000 -w22 > report
end=$(date +%s%N)
grep -q 'errors: 0' report
if grep -q 'depth too small' report; then exit 1; fi
awk -v nanoseconds=$((end - start)) '/states, stored/ { printf "%f %d\n", nanoseconds / 1e9, $1 }' report
