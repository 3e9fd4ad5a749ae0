package dev.aion.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A result begins with the answer to the user's question, and then says what the run was given. */
class VerdictTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stream/tank-controller.stcsp -Dcapacity=6 | No controller exists. | capacity = 6",
        "spacetime/knapsack.spacetime --queue=bfs | Best: 51 | queue = bfs",
        "spacetime/queens.spacetime -Dn=6 | Found 4 solutions. | n = 6",
        "spacetime/queens.spacetime -Dn=3 | No solution was found. | n = 3",
        "qchr/primes.chr --timeout=60 | The goal succeeds. | timeout = 60"
      })
  void theTextAndThePageLeadWithIt(
      String command, String verdict, String setting, @TempDir Path folder) throws IOException {
    String[] words = command.split(" ");
    Path page = folder.resolve("page.html");
    List<String> lines =
        Installed.inProcess(
                "run", Installed.ROOT + "/examples/" + words[0], words[1], "--report=" + page)
            .out()
            .lines()
            .toList();
    assertEquals(verdict, lines.get(0));
    assertTrue((lines.get(1) + lines.get(2)).contains(setting), lines::toString);
    String data = Files.readString(page);
    assertTrue(
        data.contains(
            "\"verdict\":\"" + verdict + "\",\"favourable\":" + !verdict.startsWith("No")));
  }
}
