package dev.aion.dsl.oz.scoping;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts the prelude down to what one program can reach, so that a run need not parse the rest. */
final class Excerpt {
  /** Only a top-level phrase starts a line so. It defines the name, or sends it a first message. */
  private static final Pattern START =
      Pattern.compile("(?:proc \\{|fun \\{|create |\\{)`?([^\\s`}]+)");

  private Excerpt() {}

  /** The phrases for these names and for all that they mention, in their order. */
  static String of(String prelude, Collection<String> names) {
    Map<String, StringBuilder> phrases = new LinkedHashMap<>();
    StringBuilder current = new StringBuilder();
    for (String line : prelude.split("\n")) {
      Matcher start = START.matcher(line);
      if (start.lookingAt()) {
        current = phrases.computeIfAbsent(start.group(1), unused -> new StringBuilder());
      }
      if (!line.startsWith("%")) {
        current.append(line).append('\n');
      }
    }
    Set<String> needed = new HashSet<>();
    for (Deque<String> open = new ArrayDeque<>(names); !open.isEmpty(); ) {
      String name = open.pop();
      if (phrases.containsKey(name) && needed.add(name)) {
        for (StringTokenizer words =
                new StringTokenizer(phrases.get(name).toString(), " \n{}()[]|#`");
            words.hasMoreTokens(); ) {
          open.push(words.nextToken());
        }
      }
    }
    phrases.keySet().retainAll(needed);
    return String.join("", phrases.values());
  }
}
