package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** The causality check and the compiled schedule, each against its naive reading. */
class RandomProcessesTest {
  private static Fixture file(RandomProcess process) {
    return Spacetime.file("class A { public proc p = " + process + " }");
  }

  @Property(tries = 50, seed = "20190607", shrinking = ShrinkingMode.OFF)
  void aCausalProcessDoesWhatTheSemanticsSays(@ForAll long seed) {
    Random random = new Random(seed);
    RandomProcess process =
        Stream.generate(() -> RandomProcess.draw(random))
            .filter(NaiveCausality::isCausal)
            .findFirst()
            .orElseThrow();
    boolean depthFirst = random.nextBoolean();
    assertEquals(
        String.join(" ", new NaiveInterpreter().run(process, depthFirst)),
        Spacetime.printed(
            file(process).program(Map.of()), Map.of("queue", depthFirst ? "dfs" : "bfs")),
        process::toString);
  }

  @Property(tries = 200, seed = "20190607", shrinking = ShrinkingMode.OFF)
  void exactlyTheProcessesWithoutAnOrderAreRefused(@ForAll long seed) {
    RandomProcess process = RandomProcess.draw(new Random(seed));
    boolean causal = NaiveCausality.isCausal(process);
    String codes = Spacetime.codes(file(process));
    assertTrue(
        codes.matches(causal ? "" : "( ?(causality|two-readwrites))+"),
        () -> (causal ? "Causal" : "Not causal") + ", but got [" + codes + "] for " + process);
    Statistics.collect(causal);
    Statistics.coverage(
        coverage -> coverage.check(true).percentage(share -> share > 10 && share < 90));
  }
}
