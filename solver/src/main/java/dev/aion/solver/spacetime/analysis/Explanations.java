package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.spacetime.model.Memory;
import dev.aion.solver.spacetime.model.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Puts a failure of causality into words.
 *
 * @param merged whether the steps are those of {@code space} bodies
 */
record Explanations(Diagnostics diagnostics, boolean merged) {
  private static final String RULE =
      "In one instant a variable is first written, then updated by `readwrite`, and only then read";

  /** An access, and its part in the problem. */
  private record Note(Step.Touch touch, String part) {}

  void twoUpdates(Step.Touch first, Step.Touch second) {
    report(
        Planner.TWO_UPDATES,
        name(first)
            + " is updated twice "
            + (merged ? "on the way to one child" : "in one instant")
            + ", but a variable takes only one `readwrite`. "
            + (merged ? "Keep one of the updates" : "Put a `pause` between them")
            + ", or use two variables",
        second,
        List.of(new Note(first, "first"), new Note(second, "second")));
  }

  void simultaneous(Step.Touch write, Step.Touch read) {
    report(
        Planner.CAUSALITY,
        "This statement both "
            + write.verb()
            + " and "
            + read.verb()
            + " "
            + name(write)
            + ", so it would wait for itself. Use one `readwrite`, or read its past with `pre`",
        write,
        List.of(new Note(read, "this has to wait"), new Note(write, "this is what it waits for")));
  }

  void late(Step.Touch write, Step.Touch read) {
    String why =
        read.step().work instanceof Work.Test
            ? "This could change the answer of the condition that came before it. After `a |= b`, only `a` may grow if it held, and only `b` if it did not (even without an `else`)"
            : RULE;
    report(
        Planner.CAUSALITY,
        name(write)
            + " is written too late: "
            + read.quoted()
            + " has already used it. "
            + why
            + hint(write),
        write,
        List.of(
            new Note(read, "it has to wait for every write"),
            new Note(write, "but this only runs afterwards")));
  }

  void cycle(List<Edge> cycle) {
    List<Edge> data = cycle.stream().filter(edge -> edge.cause() != null).toList();
    List<Note> notes = new ArrayList<>();
    for (Edge edge : data) {
      notes.add(
          new Note(
              edge.cause(),
              notes.isEmpty() ? "the cycle starts here" : "it cannot run before the access above"));
      notes.add(
          new Note(
              edge.effect(),
              "it has to wait for the access above"
                  + (edge == data.get(data.size() - 1)
                      ? ", yet the first cannot run before it"
                      : "")));
    }
    // A pause helps most before a write that the text puts after a read.
    List<Step> reachedByControl =
        cycle.stream().filter(edge -> edge.cause() == null).map(Edge::to).toList();
    Step.Touch blamed =
        data.stream()
            .max(
                Comparator.comparing((Edge edge) -> edge.cause().access().place().isHome())
                    .thenComparing(edge -> reachedByControl.contains(edge.from())))
            .orElseThrow()
            .cause();
    String waits =
        data.stream()
            .map(edge -> edge.effect().quoted() + " waits for " + edge.cause().quoted())
            .collect(Collectors.joining(", and "));
    report(
        Planner.CAUSALITY,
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

  private void report(String code, String message, Step.Touch blamed, List<Note> notes) {
    Finding finding =
        blamed.access().place().error(diagnostics, code, message, merged ? "" : "pause");
    for (Note note : notes) {
      Step.Touch touch = note.touch;
      Place place = touch.access().place();
      String text =
          touch.quoted()
              + place.elsewhere()
              + " "
              + touch.verb()
              + " "
              + name(touch)
              + ": "
              + note.part;
      finding.related(place.location(), text);
      if (!place.isHome()) {
        finding.related(place.origin(), text);
      }
    }
  }

  private static String name(Step.Touch touch) {
    return "`" + touch.cell().variable().name() + "`";
  }
}
