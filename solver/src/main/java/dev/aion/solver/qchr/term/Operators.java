package dev.aion.solver.qchr.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The operators in force, for reading and for writing. */
public record Operators(
    Map<String, Operator> prefix, Map<String, Operator> infix, Map<String, Operator> postfix) {
  /** The types that {@code op/3} accepts. */
  public static final List<String> TYPES = List.of("xfx", "xfy", "yfx", "fy", "fx", "xf", "yf");

  private static final Operators STANDARD =
      new Operators(Map.of(), Map.of(), Map.of())
          .with(1200, "xfx", ":-", "-->", "=>", "@")
          .with(1200, "fx", ":-", "?-")
          .with(1190, "xfx", "pragma")
          .with(1180, "xfx", "<=>", "==>")
          .with(1150, "fx", "chr_constraint", "chr_type", "dynamic", "initialization")
          .with(1130, "xfx", "--->")
          .with(1105, "xfy", "|")
          .with(1100, "xfy", ";")
          .with(1100, "xfx", "\\")
          .with(1050, "xfy", "->", "*->")
          .with(1000, "xfy", ",")
          .with(900, "fy", "\\+")
          .with(800, "xfx", ":=")
          .with(
              700,
              "xfx",
              "= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >= =@= \\=@= as >:< :<"
                  .split(" "))
          .with(600, "xfy", ":")
          .with(500, "yfx", "+", "-", "/\\", "\\/", "#")
          .with(500, "fx", "?")
          .with(400, "yfx", "*", "/", "//", "mod", "rem", "div", "rdiv", "xor", "<<", ">>")
          .with(200, "xfx", "**")
          .with(200, "xfy", "^")
          .with(200, "fy", "-", "+", "\\");

  /** An operator's own priority, and the greatest that each operand may have. */
  public record Operator(int priority, int left, int right) {}

  public Operators {
    prefix = Map.copyOf(prefix);
    infix = Map.copyOf(infix);
    postfix = Map.copyOf(postfix);
  }

  /** Those of Prolog and CHR. */
  public static Operators standard() {
    return STANDARD;
  }

  /** These and some more; a priority of 0 takes them away instead. */
  public Operators with(int priority, String type, String... names) {
    boolean isInfix = type.length() == 3;
    boolean isPrefix = type.startsWith("f");
    Map<String, Operator> changed = new HashMap<>(isInfix ? infix : isPrefix ? prefix : postfix);
    int left = type.startsWith("y") ? priority : priority - 1;
    int right = type.endsWith("y") ? priority : priority - 1;
    for (String name : names) {
      changed.compute(
          name, (key, old) -> priority == 0 ? null : new Operator(priority, left, right));
    }
    return new Operators(
        isPrefix ? changed : prefix,
        isInfix ? changed : infix,
        isInfix || isPrefix ? postfix : changed);
  }

  /** Whether the name is an operator of any kind. */
  public boolean has(String name) {
    return prefix.containsKey(name) || infix.containsKey(name) || postfix.containsKey(name);
  }
}
