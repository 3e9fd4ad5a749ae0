package dev.aion.cli;

import static dev.aion.cli.Installed.RIVER;
import static dev.aion.cli.Installed.inProcess;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.aion.cli.Installed.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandLineTest {
  private static final String TOGGLE = "var x : [0, 1]; // café\nfirst x == 0;\nnext x != x;\n";

  @TempDir private Path directory;

  private String file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }

  private String path(String name) {
    return directory.resolve(name).toString();
  }

  @Test
  void aRunPrintsTheAutomatonAndAShortestSolution() throws IOException {
    assertEquals(
        new Result(
            0,
            """
            Satisfiable. All solutions form an automaton of 2 states and 2 transitions.
            A solution is an endless path from state 0 that reaches a state marked *.

              state  x  to
              -----  -  --
                 *0  0  *1
                 *1  1  *0

            A shortest solution, in which times 0 to 1 repeat for ever:

              time  x
              ----  -
                 0  0  loop
                 1  1  loop
            """,
            ""),
        inProcess("run", file("m.stcsp", TOGGLE)));
  }

  @Test
  void jsonHasTheFieldsOfTheContract() throws IOException {
    JsonObject json =
        inProcess("run", file("m.csp", TOGGLE), "--format", "json", "--prefixes", "2").json();
    assertTrue(json.remove("statistics").getAsJsonObject().get("solveSeconds").getAsDouble() > 0);
    assertEquals(
        JsonParser.parseString(
            """
            {"format": 1, "language": "stream", "status": "solved", "diagnostics": [], "output": "",
             "result": {"states": 2, "transitions": 2, "prefixes": ["1", "1"],
                        "witness": {"stem": [], "loop": [{"x": 0}, {"x": 1}]}}}
            """),
        json);
  }

  @Test
  void eventsEndWithTheSameObject() {
    List<JsonObject> lines =
        inProcess("run", RIVER, "--format=events")
            .out()
            .lines()
            .map(line -> JsonParser.parseString(line).getAsJsonObject())
            .toList();
    JsonObject last = lines.get(lines.size() - 1);
    assertEquals(inProcess("run", RIVER, "--format", "json").result(), last.get("result"));
    assertEquals(
        last.getAsJsonObject("result").get("witness"), lines.get(lines.size() - 3).get("solution"));
  }

  @Test
  void theResultStartsOnALineOfItsOwn() throws IOException {
    String out = inProcess("run", file("m.msvl", "output(42) and empty")).out();
    assertTrue(out.startsWith("42\nFound a model"), out);
  }

  @Test
  void parametersAreSetWithD() {
    assertEquals(
        19,
        inProcess("run", RIVER, "-D", "n=4", "-Db=3", "--format", "json")
            .result()
            .get("states")
            .getAsInt());
  }

  @Test
  void noSolutionIsAnAnswerAndCitesAMinimalConflict() throws IOException {
    String model =
        file(
            "m.stcsp",
            "var x, y : [0, 3];\nfirst x == 1;\ny > 0;\nnext x >= x;\neventually x eq 0;\n");
    Result text = inProcess("run", model);
    assertEquals(0, text.code());
    assertTrue(
        text.out()
            .endsWith(
                "%1$s:2:1: first x == 1\n%1$s:4:1: next x >= x\n%1$s:5:1: eventually x eq 0\n"
                    .formatted(model)),
        text.out());
    Result json = inProcess("run", model, "--format", "json");
    assertEquals("unsatisfiable", json.status());
    assertEquals(0, json.result().get("states").getAsInt());
    assertTrue(json.result().getAsJsonObject("conflict").get("minimal").getAsBoolean());
  }

  @Test
  void anErrorShowsItsLineAndACaret() throws IOException {
    String model = file("m.stcsp", "var x : [0, 1];\n\tx == nope;\n");
    String expected =
        model
            + ":2:7: error: `nope` is not declared [stream.undeclared-name]\n\tx == nope;\n\t     ^~~~\n";
    assertEquals(new Result(1, "", expected), inProcess("run", model));
    assertEquals(new Result(1, expected, ""), inProcess("check", directory.toString()));
    assertEquals("error", inProcess("run", model, "--format", "json").status());
    JsonObject diagnostic =
        inProcess("check", model, "--format", "json")
            .json()
            .getAsJsonArray("diagnostics")
            .get(0)
            .getAsJsonObject();
    assertEquals(
        "2 7 \"error\"",
        diagnostic.get("line") + " " + diagnostic.get("column") + " " + diagnostic.get("severity"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-D m=3 | no parameter 'm'; it has n, b",
        "-D n=three | needs an integer",
        "-D n | name=value",
        "--prefixes -1 | needs a whole number",
        "--timeout soon | needs a number of seconds",
        "--memory 1k | needs a size",
        "--language cobol | no language 'cobol'",
        "--frobnicate | Unknown option",
        "--dot /no/such/directory/out.dot | directory does not exist"
      })
  void wrongUsageIsOneObjectAndExitCodeTwo(String arguments, String message) {
    List<String> all = new ArrayList<>(List.of("run", RIVER, "--format", "json"));
    all.addAll(List.of(arguments.split(" ")));
    Result result = inProcess(all.toArray(String[]::new));
    assertEquals(2, result.code());
    assertEquals("error", result.status());
    assertTrue(result.out().contains(message), result.out());
  }

  @Test
  void filesThatAreNotModelsGetAPlainMessage() throws IOException {
    String binary =
        Files.write(directory.resolve("b.csp"), new byte[] {127, 69, 76, 70, 0, 0, 0, 1})
            .toString();
    for (String bad :
        List.of(path("missing.csp"), directory.toString(), binary, file("m.txt", TOGGLE))) {
      Result result = inProcess("run", bad);
      assertEquals(2, result.code());
      assertTrue(result.err().matches("aion: [^\n]*\n"), result.err());
    }
    assertEquals(0, inProcess("run", path("m.txt"), "--language", "stream").code());
  }

  @Test
  void anOutputNeverReplacesTheModel() throws IOException {
    String model = file("m.stcsp", TOGGLE);
    assertEquals(2, inProcess("run", model, "--dot", model).code());
    assertEquals(TOGGLE, Files.readString(Path.of(model)));
  }

  @Test
  void theAutomatonIsWrittenAsDotAndHoa() throws IOException {
    String model =
        file(
            "m.stcsp",
            "var x : [1, 3]; input go : [0, 1]; var free : [0, 2]; x <= 2 - go; x until x eq 2");
    assertEquals(
        0,
        inProcess(
                "run",
                model,
                "--dot",
                path("a.dot"),
                "--hoa",
                path("a.hoa"),
                "--controller",
                path("c.dot"))
            .code());
    assertEquals(
        """
        digraph automaton {
          rankdir=LR;
          start [shape=point];
          start -> 0;
          0 [shape=circle];
          0 -> 0 [label="x=1 go=0\\n"
            + "x=1 go=1"];
          0 -> 1 [label="x=2 go=0"];
          1 [shape=doublecircle];
          1 -> 1 [label="x=1 go=0\\n"
            + "x=1 go=1\\n"
            + "x=2 go=0"];
        }
        """,
        Files.readString(directory.resolve("a.dot")));
    assertEquals(
        """
        HOA: v1
        tool: "Aion"
        States: 2
        Start: 0
        AP: 5 "x.0" "x.1" "go" "free.0" "free.1"
        controllable-AP: 0 1 3 4
        acc-name: Buchi
        Acceptance: 1 Inf(0)
        properties: trans-labels explicit-labels state-acc deterministic weak
        --BODY--
        State: 0
        [!0&!1&!2&(!4|(!3&t))] 0
        [!0&!1&2&(!4|(!3&t))] 0
        [0&!1&!2&(!4|(!3&t))] 1
        State: 1 {0}
        [!0&!1&!2&(!4|(!3&t))] 1
        [!0&!1&2&(!4|(!3&t))] 1
        [0&!1&!2&(!4|(!3&t))] 1
        --END--
        """,
        Files.readString(directory.resolve("a.hoa")));
    assertFalse(
        Files.readString(directory.resolve("c.dot")).contains("->"), "the opponent can stall");
  }

  @Test
  void theReportKeepsAModelsTextAsText() throws IOException {
    String model = file("<b>.stcsp", "var x : [0, 1]; x == 2; // </pre><script>");
    inProcess("run", model, "--report", path("r.html"));
    String page = Files.readString(directory.resolve("r.html"));
    assertTrue(
        page.contains("Unsatisfiable") && page.contains("\\u003c/pre\\u003e\\u003cscript"), page);
    assertFalse(page.contains("</pre><script") || page.contains("<b>"), page);
  }

  @Test
  void aTimeLimitKeepsASolutionAndIsNotUnsatisfiable() throws IOException {
    Result result =
        inProcess("run", file("m.stcsp", Installed.ENDLESS), "--timeout", "4", "--format", "json");
    assertEquals(3, result.code());
    assertEquals("limit", result.status());
    assertFalse(result.result().has("states"));
    assertTrue(result.result().has("witness"), result.out());
  }

  @Test
  void theNormalFormRunsWithTheSameResult() throws IOException {
    String normal = file("normal.stcsp", inProcess("show", RIVER, "--form", "normal").out());
    assertEquals(inProcess("run", RIVER).out(), inProcess("run", normal).out());
    assertEquals(2, inProcess("show", RIVER, "--form", "java").code());
  }

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Installed.ROOT.resolve("examples"))) {
      return files.filter(Files::isRegularFile).map(Path::toString).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleIsCleanFormattedAndSolved(String example) {
    assertEquals(new Result(0, "", ""), inProcess("check", example));
    assertEquals(new Result(0, "", ""), inProcess("format", "--check", example));
    assertEquals("solved", inProcess("run", example, "--format", "json").status());
  }

  @Test
  void theTankHasAControllerUnlessItIsTooSmall() {
    String tank = Installed.ROOT.resolve("examples/stream/tank-controller.stcsp").toString();
    Function<String, Boolean> exists =
        size ->
            inProcess("run", tank, "-D", size, "--format", "json")
                .result()
                .getAsJsonObject("controller")
                .get("exists")
                .getAsBoolean();
    assertTrue(exists.apply("capacity=7"));
    assertFalse(exists.apply("capacity=6"));
  }
}
