package dev.aion.dsl.msvl.scoping;

import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.syntax.Call;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The operators that are written as calls. */
public enum Builtin {
  FRAME(
      "frame(x, ...)",
      "In every state but the first, the variables keep their values unless they are assigned."),
  LBF("lbf(x, ...)", "In this state, the variables keep their values unless they are assigned."),
  LEN("len(n)", "The interval has n steps, and so n + 1 states."),
  NEXT(
      "next(P)",
      "There is a next state, and P holds from there. In a constraint, next(e) is the value of e in that state."),
  PREV(
      "prev(e)",
      "The value of e in the previous state. It is nil where an interval starts, as after a semicolon."),
  ALW("alw(P)", "P holds from every state of the interval."),
  ALWAYS("always(P)", "P holds from every state of the interval."),
  KEEP("keep(P)", "P holds from every state but the last."),
  FIN("fin(P)", "P holds in the last state."),
  HALT("halt(b)", "The interval ends in the first state where b holds."),
  AWAIT("await(b)", "Waits until b holds, and frames the variables of b meanwhile."),
  OUTPUT("output(e, ...)", "Prints values and texts, with nothing between them."),
  ALLEQUAL("allequal(e, ...)", "The values are all the same."),
  ALLDIFFER("alldiffer(e, ...)", "No two of the values are the same."),
  ANY(
      "any(b, ...)",
      "At least one condition holds. Unlike or, this is a single constraint, left to the solver."),
  SUM("sum(e for i in a..b)", "The sum of the values.");

  private static final Map<String, Builtin> BY_WORD =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Builtin::word, each -> each));

  private final String form;
  private final String meaning;

  Builtin(String form, String meaning) {
    this.form = form;
    this.meaning = meaning;
  }

  /** The one with this name. */
  public static Optional<Builtin> named(String name) {
    return Optional.ofNullable(BY_WORD.get(name));
  }

  /** The one that is called, if any. A function of the same name cannot hide it. */
  public static Optional<Builtin> of(Call call) {
    return named(Spellings.name(call));
  }

  /** Its name in a program. */
  public String word() {
    return form.substring(0, form.indexOf('('));
  }

  /** How it is called. */
  public String form() {
    return form;
  }

  /** What it says, in a sentence or two. */
  public String meaning() {
    return meaning;
  }
}
