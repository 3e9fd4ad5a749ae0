package dev.aion.dsl.ide;

/** A stretch of text to colour. */
public record Token(Span span, Style style) {}
