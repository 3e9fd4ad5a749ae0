package dev.aion.solver.qchr.runtime;

/** A position's name in the table, with the count of effects when it was reached. */
public record Key(byte[] bytes, int hash, int rule, long effects) {}
