package dev.aion.dsl.ide;

/**
 * Something to complete with.
 *
 * @param description paragraphs, with code between backquotes; may be empty
 * @param span the text that it replaces
 * @param template whether the text has fields written {@code ${1:name}}
 */
public record Proposal(
    String label,
    String detail,
    String description,
    Style style,
    Span span,
    String text,
    boolean template) {}
