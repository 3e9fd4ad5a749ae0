package dev.aion.solver.stream.runtime;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.stream.analysis.StepCompiler;
import dev.aion.solver.stream.analysis.StepSystem;
import dev.aion.solver.stream.model.Conflict;
import dev.aion.solver.stream.model.Constraint;
import dev.aion.solver.stream.model.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Shrinks an unsatisfiable model by leaving statements out: first in large blocks, then one by one.
 * A question that proves hard is put off and asked again with more effort, when the set is smaller.
 */
public final class ConflictFinder {
  private static final long FIRST_EFFORT = 20_000;

  private final Model model;
  private final Cancellation cancellation;
  private final Consumer<Conflict> improved;
  private final Set<Location> needed = new HashSet<>();
  private final Map<Location, List<Constraint>> instances = new LinkedHashMap<>();
  private List<Location> conflict;

  private ConflictFinder(Model model, Cancellation cancellation, Consumer<Conflict> improved) {
    this.model = model;
    this.cancellation = cancellation;
    this.improved = improved;
    for (Constraint constraint : model.constraints()) {
      instances.computeIfAbsent(constraint.origin(), unused -> new ArrayList<>()).add(constraint);
    }
    conflict = new ArrayList<>(instances.keySet());
  }

  /** Passes on each smaller conflict as it is found, and last a minimal one. */
  public static void shrink(Model model, Cancellation cancellation, Consumer<Conflict> improved) {
    ConflictFinder finder = new ConflictFinder(model, cancellation, improved);
    improved.accept(new Conflict(finder.conflict, false));
    for (long effort = FIRST_EFFORT; finder.needed.size() < finder.conflict.size(); effort *= 4) {
      int block = effort == FIRST_EFFORT ? finder.conflict.size() : 1;
      do {
        block = (block + 1) / 2;
        finder.sweep(block, effort);
      } while (block > 1);
    }
    improved.accept(new Conflict(finder.conflict, true));
  }

  private void sweep(int block, long effort) {
    for (int from = 0; from < conflict.size(); ) {
      List<Location> left = conflict.subList(from, Math.min(from + block, conflict.size()));
      if (!Collections.disjoint(needed, left) || !tryWithout(left, effort)) {
        from += block;
      }
    }
  }

  private boolean tryWithout(List<Location> left, long effort) {
    List<Location> rest = new ArrayList<>(conflict);
    rest.removeAll(new HashSet<>(left));
    List<Constraint> constraints = new ArrayList<>();
    rest.forEach(statement -> constraints.addAll(instances.get(statement)));
    StepSystem system =
        StepCompiler.compile(new Model(model.declarations(), constraints), cancellation);
    Probe.Verdict verdict = Probe.search(system, effort, cancellation);
    if (verdict.solution().isPresent() && left.size() == 1) {
      needed.addAll(left);
    }
    if (!verdict.decided() || verdict.solution().isPresent()) {
      return false;
    }
    conflict = rest;
    improved.accept(new Conflict(conflict, false));
    return true;
  }
}
