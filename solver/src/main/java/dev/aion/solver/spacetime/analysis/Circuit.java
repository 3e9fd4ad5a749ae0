package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.spacetime.model.TooComplex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * One instant as wires and steps. Registers remember where control paused. Between the steps, wires
 * only ever turn true, so a step that does not run need not be waited for.
 */
final class Circuit {
  private static final int MOST_REGISTERS = 5_000;
  private static final int MOST_STEPS = 120_000;

  final Effort effort;

  final Bdd bdd;
  final List<Step> steps = new ArrayList<>();

  /** Gates over registers alone, computed before the steps. */
  final List<Work.Gate> opening = new ArrayList<>();

  /** Gates that decide the next instant, computed after the steps. */
  final List<Work.Gate> closing = new ArrayList<>();

  /** The registers by their variables in formulas; the next variable is the value to come. */
  final NavigableMap<Integer, Wire> registers = new TreeMap<>();

  /** The tests by their variables in formulas. */
  final Map<Integer, Step> tests = new HashMap<>();

  int wires;

  Circuit(Effort effort) {
    this.effort = effort;
    bdd = new Bdd(effort);
  }

  Wire register(int variable) {
    if (registers.size() > MOST_REGISTERS) {
      throw new TooComplex("it can pause in more than 5,000 places");
    }
    Wire wire = new Wire(Wire.Kind.REGISTER, registers.size(), false, bdd.variable(variable));
    registers.put(variable, wire);
    return wire;
  }

  Wire wire(int formula) {
    return new Wire(Wire.Kind.COMPUTED, wires++, false, formula);
  }

  Step step(Wire guard, List<Signal> inputs, Work work) {
    if (steps.size() == MOST_STEPS) {
      throw new TooComplex("one instant has more than 120,000 steps");
    }
    Step step = new Step(steps.size(), guard, inputs, work);
    steps.add(step);
    return step;
  }

  Signal any(List<Signal> signals) {
    return join(signals.stream().filter(each -> !each.wire().isFalse()).toList(), false);
  }

  Signal all(List<Signal> signals) {
    return join(signals, true);
  }

  private Signal join(List<Signal> signals, boolean conjunctive) {
    if (signals.size() == 1) {
      return signals.get(0);
    }
    List<Work.Gate> made = new ArrayList<>();
    Wire wire = gate(made, signals.stream().map(Signal::wire).toList(), conjunctive);
    Work.Gate gate = made.isEmpty() ? new Work.Gate(wire, List.of(), conjunctive) : made.get(0);
    return wire.isFalse() ? Signal.NEVER : new Signal(wire, step(wire, signals, gate));
  }

  /** The conjunction or disjunction. If that needs a gate, it is added to the phase. */
  Wire gate(List<Work.Gate> phase, List<Wire> all, boolean conjunctive) {
    Wire neutral = conjunctive ? Wire.TRUE : Wire.FALSE;
    List<Wire> inputs =
        all.stream().filter(each -> each.formula() != neutral.formula()).distinct().toList();
    effort.spend(Effort.Kind.TERMS, inputs.size() / 2);
    int formula = neutral.formula();
    for (int at = inputs.size() - 1; at >= 0; at--) {
      formula =
          conjunctive
              ? bdd.and(inputs.get(at).formula(), formula)
              : bdd.or(inputs.get(at).formula(), formula);
    }
    if (formula == Bdd.FALSE || inputs.size() <= 1) {
      return formula == Bdd.FALSE ? Wire.FALSE : inputs.isEmpty() ? neutral : inputs.get(0);
    }
    Wire wire = wire(formula);
    phase.add(new Work.Gate(wire, inputs, conjunctive));
    return wire;
  }

  /** The wire must not turn true later: it reads only registers, or its steps have run. */
  Wire not(Wire wire) {
    return new Wire(wire.kind(), wire.index(), !wire.negated(), bdd.not(wire.formula()));
  }

  /** The states of the registers that some run reaches, whatever its conditions answer. */
  int reachable(Wire boot, Map<Wire, Wire> next) {
    int transition = Bdd.TRUE;
    int reached = Bdd.TRUE;
    for (Map.Entry<Integer, Wire> register : registers.descendingMap().entrySet()) {
      int value = next.getOrDefault(register.getValue(), Wire.FALSE).formula();
      transition =
          bdd.and(transition, bdd.ite(bdd.variable(register.getKey() + 1), value, bdd.not(value)));
      int held = register.getValue().formula();
      reached = bdd.and(reached, register.getValue().equals(boot) ? held : bdd.not(held));
    }
    transition = bdd.project(transition, each -> tests.containsKey(each) ? -1 : each);
    Set<Integer> present = new HashSet<>(registers.keySet());
    for (int fresh = reached; fresh != Bdd.FALSE; ) {
      int image =
          bdd.project(bdd.and(fresh, transition), each -> present.contains(each) ? -1 : each - 1);
      fresh = bdd.and(image, bdd.not(reached));
      reached = bdd.or(reached, image);
    }
    return reached;
  }
}
