package dev.aion.solver.msvl.reduction;

/** A cell of the current state, by its number there, and the storage that it belongs to. */
public record Cell(Storage storage, int number) {}
