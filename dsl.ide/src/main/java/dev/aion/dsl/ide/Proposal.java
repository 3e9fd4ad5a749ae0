package dev.aion.dsl.ide;

/**
 * Something to complete with.
 *
 * @param span the text that it replaces
 * @param template whether the text has fields written {@code ${1:name}}
 */
public record Proposal(
    String label, String detail, Style style, Span span, String text, boolean template) {}
