package dev.aion.dsl.qchr.parser;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the clauses that could not be read may have declared. No use of that is a mistake. */
final class Damage {
  private static final String WORD =
      "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+|[-+*/\\\\^<>=~:?@#&$]++|[^\\p{ASCII}]";
  private static final Set<String> OF_RULES = Set.of("<=>", "==>", "?-", "@", "exists", "forall");
  private static final Set<String> OF_DECLARATIONS =
      Set.of(":-", "op", "chr_constraint", "chr_type", "param", "java", "public");

  private final Set<String> names = new HashSet<>();
  private final Set<String> operators = new HashSet<>();

  /** Whether a closing brace too many suggests that a block of Java ends too early. */
  boolean hasBrace;

  /** Whether a whole file is missing, which may declare any name. */
  boolean anything;

  void add(String text) {
    hasBrace |= text.replace("}", "").length() < text.replace("{", "").length();
    Set<String> words = words(text);
    if (Collections.disjoint(words, OF_RULES) || !Collections.disjoint(words, OF_DECLARATIONS)) {
      words.remove(":-");
      names.addAll(words);
      if (words.contains("op")) {
        operators.addAll(words);
      }
    }
  }

  boolean mayDeclare(String name) {
    return anything || !names.isEmpty() && names.containsAll(words(name));
  }

  boolean mayHaveOperatorOf(String text) {
    return !operators.isEmpty() && !Collections.disjoint(words(text), operators);
  }

  private static Set<String> words(String text) {
    return Pattern.compile(WORD)
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
