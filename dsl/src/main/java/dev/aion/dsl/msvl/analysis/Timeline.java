package dev.aion.dsl.msvl.analysis;

import dev.aion.dsl.msvl.analysis.Situation.Past;
import dev.aion.dsl.msvl.lowering.Findings;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.model.Procedure;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Places every statement in time, and on the way reports lengths that cannot work. */
public final class Timeline {
  private final Model model;
  private final Findings findings;
  private final Cancellation cancellation;
  private final List<Event> events = new ArrayList<>();
  private final Map<Location, Extent> extents = new HashMap<>();
  private int names;

  /** A statement where it starts. */
  record Event(Statement statement, Situation situation) {}

  /** Walks the program and each of its functions. */
  public Timeline(Model model, Findings findings, Cancellation cancellation) {
    this.model = model;
    this.findings = findings;
    this.cancellation = cancellation;
    walk(model.body(), new Situation(Moment.START, 0, Past.NONE, Map.of(), false));
    for (Procedure function : model.functions().values()) {
      walk(function.body(), new Situation(sometime(0), ++names, Past.POSSIBLE, Map.of(), false));
    }
  }

  /** How many steps each statement takes. */
  public Map<Location, Extent> extents() {
    return extents;
  }

  /** Shows the action each event, in the order of the text. */
  void forEach(Consumer<Event> action) {
    for (Event event : events) {
      cancellation.poll();
      action.accept(event);
    }
  }

  /** The variables that get values through calls, which this does not follow. */
  Set<Variable> passed() {
    Set<Variable> passed = new HashSet<>();
    if (model.functions().isEmpty()) {
      return passed;
    }
    model.functions().values().forEach(function -> passed.addAll(function.arguments()));
    forEach(
        event -> {
          if (event.statement instanceof Statement.Call call) {
            List<Variable> formals = model.functions().get(call.function()).arguments();
            for (int at = 0; at < call.terms().size(); at++) {
              passed.addAll(
                  Procedure.isShared(formals.get(at))
                      ? call.terms().get(at).variables()
                      : Set.of());
            }
          }
        });
    return passed;
  }

  private Moment sometime(long earliest) {
    return new Moment(++names, 0, earliest);
  }

  private Extent walk(Statement statement, Situation here) {
    cancellation.poll();
    Situation own =
        statement instanceof Statement.While
            ? here.at(sometime(here.moment().earliest()), Past.NONE).repeating()
            : here;
    events.add(new Event(statement, own));
    Extent extent = extent(statement, own);
    extents.put(statement.place(), extent);
    return extent;
  }

  private Extent extent(Statement statement, Situation here) {
    Moment now = here.moment();
    if (statement instanceof Statement.And and) {
      return conjunction(and, here);
    } else if (statement instanceof Statement.Or || statement instanceof Statement.If) {
      return statement.parts().stream()
          .map(part -> walk(part, here.inBranch(++names)))
          .reduce(Extent::or)
          .orElseThrow();
    } else if (statement instanceof Statement.Chop chop) {
      Extent first = walk(chop.first(), here);
      return first.then(walk(chop.rest(), after(first, here)));
    } else if (statement instanceof Statement.Parallel parallel) {
      return walk(parallel.left(), here).beside(walk(parallel.right(), here));
    } else if (statement instanceof Statement.Projection projection) {
      Extent total = Extent.exactly(0);
      Situation start = here;
      for (Statement process : projection.processes()) {
        Extent extent = walk(process, start);
        total = total.then(extent);
        start = after(extent, start);
      }
      walk(projection.coarse(), here.at(sometime(now.earliest()), Past.NONE));
      return total.then(Extent.ANY);
    } else if (statement instanceof Statement.Next next) {
      return Extent.exactly(1).then(walk(next.body(), here.at(now.after(1), Past.POSSIBLE)));
    } else if (statement instanceof Statement.Exists exists) {
      return walk(exists.body(), here);
    } else if (statement instanceof Statement.While loop) {
      checkRound(loop, walk(loop.body(), here.inBranch(++names)));
    } else if (statement instanceof Statement.Throughout throughout) {
      boolean last = throughout.states() == Statement.States.LAST;
      Past past = last || here.past() == Past.POSSIBLE ? Past.POSSIBLE : Past.NONE_THE_FIRST_TIME;
      Situation each = here.at(sometime(now.earliest()), past);
      walk(throughout.body(), last ? each : each.repeating());
    } else if (statement instanceof Statement.Length length
        && length.steps() instanceof Term.Constant steps) {
      return Extent.exactly(steps.value());
    } else if (statement instanceof Statement.Update) {
      return Extent.exactly(1);
    } else if (statement instanceof Statement.Constraint constraint && constraint.mixed()) {
      return Extent.exactly(1).then(Extent.ANY);
    }
    return Extent.ANY;
  }

  private Situation after(Extent extent, Situation start) {
    Moment end = start.moment().after(extent.least());
    return start.at(extent.isExact() ? end : sometime(end.earliest()), Past.NONE);
  }

  private Extent conjunction(Statement.And and, Situation here) {
    Situation framed =
        here.framing(
            and.parts().stream()
                .filter(Statement.Frame.class::isInstance)
                .flatMap(frame -> frame.framed().stream())
                .toList());
    Extent common = Extent.ANY;
    Location narrowest = and.place();
    for (Statement part : and.parts()) {
      Extent extent = walk(part, framed);
      if (!common.overlaps(extent)) {
        findings.warn(
            part.place(),
            Codes.LENGTHS,
            "This takes "
                + extent
                + ", but what `and` joins it to takes "
                + common
                + ". Join them with `||` to let the lengths differ",
            narrowest);
      } else if (!common.equals(common.and(extent))) {
        common = common.and(extent);
        narrowest = part.place();
      }
    }
    if (common.least() > 0) {
      and.parts().forEach(part -> checkElse(part, "the statements joined to it take a step"));
    }
    return common;
  }

  private void checkElse(Statement statement, String need) {
    if (statement instanceof Statement.If choice
        && choice.whenFalse().place().equals(choice.place())) {
      findings.warn(
          choice.place(),
          Codes.MISSING_ELSE,
          "A missing `else` is `empty`, but "
              + need
              + ". There is no model when the condition is false",
          "");
    }
  }

  private void checkRound(Statement.While loop, Extent body) {
    List<Statement> parts = new ArrayList<>();
    loop.body().visit(parts::add);
    if (body.most() == 0) {
      findings.warn(
          loop.place(),
          Codes.INSTANT_LOOP,
          "The body takes no time, so the loop can never reach another state",
          "");
    } else if (parts.stream().noneMatch(Timeline::takesTime)) {
      findings.warn(
          loop.place(),
          Codes.INSTANT_LOOP,
          "Nothing in the body takes time, so the length of a round is a guess. Use `:=` or `skip`",
          "");
    } else {
      checkElse(loop.body(), "each round of the loop must take a step");
    }
  }

  private static boolean takesTime(Statement statement) {
    return statement instanceof Statement.Update
        || statement instanceof Statement.Next
        || statement instanceof Statement.Halt
        || statement instanceof Statement.While
        || statement instanceof Statement.Call
        || statement instanceof Statement.Length length && !length.steps().equals(Term.of(0))
        || statement instanceof Statement.Constraint constraint && constraint.mixed();
  }
}
