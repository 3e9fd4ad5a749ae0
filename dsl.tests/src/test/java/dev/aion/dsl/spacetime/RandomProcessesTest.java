package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Language;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The compiled schedule against the naive interpreter. */
class RandomProcessesTest {
  @Property(tries = 50, seed = "20190607", shrinking = ShrinkingMode.OFF)
  void aCausalProcessDoesWhatTheSemanticsSays(@ForAll long seed) {
    Random random = new Random(seed);
    while (true) {
      RandomProcess process = RandomProcess.draw(random);
      Language.Prepared prepared =
          Spacetime.file("class A { public proc p = " + process + " }").prepare(Map.of());
      if (prepared.program().isPresent()) {
        boolean depthFirst = random.nextBoolean();
        assertEquals(
            String.join(" ", new NaiveInterpreter().run(process, depthFirst)),
            Spacetime.printed(
                prepared.program().get(), Map.of("queue", depthFirst ? "dfs" : "bfs")),
            process::toString);
        return;
      }
      prepared
          .diagnostics()
          .forEach(
              each ->
                  assertTrue(
                      each.code().matches(".*(causality|two-readwrites)"),
                      each + " in " + process));
    }
  }
}
