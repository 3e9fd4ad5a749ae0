package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.StateField;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The members of a model's {@code java} blocks, told apart by their first words alone. */
public final class HostCode {
  private static final Set<String> VALUES = Set.of("int", "long", "double", "boolean", "String");
  private static final String NAME = "([\\p{L}_$][\\p{L}\\d_$]*+)";
  private static final Pattern STATE =
      Pattern.compile(
          "state\\s++(byte|short|char|int|long|double|boolean)\\b\\s*+(\\[\\s*+])?\\s*+"
              + NAME
              + "\\s*+[=;]");
  private static final Pattern METHOD =
      Pattern.compile(
          "public\\s++(?:(?:static|final)\\s++)*+([\\w.<>\\[\\]]++)\\s++"
              + NAME
              + "\\s*+\\(([^)]*+)\\)");
  private static final Pattern NO_VARIABLE =
      Pattern.compile("\\b(?:final|class|record|enum|interface)\\b|[({]|^$");

  private final List<Location> blocks = new ArrayList<>();
  private final List<Passage> imports = new ArrayList<>();
  private final List<Passage> members = new ArrayList<>();
  private final List<StateField> state = new ArrayList<>();
  private final Map<String, Method> methods = new LinkedHashMap<>();

  /** Some Java, and where it stands. */
  public record Passage(String text, Location location) {}

  /** A public method, which rules can call. The location is that of its name. */
  public record Method(String name, String result, List<String> parameters, Location location) {
    public String indicator() {
      return name + "/" + parameters.size();
    }

    /** Whether it can be a goal. */
    public boolean isGoal() {
      return result.equals("void") || result.equals("boolean");
    }

    /** Whether it can be part of an expression. */
    public boolean isNumeric() {
      return HostCode.isNumeric(result);
    }
  }

  /** Whether the Java type holds a number. */
  public static boolean isNumeric(String type) {
    return type.equals("int") || type.equals("long") || type.equals("double");
  }

  void read(Item block, ModelFile file, Diagnostics diagnostics) {
    String text = JavaCode.plainSpaces(block.text());
    String code = JavaCode.code(text);
    int offset = block.start();
    blocks.add(file.location(offset, block.end()));
    int last = code.length() - 1;
    for (int from = code.indexOf('{') + 1; from < last; ) {
      if (Character.isWhitespace(code.charAt(from))) {
        from++;
      } else {
        int to = endOfMember(code, from, last);
        int start = offset + from;
        BiFunction<Integer, Integer, Location> place =
            (a, b) -> file.location(start + a, start + b);
        member(text.substring(from, to), code.substring(from, to), place, diagnostics);
        from = to;
      }
    }
  }

  private static int endOfMember(String code, int from, int last) {
    boolean assigned = false;
    for (int at = from, depth = 0; at < last; at++) {
      char letter = code.charAt(at);
      depth += "({".indexOf(letter) >= 0 ? 1 : ")}".indexOf(letter) >= 0 ? -1 : 0;
      assigned |= depth == 0 && letter == '=';
      if (depth <= 0 && (letter == ';' || letter == '}' && !assigned)) {
        return at + 1;
      }
    }
    return last;
  }

  private void member(
      String text,
      String code,
      BiFunction<Integer, Integer, Location> place,
      Diagnostics diagnostics) {
    Location whole = place.apply(0, text.length());
    Matcher variable = STATE.matcher(code);
    Matcher method = METHOD.matcher(code);
    String java = text;
    if (code.matches("(?s)import\\s.*")) {
      imports.add(new Passage(text, whole));
      return;
    }
    if (variable.lookingAt() && !hasOuterComma(code)) {
      boolean array = variable.group(2) != null;
      state.add(new StateField(variable.group(3), variable.group(1), array));
      // Both words are as long as the one they replace, so that columns stay right.
      java = (array ? "final" : "     ") + text.substring("state".length());
    } else if (code.matches("(?s)state\\s.*")) {
      diagnostics.error(
          whole,
          Codes.MALFORMED,
          "`state` declares one variable or one-dimensional array of a primitive type other than float");
    } else if (method.lookingAt() && !method.group(1).equals("record")) {
      method(method, place.apply(method.start(2), method.end(2)), diagnostics);
    } else if (!NO_VARIABLE.matcher(code.split("[=;]", 2)[0]).find()) {
      diagnostics.error(
          whole,
          Codes.UNDECLARED_STATE,
          "Backtracking would not restore this field. Declare it as `state`, or as `final`");
    }
    members.add(new Passage(JavaCode.plainOperators(java), whole));
  }

  private static boolean hasOuterComma(String code) {
    int depth = 0;
    for (char letter : code.toCharArray()) {
      depth += "({".indexOf(letter) >= 0 ? 1 : ")}".indexOf(letter) >= 0 ? -1 : 0;
      if (depth == 0 && letter == ',') {
        return true;
      }
    }
    return false;
  }

  private void method(Matcher header, Location place, Diagnostics diagnostics) {
    List<String> parameters =
        header.group(3).isBlank()
            ? List.of()
            : Arrays.stream(header.group(3).split(","))
                .map(each -> each.strip().replaceAll("^final\\s+|\\s+[^\\s\\[]+$", ""))
                .toList();
    Method method = new Method(header.group(2), header.group(1), parameters, place);
    String indicator = method.indicator();
    if (!VALUES.containsAll(parameters) || !VALUES.contains(method.result) && !method.isGoal()) {
      diagnostics.error(
          place,
          Codes.MALFORMED,
          "Rules call public methods, which take and return only int, long, double, boolean and String");
    } else if (methods.putIfAbsent(indicator, method) != null) {
      diagnostics.error(
          place, Codes.DUPLICATE, "Rules cannot tell this method from the other " + indicator);
    }
  }

  public boolean isPresent() {
    return !members.isEmpty() || !imports.isEmpty();
  }

  public List<Location> blocks() {
    return blocks;
  }

  public List<Passage> imports() {
    return imports;
  }

  /** The other members, as plain Java. */
  public List<Passage> members() {
    return members;
  }

  public List<StateField> state() {
    return state;
  }

  /** The public methods, by name and arity. */
  public Map<String, Method> methods() {
    return methods;
  }

  /** The method that the term calls, if it calls one. */
  public Optional<Method> method(Term term) {
    return Optional.ofNullable(
        term instanceof Term.Compound call && !methods.isEmpty() && call.location().line() > 0
            ? methods.get(call.indicator())
            : null);
  }

  /** The method that the term calls as an argument, if it calls one. */
  public Optional<Method> function(Term term) {
    return method(term).filter(method -> !method.result.equals("void"));
  }
}
