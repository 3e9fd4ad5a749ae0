package dev.aion.dsl.oz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.Control;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The size and order of searches, against figures from an independent forward checker. */
class SearchTest {
  private static String pairwise(int queens) throws IOException {
    return Oz.file("benchmarks/src/main/resources/oz/pairwise.oz")
        .replace("N = 8", "N = " + queens);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 2 3 0, '''no solution'",
    "8, 25 23 1, 1|5|8|6|3|7|2|4|nil",
    "20, 31 20 1, 1|3|5|14|17|4|16|7|12|18|15|19|6|10|20|11|8|2|13|9|nil",
    "100, 1497 1410 1, 1|3|5|58|52|4|59|7|64|48|72|76|6|57|49|56|8|80|77|73|69|67|9|44|42|55"
  })
  void theFirstQueensComeAfterTheKnownNodes(int queens, String nodes, String start)
      throws IOException {
    String text =
        pairwise(queens).replace("{Browse {Length {All", "{SolveAndBrowse").replace("}}}", "}");

    Outcome outcome = Oz.run(text);

    assertEquals(nodes, Oz.nodes(outcome));
    assertTrue(outcome.output().startsWith(start), outcome.output());
  }

  @Test
  void allQueensTakeTheKnownNodes() throws IOException {
    assertEquals("385 294 92", Oz.nodes(Oz.run(pairwise(8))));
    String natively = Oz.file("benchmarks/src/main/resources/oz/native.oz");
    assertEquals("5715 4992 724", Oz.nodes(Oz.run(natively.replace("N = 8", "N = 10"))));
  }

  @ParameterizedTest
  @CsvSource({"send-more, sum(9|5|6|7|nil 1|0|8|5|nil 1|0|6|5|2|nil)", "schedule, plan(14"})
  void anExampleFindsItsAnswer(String name, String start) throws IOException {
    assertTrue(Oz.run(Oz.file("examples/oz/" + name + ".oz")).output().startsWith(start));
  }

  @Test
  void theReportHasTheTreeAndTheObjective() {
    String text = "{Maximize proc {X} or X = 2 [] X = 1 [] X = 3 [] X = 0 ro end fun {X} X end _}";
    Control control = new Control(RunListener.SILENT, true);

    Outcome outcome = Oz.run(Oz.of(text).program(Map.of()), control, Duration.ofSeconds(60));

    Map<?, ?> tree = (Map<?, ?>) control.views().get("tree");
    assertEquals("1 0 2", Oz.nodes(outcome));
    assertArrayEquals(new int[] {-1, 0, 0}, (int[]) tree.get("parents"));
    assertEquals(List.of("Solve", "X = 2", "X = 1 [] X = 3 [] X = 0"), tree.get("labels"));
    assertEquals(List.of("root = _", "root = 2", "root = 3"), tree.get("details"));
    assertEquals("[[2, 2], [3, 3]]", tree.get("objectives").toString());
  }
}
