#!/bin/sh
# Gives one z3 the states of constraints.msvl, each in a scope of its own. Prints the seconds, and
# the states solved. The script is written before the clock starts, and z3 never waits for a reader.
script=$(awk -v states="$1" 'BEGIN {
  print "(set-option :produce-models true) (set-logic QF_LIA)"
  for (t = 0; t < states; t++) {
    print "(push 1) (declare-fun a () Int) (declare-fun b () Int) (declare-fun c () Int)"
    print "(assert (and (<= 0 a 100) (<= 0 b 100) (<= 0 c 100) (distinct a b c)))"
    printf "(assert (and (= (+ a b c) %d) (>= (div a 3) %d) (= (mod b 7) %d)))\n", 100 + t % 50, t % 11, t % 7
    print "(check-sat) (get-value (a b c)) (pop 1)"
  }
}')
start=$(date +%s.%N)
answers=$(printf '%s\n' "$script" | z3 -in -smt2) || exit 1
end=$(date +%s.%N)
LC_ALL=C awk "BEGIN { print $end - $start, $(printf '%s\n' "$answers" | grep -c '^sat') }"
