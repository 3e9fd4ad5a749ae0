package dev.aion.solver.qchr.runtime;

/** A position's name in the table, with how much had been printed when it was reached. */
public final class Key {
  final Words words;
  final int rule;
  final long printed;

  Key(Words words, int rule, long printed) {
    this.words = words;
    this.rule = rule;
    this.printed = printed;
  }
}
