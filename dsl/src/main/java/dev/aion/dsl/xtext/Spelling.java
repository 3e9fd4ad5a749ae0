package dev.aion.dsl.xtext;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The nearest candidate, if it is near enough to be a slip. */
  public static Optional<String> nearest(String name, Iterable<String> candidates) {
    String nearest = null;
    int least = Math.min(2, (name.length() + 1) / 3) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) < least) {
        int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          nearest = candidate;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Edits from one to the other, where a swap of neighbours is one edit. */
  private static int distance(String one, String other) {
    int[] older = new int[other.length() + 1];
    int[] old = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 1; i <= one.length(); i++) {
      int[] row = new int[old.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int changed = old[j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(changed, Math.min(old[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = old;
      old = row;
    }
    return old[other.length()];
  }
}
