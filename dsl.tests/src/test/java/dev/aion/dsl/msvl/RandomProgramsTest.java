package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** The interpreter finds exactly the models that {@link Logic} finds by trying every sequence. */
class RandomProgramsTest {
  @Property(tries = 300, seed = "20140", shrinking = ShrinkingMode.OFF)
  void theModelsAreThoseOfTheLogic(@ForAll long seed) {
    Random random = new Random(seed);
    // Most random programs have no model, so such a one is drawn again, twice at most.
    int steps = List.of(0, 1, 1, 2, 2, 2, 2, 3).get(random.nextInt(8));
    RandomProgram program = RandomProgram.of(random, steps);
    for (int again = 0; again < 2 && Msvl.first(program.text()).equals("no model"); again++) {
      program = RandomProgram.of(random, steps);
    }
    compare(program, steps);
  }

  private static void compare(RandomProgram program, int steps) {
    Set<String> expected = program.models(steps);
    assertEquals(List.copyOf(expected), Msvl.sorted(program.text(), "embedded"), program.text());
    assertEquals(expected.isEmpty(), Msvl.first(program.text()).equals("no model"), program.text());
    Statistics.label("has a model")
        .collect(!expected.isEmpty())
        .coverage(checker -> checker.check(true).percentage(share -> share > 40));
  }
}
