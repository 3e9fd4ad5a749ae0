package dev.aion.solver.qchr.runtime;

/** A position's name in the table, with how much had been printed when it was reached. */
public final class Key {
  final byte[] bytes;
  final int hash;
  final int rule;
  final long printed;

  Key(byte[] bytes, int hash, int rule, long printed) {
    this.bytes = bytes;
    this.hash = hash;
    this.rule = rule;
    this.printed = printed;
  }
}
