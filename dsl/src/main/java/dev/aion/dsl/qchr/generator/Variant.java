package dev.aion.dsl.qchr.generator;

/**
 * The choices that are compiled into the code.
 *
 * @param unboxed whether integers are Java longs, which stop the run if they overflow
 */
public record Variant(boolean unboxed, boolean tabled, boolean traced) {}
