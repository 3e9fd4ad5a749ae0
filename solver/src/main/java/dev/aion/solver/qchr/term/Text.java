package dev.aion.solver.qchr.term;

/** A string in double quotes, which differs from the atom with the same letters. */
public record Text(String value) {}
