package dev.aion.dsl.spacetime.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Finds each semicolon that ends a process of one statement. A field after it looks like a second
 * statement, and only the lack of an {@code end}, any distance away, tells them apart.
 */
record Closers(List<String> words) {
  private static final Set<String> BLOCKS =
      Set.of("space", "loop", "flow", "when", "par", "universe");
  private static final Set<String> MEMBERS =
      Set.of("", "public", "private", "protected", "static", "final", "@", "ref", "{", "}");
  private static final Set<String> SIMPLE =
      Set.of("nothing", "pause", "stop", "prune", "run", "read", "write", "readwrite");

  /** Their indices among the words. */
  List<Integer> find() {
    List<Integer> closers = new ArrayList<>();
    for (int at = 0, braces = 0; at < words.size(); at++) {
      braces += word(at).equals("{") ? 1 : word(at).equals("}") ? -1 : 0;
      if (braces == 1 && startsProcess(at)) {
        closer(at + 1).ifPresent(closers::add);
      }
    }
    return closers;
  }

  private OptionalInt closer(int from) {
    OptionalInt first = OptionalInt.empty();
    for (int at = from, depth = 0; !MEMBERS.contains(word(at)) && !startsProcess(at); at++) {
      String word = word(at - 1).equals(".") ? "" : word(at);
      depth += BLOCKS.contains(word) ? 1 : word.equals("end") ? -1 : 0;
      boolean separates = depth == 0 && word.equals(";");
      if (depth < 0 || separates && startsStatement(at + 1)) {
        return OptionalInt.empty();
      }
      if (separates && first.isEmpty()) {
        first = OptionalInt.of(at);
      }
    }
    return first;
  }

  private boolean startsStatement(int at) {
    return SIMPLE.contains(word(at))
        || BLOCKS.contains(word(at)) && !startsProcess(at)
        || word(at + 1).equals("<-")
        || word(at + 1).equals("<\u2212");
  }

  private boolean startsProcess(int at) {
    if (!word(at).equals("proc") && !word(at).equals("flow")) {
      return false;
    }
    int next = at + 2;
    if (word(next).equals("(")) {
      do {
        next++;
      } while (!Set.of("", "(", ")").contains(word(next)));
      next++;
    }
    return word(next).equals("=");
  }

  private String word(int at) {
    return at < words.size() ? words.get(at) : "";
  }
}
