package dev.aion.solver.qchr.model;

/** A Prolog clause as it is written. A fact has the body {@code true}. */
public record Clause(Term.Compound head, Term body) {}
