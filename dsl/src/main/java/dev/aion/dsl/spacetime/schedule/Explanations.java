package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.Access;
import dev.aion.dsl.spacetime.flat.Memory;
import dev.aion.dsl.spacetime.flat.Place;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.Findings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Puts a failure of causality into words.
 *
 * @param merged whether the steps are those of {@code space} bodies
 */
record Explanations(Findings findings, boolean merged) {
  private static final String RULE =
      "In one instant a variable is first written, then updated by `readwrite`, and only then read";

  void twoUpdates(Step.Touch first, Step.Touch second) {
    report(
        Codes.TWO_UPDATES,
        name(first)
            + " is updated twice "
            + (merged ? "on the way to one child" : "in one instant")
            + ", but a variable takes only one `readwrite`. "
            + (merged ? "Keep one of the updates" : "Put a `pause` between them")
            + ", or use two variables",
        second,
        List.of(note(first, "first"), note(second, "second")));
  }

  void simultaneous(Step.Touch write, Step.Touch read) {
    report(
        Codes.CAUSALITY,
        "This statement both "
            + verb(write)
            + " and "
            + verb(read)
            + " "
            + name(write)
            + ", so it would wait for itself. Use one `readwrite`, or read its past with `pre`",
        write,
        List.of(note(read, "this has to wait"), note(write, "this is what it waits for")));
  }

  void late(Step.Touch write, Step.Touch read) {
    String why =
        read.step().work instanceof Step.Test
            ? "This could change the answer of the condition that came before it. After `a |= b`, only `a` may grow if it held, and only `b` if it did not (even without an `else`)"
            : RULE;
    report(
        Codes.CAUSALITY,
        name(write)
            + " is written too late: "
            + quoted(read)
            + " has already used it. "
            + why
            + hint(write),
        write,
        List.of(
            note(read, "it has to wait for every write"),
            note(write, "but this only runs afterwards")));
  }

  void cycle(List<Edge> cycle) {
    List<Edge> data = cycle.stream().filter(edge -> edge.cause() != null).toList();
    List<Findings.Note> notes = new ArrayList<>();
    for (Edge edge : data) {
      notes.add(
          note(
              edge.cause(),
              notes.isEmpty() ? "the cycle starts here" : "it cannot run before the access above"));
      notes.add(
          note(
              edge.effect(),
              "it has to wait for the access above"
                  + (edge == data.get(data.size() - 1)
                      ? ", yet the first cannot run before it"
                      : "")));
    }
    // A pause helps most before a write that the text puts after a read.
    Step.Touch blamed =
        data.stream()
            .max(
                Comparator.comparing((Edge edge) -> edge.cause().access().place().isHome())
                    .thenComparing(
                        edge ->
                            cycle.stream()
                                .anyMatch(
                                    other -> other.cause() == null && other.to() == edge.from())))
            .orElseThrow()
            .cause();
    String waits =
        data.stream()
            .map(edge -> quoted(edge.effect()) + " waits for " + quoted(edge.cause()))
            .collect(Collectors.joining(", and "));
    report(
        Codes.CAUSALITY,
        "These accesses wait for each other, so none can go first: "
            + waits
            + ". "
            + RULE
            + hint(blamed),
        blamed,
        notes);
  }

  private String hint(Step.Touch write) {
    if (merged) {
      return ". Read the parent's value with `pre`";
    }
    return ". Keep the value in a `single_space` variable, `pause`, and tell "
        + name(write)
        + " in the next instant"
        + (write.cell().variable().memory() == Memory.SINGLE_TIME
                || write.cell().variable().type().endsWith("Store")
            ? ""
            : "; or read its past with `pre` instead");
  }

  private void report(String code, String message, Step.Touch blamed, List<Findings.Note> notes) {
    findings.add(code, message, blamed.access().place(), merged ? "" : "pause", notes);
  }

  private static Findings.Note note(Step.Touch touch, String part) {
    Place place = touch.access().place();
    return new Findings.Note(
        place.anchor(),
        quoted(touch) + place.elsewhere() + " " + verb(touch) + " " + name(touch) + ": " + part);
  }

  private static String quoted(Step.Touch touch) {
    Step.Work work = touch.step().work;
    return (work instanceof Step.Test test
            ? test.place()
            : work instanceof Step.Statement statement
                ? statement.place()
                : work instanceof Step.Start start ? start.place() : touch.access().place())
        .quoted();
  }

  private static String name(Step.Touch touch) {
    return "`" + touch.cell().variable().name() + "`";
  }

  private static String verb(Step.Touch touch) {
    return touch.mode() == Access.Mode.READ
        ? "reads"
        : touch.mode() == Access.Mode.WRITE ? "writes" : "updates";
  }
}
