package dev.aion.solver.msvl.analysis;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.msvl.analysis.Situation.Past;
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
final class Timeline {
  private final Model model;
  private final Diagnostics diagnostics;
  private final Cancellation cancellation;
  private final List<Event> events = new ArrayList<>();
  private final Map<Location, Extent> extents = new HashMap<>();

  /** The last number that was given to an anchor or to a branch. */
  private int serial;

  /** A statement where it starts. */
  record Event(Statement statement, Situation situation) {}

  /** Walks the program and each of its functions. */
  Timeline(Model model, Diagnostics diagnostics, Cancellation cancellation) {
    this.model = model;
    this.diagnostics = diagnostics;
    this.cancellation = cancellation;
    walk(model.body(), new Situation(Moment.START, 0, Past.NONE, Map.of(), false));
    for (Procedure function : model.functions().values()) {
      walk(function.body(), new Situation(sometime(0), ++serial, Past.POSSIBLE, Map.of(), false));
    }
  }

  /** How many steps each statement takes. */
  Map<Location, Extent> extents() {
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
    return new Moment(++serial, 0, earliest);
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
    List<Statement> parts = statement.parts();
    return switch (statement.kind()) {
      case AND -> conjunction((Statement.And) statement, here);
      case OR, IF ->
          parts.stream()
              .map(part -> walk(part, here.inBranch(++serial)))
              .reduce(Extent::or)
              .orElseThrow();
      case CHOP -> sequence(parts, here);
      case PARALLEL -> walk(parts.get(0), here).beside(walk(parts.get(1), here));
      case PROJECTION -> projection((Statement.Projection) statement, here);
      case NEXT ->
          Extent.exactly(1)
              .then(walk(parts.get(0), here.at(here.moment().after(1), Past.POSSIBLE)));
      case EXISTS -> walk(parts.get(0), here);
      case WHILE -> {
        checkRound((Statement.While) statement, walk(parts.get(0), here.inBranch(++serial)));
        yield Extent.ANY;
      }
      case THROUGHOUT -> throughout((Statement.Throughout) statement, here);
      case LENGTH ->
          statement.terms().get(0) instanceof Term.Constant steps
              ? Extent.exactly(steps.value())
              : Extent.ANY;
      case UPDATE -> Extent.exactly(1);
      case CONSTRAINT -> takesTime(statement) ? Extent.exactly(1).then(Extent.ANY) : Extent.ANY;
      case ASSIGN, OUTPUT, FRAME, STATE_FRAME, HALT, CALL -> Extent.ANY;
    };
  }

  private Extent sequence(List<Statement> parts, Situation here) {
    Extent total = Extent.exactly(0);
    Situation start = here;
    for (Statement part : parts) {
      Extent extent = walk(part, start);
      total = total.then(extent);
      start = after(extent, start);
    }
    return total;
  }

  private Extent projection(Statement.Projection projection, Situation here) {
    Extent processes = sequence(projection.processes(), here);
    walk(projection.coarse(), here.at(sometime(here.moment().earliest()), Past.NONE));
    return processes.then(Extent.ANY);
  }

  private Extent throughout(Statement.Throughout throughout, Situation here) {
    boolean last = throughout.states() == Statement.States.LAST;
    Past past = last || here.past() == Past.POSSIBLE ? Past.POSSIBLE : Past.NONE_THE_FIRST_TIME;
    Situation each = here.at(sometime(here.moment().earliest()), past);
    walk(throughout.body(), last ? each : each.repeating());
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
        diagnostics
            .warning(
                part.place(),
                Warnings.LENGTHS,
                "This takes "
                    + extent
                    + ", but what `and` joins it to takes "
                    + common
                    + ". Join them with `||` to let the lengths differ")
            .related(narrowest, "The other one is here");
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
      diagnostics.warning(
          choice.place(),
          Warnings.MISSING_ELSE,
          "A missing `else` is `empty`, but "
              + need
              + ". There is no model when the condition is false");
    }
  }

  private void checkRound(Statement.While loop, Extent body) {
    List<Statement> parts = new ArrayList<>();
    loop.body().visit(parts::add);
    if (body.most() == 0) {
      diagnostics.warning(
          loop.place(),
          Warnings.INSTANT_LOOP,
          "The body takes no time, so the loop can never reach another state");
    } else if (parts.stream().noneMatch(Timeline::takesTime)) {
      diagnostics.warning(
          loop.place(),
          Warnings.INSTANT_LOOP,
          "Nothing in the body takes time, so the length of a round is a guess. Use `:=` or `skip`");
    } else {
      checkElse(loop.body(), "each round of the loop must take a step");
    }
  }

  /** Whether the statement itself, leaving its parts aside, can ask for a next state. */
  private static boolean takesTime(Statement statement) {
    return switch (statement.kind()) {
      case UPDATE, NEXT, HALT, WHILE, CALL -> true;
      case LENGTH -> !statement.terms().get(0).equals(Term.of(0));
      case CONSTRAINT -> ((Statement.Constraint) statement).mixed();
      case ASSIGN, OUTPUT, FRAME, STATE_FRAME -> false;
      case AND, OR, IF, CHOP, PARALLEL, PROJECTION, THROUGHOUT, EXISTS -> false;
    };
  }
}
