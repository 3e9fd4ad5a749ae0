package dev.aion.solver.qchr.interpreter;

import static dev.aion.solver.qchr.runtime.Machine.DONE;
import static dev.aion.solver.qchr.runtime.Machine.FAILED;
import static dev.aion.solver.qchr.runtime.Machine.SUSPENDED;

import dev.aion.solver.qchr.analysis.Join;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.Constraint;
import dev.aion.solver.qchr.runtime.Frame;
import dev.aion.solver.qchr.runtime.Index;
import dev.aion.solver.qchr.runtime.Link;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One head of a rule, as the place of the active constraint. A search's position is a link for each
 * head, the active one first.
 */
final class Occurrence {
  private final Interpreter machine;
  private final int number;
  private final Rule rule;
  private final Head[] heads;
  private final int slotCount;

  /** Whether a wake-up during the search could take a partner out of its reach for good. */
  private final boolean canLosePartners;

  Occurrence(Interpreter machine, int number, int active) {
    this.machine = machine;
    this.number = number;
    rule = machine.linkage.handler().rules().get(number);
    List<Term.Compound> terms = rule.constraints();
    Map<String, Integer> slots = new HashMap<>();
    Term.names(terms).forEach(name -> slots.put(name, slots.size()));
    slotCount = slots.size();
    Set<String> known = new HashSet<>();
    heads = new Head[terms.size()];
    List<Join> plan = Join.plan(rule, active);
    for (int level = 0; level < heads.length; level++) {
      Term.Compound term = terms.get(plan.get(level).head());
      heads[level] = new Head(plan.get(level).head(), term, slots, known);
      if (level > 0) {
        List<Integer> key = plan.get(level).known();
        Index index = machine.relation(term).index(key);
        heads[level].soughtIn(index, key.stream().map(term::argument).toList(), slots);
      }
    }
    canLosePartners =
        rule.heads().stream()
            .anyMatch(head -> head.passive() && !machine.declaration(head.constraint()).isGround());
  }

  /** Fires the rule on all partners, for as long as the active constraint lives. */
  int start(Constraint active, int depth) {
    if (machine.linkage.traced) {
      machine.trace().trying(number, active);
    }
    Object[] slots = new Object[slotCount];
    if (!heads[0].matches(active, slots)) {
      return DONE;
    }
    Link[] links = new Link[heads.length];
    links[0] = active;
    return search(links, slots, 1, machine.wakeUps(), depth);
  }

  /** Moves the link of this level on; those before it match, and those after it are null. */
  private int search(Link[] links, Object[] slots, int from, long wakeUps, int depth) {
    for (int level = from; level > 0; ) {
      machine.tick();
      if (level < heads.length) {
        links[level] = links[level] == null ? heads[level].first(slots) : links[level].next();
        level += links[level] == null ? -1 : fits(links, level, slots) ? 1 : 0;
      } else {
        int status = fire(links, slots, depth);
        if (status == FAILED || !links[0].owner().isAlive()) {
          return status;
        }
        if (status == SUSPENDED) {
          return later(links, slots, wakeUps);
        }
        level = retreat(links);
      }
    }
    return canLosePartners && machine.wakeUps() != wakeUps ? start(links[0].owner(), depth) : DONE;
  }

  private boolean fits(Link[] links, int level, Object[] slots) {
    Constraint candidate = links[level].owner();
    for (int earlier = 0; earlier < level; earlier++) {
      if (links[earlier].owner() == candidate) {
        return false;
      }
    }
    return candidate.isAlive() && heads[level].matches(candidate, slots);
  }

  /** The level to move on after a firing: the first whose constraint is gone, or else the last. */
  private static int retreat(Link[] links) {
    int level = 0;
    while (level + 1 < links.length && links[level].owner().isAlive()) {
      level++;
    }
    Arrays.fill(links, level + 1, links.length, null);
    return level;
  }

  private int later(Link[] links, Object[] slots, long wakeUps) {
    return machine.then(
        new Frame() {
          @Override
          public int run(int depth) {
            Link[] own = links.clone();
            return links[0].owner().isAlive()
                ? search(own, slots.clone(), retreat(own), wakeUps, depth)
                : DONE;
          }
        });
  }

  private int fire(Link[] links, Object[] slots, int depth) {
    Constraint[] matched = new Constraint[heads.length];
    for (int level = 0; level < heads.length; level++) {
      matched[heads[level].position] = links[level].owner();
    }
    boolean propagates = rule.propagates();
    if (propagates && machine.store.hasPropagated(number, matched)) {
      return DONE;
    }
    Action action = machine.action(number);
    Optional<Object[]> asked = action.ask(machine, slots, matched);
    if (machine.linkage.traced && asked.isPresent()) {
      machine.trace().fired(number, matched);
    } else if (machine.linkage.traced) {
      machine.trace().refused(number, matched);
    }
    if (asked.isEmpty()) {
      return DONE;
    }
    machine.fire(number);
    if (propagates) {
      machine.store.propagate(number, matched);
    }
    for (int at = 0; at < matched.length; at++) {
      if (rule.heads().get(at).removed()) {
        machine.store.remove(matched[at]);
      }
    }
    return action.run(machine, asked.get(), depth);
  }
}
