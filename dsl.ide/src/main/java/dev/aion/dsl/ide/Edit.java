package dev.aion.dsl.ide;

/** Replaces a stretch of a document. */
public record Edit(Span span, String text) {
  /** The one edit between two texts, as short as their common start and end allow. */
  public static Edit between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int start = 0;
    while (start < shorter && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    int tail = 0;
    while (tail < shorter - start
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    // A position between the halves of a line end cannot be named in lines and columns.
    start -= before.startsWith("\r\n", start - 1) ? 1 : 0;
    tail -= before.startsWith("\r\n", before.length() - tail - 1) ? 1 : 0;
    return new Edit(
        new Span(start, before.length() - tail), after.substring(start, after.length() - tail));
  }
}
