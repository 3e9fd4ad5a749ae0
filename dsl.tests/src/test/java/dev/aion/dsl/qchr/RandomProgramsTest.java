package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Languages;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Each rule logs its firing in the store, so equal stores mean equal orders of firing too. */
class RandomProgramsTest {
  private static final int STEPS = 5_000;
  private static final Pattern NAMELESS = Pattern.compile("_G\\d+");

  @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void bothEnginesAgreeWithTheNaiveInterpreter(@ForAll long seed, @ForAll boolean tabled) {
    String text = new RandomProgram(seed).text();
    Optional<Optional<List<String>>> naive = Fixture.onDeepStack(() -> interpret(text));
    Statistics.collect(naive.isPresent());
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 85));
    if (naive.isEmpty()) {
      return;
    }
    for (String interpreted : List.of("false", "true")) {
      Run run =
          Run.of(
              text, "table", "" + tabled, "trace", "" + (seed % 5 == 0), "interpret", interpreted);
      if (run.status() == Status.ERROR) {
        assertEquals(
            naive.get(), Optional.of(List.of(run.error().replaceFirst("\\d+ ", ""))), text);
        continue;
      }
      List<String> lines = new ArrayList<>();
      ((List<?>) run.result("store")).forEach(each -> lines.add(each.toString()));
      ((Map<?, ?>) run.result("bindings")).forEach((name, value) -> lines.add(name + "=" + value));
      assertEquals(
          naive.get().map(RandomProgramsTest::canonical),
          run.status() == Status.SOLVED ? Optional.of(canonical(lines)) : Optional.empty(),
          text);
    }
  }

  @Property(tries = 60, seed = "18", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void clausesAndCutsAgreeWithTheNaiveInterpreter(@ForAll long seed) {
    String text = new RandomClauses(seed).text() + "?- main.";
    Optional<String> naive = Fixture.onDeepStack(() -> printed(text));
    Statistics.collect(naive.filter(output -> output.length() > 3).isPresent());
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
    for (String interpreted : naive.isPresent() ? List.of("false", "true") : List.<String>of()) {
      assertEquals(naive.get(), Run.of(text, "interpret", interpreted).output(), text);
    }
  }

  /** Empty if the program takes too long, or makes a cyclic term. */
  private static Optional<String> printed(String text) {
    NaiveInterpreter naive =
        new NaiveInterpreter(Reading.of(Run.fixture(text).parsed(), Cancellation.NEVER), 4 * STEPS);
    try {
      naive.solve();
      return Optional.of(naive.output.toString());
    } catch (NaiveInterpreter.Cyclic | NaiveInterpreter.TooLong unsuitable) {
      return Optional.empty();
    }
  }

  /** Names each nameless variable after all the places where it stands, which shows aliasing. */
  private static List<String> canonical(List<String> lines) {
    return lines.stream()
        .map(line -> NAMELESS.matcher(line).replaceAll(found -> "_" + places(found.group(), lines)))
        .sorted()
        .toList();
  }

  private static int places(String variable, List<String> lines) {
    return lines.stream()
        .map(line -> line.replaceAll(variable + "\\b", "*").replaceAll(NAMELESS.pattern(), "_"))
        .sorted()
        .toList()
        .hashCode();
  }

  /** Empty if the program takes too long. */
  private Optional<Optional<List<String>>> interpret(String text) {
    Reading reading =
        Reading.of(
            new Fixture(Languages.byId("qchr").orElseThrow(), text).parsed(), Cancellation.NEVER);
    try {
      return Optional.of(new NaiveInterpreter(reading, STEPS).solve());
    } catch (NaiveInterpreter.Cyclic cyclic) {
      return Optional.of(
          Optional.of(List.of("qchr.runtime This would make a term that contains itself")));
    } catch (NaiveInterpreter.TooLong endless) {
      return Optional.empty();
    }
  }
}
