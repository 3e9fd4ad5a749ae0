package dev.aion.solver.qchr.model;

/** A variable or an array of the model's Java that backtracking restores. */
public record StateField(String name, String type, boolean array) {}
