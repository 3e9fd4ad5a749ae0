package dev.aion.dsl.ide;

import dev.aion.dsl.host.JavaCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parameters and local variables of Java's methods, told by the look of their declarations. */
final class JavaLocals {
  private static final Pattern WORD =
      Pattern.compile("(?U)(?<![\\w.])(?<!::)\\p{L}\\w*+(?!\\s*\\()");
  private static final Pattern TYPE_BEFORE =
      Pattern.compile(
          "(?U)(\\b(?!return\\b|new\\b|else\\b|case\\b|throw\\b|yield\\b|assert\\b|instanceof\\b)\\w+|[\\w>\\]]>|\\[]|\\.\\.\\.)\\s+$");
  private static final Pattern AFTER = Pattern.compile("\\s*(=(?!=)|[;:,)])");
  private static final Pattern ARROW = Pattern.compile("\\s*->");
  private static final int LOOK_BACK = 60;

  private JavaLocals() {}

  /** Within one member, all variables of one name count as one. */
  static List<Names.Name> in(String text, Span members) {
    String code = JavaCode.code(members.of(text));
    List<Names.Name> names = new ArrayList<>();
    for (int at = 0, start = 0, depth = 0; at < code.length(); at++) {
      char next = code.charAt(at);
      depth += next == '{' ? 1 : next == '}' ? -1 : 0;
      if (depth == 0 && (next == '}' || next == ';')) {
        if (next == '}') {
          collect(code.substring(start, at), members.start() + start, names);
        }
        start = at + 1;
      }
    }
    return names;
  }

  private static void collect(String member, int offset, List<Names.Name> names) {
    Set<String> declared = new HashSet<>();
    int head = member.indexOf('(');
    for (Matcher word = WORD.matcher(member); head >= 0 && word.find(); ) {
      boolean declares =
          word.start() > head
              && !declared.contains(word.group())
              && (ARROW.matcher(member).region(word.end(), member.length()).lookingAt()
                  || AFTER.matcher(member).region(word.end(), member.length()).lookingAt()
                      && TYPE_BEFORE
                          .matcher(
                              member.substring(Math.max(0, word.start() - LOOK_BACK), word.start()))
                          .find())
              && Character.isLowerCase(word.group().charAt(0))
              && declared.add(word.group());
      if (declared.contains(word.group())) {
        Span span = new Span(offset + word.start(), offset + word.end());
        names.add(new Names.Name(span, List.of(offset, word.group()), Style.LOCAL, declares));
      }
    }
  }
}
