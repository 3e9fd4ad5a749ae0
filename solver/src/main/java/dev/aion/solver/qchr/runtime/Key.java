package dev.aion.solver.qchr.runtime;

/** A position's name in the table, with how much had been printed when it was reached. */
public record Key(byte[] bytes, int hash, int rule, long printed) {}
