#!/bin/sh
# Starts z3 once for each state of constraints.msvl. Prints the seconds, and the states solved.
start=$(date +%s.%N)
solved=0
t=0
while [ "$t" -lt "$1" ]; do
  answer=$(z3 -in -smt2 <<END
(set-logic QF_LIA)
(declare-fun a () Int) (declare-fun b () Int) (declare-fun c () Int)
(assert (and (<= 0 a 100) (<= 0 b 100) (<= 0 c 100) (distinct a b c)))
(assert (and (= (+ a b c) $((100 + t % 50))) (>= (div a 3) $((t % 11))) (= (mod b 7) $((t % 7)))))
(check-sat) (get-value (a b c))
END
  ) || exit 1
  case $answer in sat*) solved=$((solved + 1)) ;; esac
  t=$((t + 1))
done
LC_ALL=C awk "BEGIN { print $(date +%s.%N) - $start, $solved }"
