package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.qchr.parser.Written;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the calls of what nothing defines, and whether a goal of the file can reach them. */
public final class CallChecks {
  private final Instance program;
  private final Reading reading;
  private final Diagnostics diagnostics;
  private final Cancellation cancellation;
  private final Linker linker;
  private final UnknownNames unknown;
  private final Set<String> asserted;

  public CallChecks(Instance program, Diagnostics diagnostics, Cancellation cancellation) {
    this.program = program;
    this.diagnostics = diagnostics;
    this.cancellation = cancellation;
    reading = program.reading();
    linker = new Linker(reading.modules());
    unknown = new UnknownNames(reading, diagnostics);
    asserted = new HashSet<>(reading.asserted());
  }

  /** Checks the calls that a goal makes itself. */
  public void checkQuery(Term goal) {
    goal.subterms().stream()
        .filter(
            part ->
                part instanceof Term.Compound call && call.name().startsWith(Modules.IN_LIBRARY))
        .map(
            part ->
                ((Term.Compound) part)
                    .named(((Term.Compound) part).name().substring(Modules.IN_LIBRARY.length())))
        .flatMap(call -> Reading.assertedIn(new Written(call, Modules.MAIN)).stream())
        .forEach(
            head ->
                asserted.add(head.term() instanceof Term.Compound call ? call.indicator() : ""));
    linker.calls(goal, false, (call, caught) -> check(call, !caught));
  }

  void check() {
    Map<String, List<List<Term>>> bodies = new HashMap<>();
    List<List<Term>> all = new ArrayList<>();
    for (Rule rule : program.handler().rules()) {
      all.add(rule.goals());
      rule.constraints()
          .forEach(
              head ->
                  bodies
                      .computeIfAbsent(head.indicator(), key -> new ArrayList<>())
                      .add(all.get(all.size() - 1)));
    }
    program
        .handler()
        .definitions()
        .forEach(
            (indicator, predicate) -> {
              all.add(
                  predicate.clauses().stream()
                      .map(clause -> linker.body(clause, predicate.module()))
                      .toList());
              bodies.put(indicator, List.of(all.get(all.size() - 1)));
            });
    Deque<Term> reached = new ArrayDeque<>(program.startup());
    for (Term directive : reached) {
      Term.Compound call = (Term.Compound) directive;
      if (!isDefined(call)
          && !reading.mayBeDeclared(call)
          && reading.modules().library().lacking(call.name()).isEmpty()) {
        diagnostics.error(
            call.location(),
            Codes.UNKNOWN_DIRECTIVE,
            "There is no directive or predicate " + call.indicator());
        asserted.add(call.indicator());
      }
    }
    program.goal().ifPresent(reached::add);
    Set<List<Term>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!reached.isEmpty()) {
      linker.calls(
          reached.pop(),
          false,
          (call, caught) -> {
            check(call, !caught);
            if (!caught && bodies.containsKey(call.indicator())) {
              bodies.remove(call.indicator()).stream().filter(seen::add).forEach(reached::addAll);
            }
          });
    }
    all.stream()
        .filter(seen::add)
        .flatMap(List::stream)
        .forEach(goal -> linker.calls(goal, false, (call, caught) -> check(call, false)));
  }

  private void check(Term.Compound call, boolean reached) {
    cancellation.poll();
    if (call.is(Modules.IN_LIBRARY + "call", 1) && call.argument(0) instanceof Term.Literal) {
      diagnostics.error(
          call.location(),
          Codes.MALFORMED,
          "A goal is an atom, a compound or a variable, not a value");
    } else if (!isDefined(call)) {
      unknown.goal(call, reached && !asserted.contains(""));
    }
  }

  private boolean isDefined(Term.Compound call) {
    String indicator = call.indicator();
    return Builtin.named(indicator).isPresent()
        || reading.declarations().containsKey(indicator)
        || reading.definitions().containsKey(indicator)
        || reading.host().methods().containsKey(indicator)
        || asserted.contains(indicator)
        || reading.modules().inLibrary(indicator).isPresent();
  }
}
