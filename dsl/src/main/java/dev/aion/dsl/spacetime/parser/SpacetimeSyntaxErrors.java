package dev.aion.dsl.spacetime.parser;

import dev.aion.dsl.xtext.PlainSyntaxErrors;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Spacetime's part in wording syntax errors. */
public class SpacetimeSyntaxErrors extends PlainSyntaxErrors {
  private static final String ARITHMETIC = "A process has no arithmetic; call a Java method";
  private static final String COMPARISON = "Values are compared with `|=`, `|<` or `==`";
  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          Map.entry(
              "}",
              "Is an `end` missing? Each `when`, `loop`, `flow`, `space`, `par` and `universe` has one"),
          Map.entry("end", "Is there one `end` too many, or an empty body that needs `nothing`?"),
          Map.entry("=", "A variable is not assigned but told more, with `<-`"),
          Map.entry("+", ARITHMETIC),
          Map.entry("-", ARITHMETIC),
          Map.entry("*", ARITHMETIC),
          Map.entry("/", ARITHMETIC),
          Map.entry("!", COMPARISON),
          Map.entry("<", COMPARISON),
          Map.entry(">", COMPARISON),
          Map.entry("\u2212", ARITHMETIC),
          Map.entry("\u2264", COMPARISON),
          Map.entry("\u2265", COMPARISON),
          Map.entry("\u2260", "Write `not a == b`"),
          Map.entry("\u22A8", "Write `|=`"),
          Map.entry("\u2190", "Write `<-`"),
          Map.entry("\u2013", "Write `-`"),
          Map.entry("\u2225", "Write `||`"),
          Map.entry("\u201C", "Write the straight quote `\"`"),
          Map.entry("\uFB02", "Write the two letters `fl`"),
          Map.entry("\uFB01", "Write the two letters `fi`"),
          Map.entry(
              "up", "A universe runs to its end within one instant, so there is no `pause up`"),
          Map.entry("pre", "`pre` reaches back one instant only"));

  private static final Pattern PROCESS_HEAD =
      Pattern.compile("\\b(proc|flow) \\S+( \\([^()]*\\))?( =)?$");
  private static final Set<String> CONTINUING =
      Set.of(
          "then",
          "else",
          "and",
          "or",
          "in",
          "with",
          "class",
          "extends",
          "implements",
          "import",
          "param");
  private static final Pattern LONE_TYPE =
      Pattern.compile(
          "(;|\\b(proc|flow) \\S+ =|\\b(then|else|loop|flow|space|par)) (\\p{Lu}\\w*|int|boolean|var)$");

  /** A head that lacks its next part, or an open bracket. */
  private static final Pattern UNFINISHED =
      Pattern.compile(
          "([^\\w)\"]|\\([^()]*|\\b(when(?!.* then\\b)[^;]*|(class|proc|with)( \\S+)?|run|new|public|private|static))$|^$");

  private static final Pattern ARRAY_HEAD = Pattern.compile("\\[ ]( \\S+ =)?$");

  @Override
  protected String advice(String token, String before) {
    if (!token.equals("{")) {
      return ADVICE.containsKey(token) ? advice(token) : missingSeparator(token, before);
    }
    if (ARRAY_HEAD.matcher(before).find()) {
      return "An array literal belongs in a Java method, which can be called here";
    }
    return PROCESS_HEAD.matcher(before).find()
        ? "The body of a process follows `=`, without braces"
        : "";
  }

  @Override
  protected String advice(String token) {
    return ADVICE.getOrDefault(token, "");
  }

  /** Only where something that may start a statement follows something that may end one. */
  private static String missingSeparator(String token, String before) {
    if (!Character.isLetter(token.charAt(0)) || CONTINUING.contains(token)) {
      return "";
    }
    if (LONE_TYPE.matcher(before).find()) {
      return "A declaration starts with `single_space`, `single_time`, `world_line` or `module`";
    }
    return UNFINISHED.matcher(before).find() ? "" : "Is a `;` missing before it?";
  }

  @Override
  protected String expectedIn(String rule) {
    return switch (rule) {
      case "Statement", "Sequence" -> "a statement";
      case "Expression", "Negation", "Atom" -> "a value";
      case "Member" -> "a field, a process or a method";
      case "Word", "Segment" -> "a name";
      default -> "";
    };
  }
}
