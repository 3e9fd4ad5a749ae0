package dev.aion.solver.msvl.analysis;

import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.msvl.analysis.Situation.Past;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Finds reads that can only give nil. */
final class ValueFlow {
  private final Timeline timeline;
  private final Diagnostics diagnostics;
  private final Set<Variable> passed;
  private final Set<Variable> framed = new HashSet<>();

  /** For each variable and anchor, the offsets at which something may give it a value. */
  private final Map<Variable, Map<Integer, NavigableSet<Long>>> writes = new HashMap<>();

  ValueFlow(Timeline timeline, Diagnostics diagnostics) {
    this.timeline = timeline;
    this.diagnostics = diagnostics;
    passed = timeline.passed();
  }

  void check() {
    timeline.forEach(this::noteWrites);
    timeline.forEach(this::checkReads);
    timeline.forEach(this::checkPast);
  }

  private void noteWrites(Timeline.Event event) {
    framed.addAll(event.statement().framed());
    for (Use use : Use.givenBy(event.statement())) {
      write(use.variable(), event.situation().moment().after(use.ahead()));
    }
  }

  private void write(Variable variable, Moment moment) {
    writes
        .computeIfAbsent(variable, unused -> new HashMap<>())
        .computeIfAbsent(moment.anchor(), unused -> new TreeSet<>())
        .add(moment.offset());
  }

  private void checkReads(Timeline.Event event) {
    Statement statement = event.statement();
    Set<Term> given = Collections.newSetFromMap(new IdentityHashMap<>());
    Use.givenBy(statement).forEach(use -> given.add(use.read()));
    for (Term term : statement.terms()) {
      for (Use use : Use.in(term)) {

        boolean earlier =
            use.ahead() < 0
                && event.situation().past() == Past.POSSIBLE
                && !writes.containsKey(use.variable());
        if ((earlier || use.ahead() == 0 && !given.contains(use.read()))
            && !passed.contains(use.variable())) {
          checkRead(use.read(), event.situation());
        }
      }
    }
  }

  private void checkRead(Term.Read read, Situation situation) {
    String name = read.variable().name();
    if (!writes.containsKey(read.variable())) {
      diagnostics.warning(
          read.place(), Warnings.NO_VALUE, "Nothing gives " + name + " a value, so it is nil here");
    } else if (!framed.contains(read.variable())
        && !mayBeWritten(writes.get(read.variable()), situation)) {
      diagnostics
          .warning(
              read.place(),
              Warnings.NO_VALUE,
              name
                  + " is neither framed nor assigned in this state"
                  + (situation.repeated() ? " the second time round" : "")
                  + ", so it is nil")
          .hint(name);
    }
  }

  /** States under different anchors may be the same, unless one is known to be too early. */
  private static boolean mayBeWritten(
      Map<Integer, NavigableSet<Long>> offsets, Situation situation) {
    Moment now = situation.moment();
    for (int anchor : offsets.keySet()) {
      NavigableSet<Long> at = offsets.get(anchor);
      if (anchor == 0 && now.anchor() == 0
          ? at.contains(now.offset())
          : anchor != 0 || at.last() - (situation.repeated() ? 1 : 0) >= now.earliest()) {
        return true;
      }
    }
    return false;
  }

  private void checkPast(Timeline.Event event) {
    Statement statement = event.statement();
    Past past = event.situation().past();
    if (past == Past.POSSIBLE
        || past == Past.NONE_THE_FIRST_TIME && statement instanceof Statement.If) {
      return;
    }
    if (statement instanceof Statement.StateFrame) {
      diagnostics.warning(
          statement.place(),
          Warnings.NO_PREVIOUS_STATE,
          "An interval starts in this state, so lbf has no value to keep");
    }
    statement.terms().forEach(this::checkPrevious);
  }

  private void checkPrevious(Term term) {
    if (term instanceof Term.Previous previous) {
      diagnostics.warning(
          previous.place(),
          Warnings.NO_PREVIOUS_STATE,
          "An interval starts in this state, as after `;` and in each round of a loop, so prev is nil");
    } else if (Use.shift(term) == 0) {
      term.operands().forEach(this::checkPrevious);
    }
  }
}
