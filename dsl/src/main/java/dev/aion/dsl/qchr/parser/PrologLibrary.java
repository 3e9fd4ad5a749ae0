package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.Source;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Library;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Operators;
import dev.aion.solver.qchr.term.Text;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The predicates in {@code library/*.pl}. Nothing is read until a program needs a name there. */
public final class PrologLibrary implements Library {
  public static final PrologLibrary INSTANCE = new PrologLibrary();

  /** With these, a file for library(clpfd) can be read, and then be told what it lacks. */
  static final Operators CLPFD = withClpfd(new Operators(Map.of(), Map.of(), Map.of()));

  private static final List<String> TOPICS = List.of("control", "lists", "terms", "text");

  private final Map<String, List<Clause>> parsed = new ConcurrentHashMap<>();

  /** The headers, each with the text of its clauses. */
  private static final class Contents {
    static final Map<String, Entry> ENTRIES = new LinkedHashMap<>();
    static final Map<String, String> TEXTS = new HashMap<>();

    static {
      for (String topic : TOPICS) {
        String text = resource(topic + ".pl");
        String[] sections = ("\n" + text).split("\n%(?=[!-] )");
        for (int at = 1; at < sections.length; at++) {
          add(sections[at] + "\n");
        }
      }
    }

    private Contents() {}

    private static void add(String section) {
      int end = section.indexOf('\n');
      String line = section.substring(2, end).strip() + " ";
      int open = line.indexOf('(');
      boolean plain = open < 0 || line.indexOf(' ') < open;
      String header = line.substring(0, plain ? line.indexOf(' ') : line.indexOf(')') + 1);
      StringBuilder modes = new StringBuilder();
      for (String argument :
          plain ? new String[0] : header.substring(open + 1, header.length() - 1).split(",")) {
        modes.append(
            argument.endsWith(":") || argument.contains("+")
                ? argument.charAt(argument.length() - 1)
                : '?');
      }
      String indicator = (plain ? header : header.substring(0, open)) + "/" + modes.length();
      ENTRIES.put(
          indicator,
          new Entry(
              header,
              line.substring(header.length()).strip(),
              modes.toString(),
              section.charAt(0) == '!'));
      TEXTS.put(indicator, section.substring(end));
    }
  }

  private PrologLibrary() {}

  private static String resource(String name) {
    return Source.bundled(PrologLibrary.class, "/dev/aion/dsl/qchr/library/" + name).text();
  }

  static Operators withClpfd(Operators others) {
    return others
        .with(760, "yfx", "#<==>", "#==>", "#<==", "#\\/", "#/\\")
        .with(710, "fy", "#\\")
        .with(700, "xfx", "#=", "#\\=", "#<", "#>", "#=<", "#>=", "in", "ins")
        .with(450, "xfx", "..");
  }

  @Override
  public Map<String, Entry> entries() {
    return Collections.unmodifiableMap(Contents.ENTRIES);
  }

  @Override
  public List<Clause> clauses(String indicator) {
    return parsed.computeIfAbsent(
        indicator,
        key ->
            Clauses.of(Contents.TEXTS.get(key)).stream()
                .map(
                    items ->
                        ClauseReader.split(
                            TermReader.read(
                                    items, Operators.standard(), Places.NONE, new Diagnostics())
                                .orElseThrow()))
                .toList());
  }

  @Override
  public Optional<String> lacking(String linked) {
    String name = " " + linked.substring(linked.indexOf(':') + 1) + " ";
    return resource("lacking.txt")
        .lines()
        .filter(line -> (line.substring(line.indexOf(':')) + " ").contains(name))
        .map(line -> line.substring(0, line.indexOf(':')))
        .findFirst();
  }

  @Override
  public Term read(String text, Operators operators) {
    List<List<Item>> all = Clauses.of(text);
    all = all.size() == 1 && !all.get(0).isEmpty() ? all : Clauses.of(text + "\n.");
    return Optional.of(all)
        .filter(clauses -> clauses.size() == 1 && !clauses.get(0).isEmpty())
        .flatMap(
            clauses -> TermReader.read(clauses.get(0), operators, Places.NONE, new Diagnostics()))
        .orElseThrow(
            () ->
                ModelError.of(
                    "This text is not one term: " + ModelError.show(new Text(text)),
                    "syntax_error",
                    "cannot_start_term"));
  }
}
