package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Injector;
import dev.aion.dsl.Fixture;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Status;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Each rule logs its firing in the store, so equal stores mean equal orders of firing too. */
class RandomProgramsTest {
  private static final int STEPS = 5_000;

  private final Injector language = new QchrStandaloneSetup().createInjectorAndDoEMFRegistration();

  @Property(tries = 80, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void bothEnginesAgreeWithTheNaiveInterpreter(@ForAll long seed, @ForAll boolean tabled) {
    String text = new RandomProgram(seed).text();
    Optional<Optional<List<String>>> naive = Fixture.onDeepStack(() -> interpret(text));
    Assume.that(naive.isPresent());
    for (String interpreted : List.of("false", "true")) {
      Run run =
          Run.of(
              text, "table", "" + tabled, "trace", "" + (seed % 5 == 0), "interpret", interpreted);
      List<String> store =
          ((List<?>) run.result("store"))
              .stream()
                  .map(each -> each.toString().replaceAll("_G\\d+|\\b[A-C]\\b", "_"))
                  .sorted()
                  .toList();
      assertEquals(
          naive.get(), run.status() == Status.SOLVED ? Optional.of(store) : Optional.empty(), text);
    }
  }

  private Optional<Optional<List<String>>> interpret(String text) {
    Reading reading = Reading.of(Resources.parse(language, text), Cancellation.NEVER);
    try {
      return Optional.of(new NaiveInterpreter(reading, STEPS).solve());
    } catch (NaiveInterpreter.TooLong endless) {
      return Optional.empty();
    }
  }
}
