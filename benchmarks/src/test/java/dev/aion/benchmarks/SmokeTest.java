package dev.aion.benchmarks;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SmokeTest {

  /** A suite throws if an answer is wrong. */
  @ParameterizedTest
  @MethodSource("dev.aion.benchmarks.Benchmarks#names")
  void theSmallestSizesGiveTheirAnswersAndAFigure(String name) throws IOException {
    String tables = Benchmarks.suite(name).measure(new Runner(1), true);
    assertTrue(Pattern.compile("\\d\\.\\d").matcher(tables).find(), tables);
  }
}
