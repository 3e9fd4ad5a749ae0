package dev.aion.solver.oz.store;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.Control;
import dev.aion.solver.RunListener;
import dev.aion.solver.oz.runtime.Machine;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StoreTest {
  private static final int LEVELS = 8;

  @Property(tries = 100, seed = "1994")
  void chainsOfAliasesStayShort(
      @ForAll boolean oldFirst,
      @ForAll boolean awaited,
      @ForAll boolean inGuard,
      @ForAll long seed) {
    Random random = new Random(seed);
    Machine machine = new Machine(new Control(RunListener.SILENT));
    Variable[] variables = new Variable[1 << LEVELS];
    Arrays.setAll(variables, at -> new Variable(machine.space(), null));
    machine.store().space = inGuard ? new Space(Space.Role.CONDITION) : machine.space();
    for (int at = 0; at < variables.length; at++) {
      if (awaited) {
        machine.apply(variables[at], new Object[0]);
      }
      Variable old = variables[random.nextInt(Math.max(1, at))];
      machine.store().unify(oldFirst ? old : variables[at], oldFirst ? variables[at] : old);
    }

    for (Variable variable : variables) {
      int links = 0;
      for (Variable each = variable; each.value != null; each = (Variable) each.value) {
        links++;
      }
      assertTrue(links <= LEVELS, links + " links");
      assertSame(Node.resolve(variables[0]), Node.resolve(variable));
    }
  }
}
