package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Source;
import dev.aion.dsl.Workspace;
import dev.aion.dsl.xtext.Compilation;
import dev.aion.dsl.xtext.FrontEnd;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a model finds in the files beside it, and where their problems are shown. */
class FilesTest {
  private static final String USER =
      "class Main { public proc main = module Other o = new Other(); run o.go() end }";
  private static final FrontEnd FRONT_END =
      ((XtextLanguage) Languages.byId("spacetime").orElseThrow()).frontEnd();

  @TempDir Path folder;

  private ModelFile entry(String text, String... neighbours) throws IOException {
    for (int at = 0; at < neighbours.length; at++) {
      Files.writeString(folder.resolve("n" + at + ".spacetime"), neighbours[at]);
    }
    return FRONT_END.parse(
        new Source("m.spacetime", text),
        Optional.of(folder.resolve("m.spacetime")),
        new Workspace());
  }

  private static List<String> findings(ModelFile entry) {
    return Fixture.onDeepStack(
        () -> {
          FrontEnd.Checked checked = FRONT_END.check(entry, Cancellation.NEVER);
          checked.finish(Cancellation.NEVER);
          return checked.diagnostics().all().stream()
              .map(each -> each.location() + " " + each.message())
              .toList();
        });
  }

  @Test
  void onlyAFileThatDeclaresAUsedClassIsParsed() throws IOException {
    ModelFile entry =
        entry(
            "class Main { public proc main = show() static void show() { String s = Helper.text(); } }",
            "class Unused { String text; Helper helper; }",
            "class /* it has text */ Helper { static String text() { return \"\"; } }");
    assertEquals(List.of(), findings(entry));
    assertEquals(
        List.of("m.spacetime", "n1.spacetime"),
        entry.model().files().stream().map(each -> each.source().name()).toList());
  }

  @Test
  void aNeighboursMistakeIsShownWhereItIsRun() throws IOException {
    assertEquals(
        List.of("m.spacetime:1:63 No variable `ghost` is declared here (in Other, n0.spacetime:2)"),
        findings(entry(USER, "class Other {\npublic proc go = ghost <- 1 }")));
  }

  @Test
  void aNeighboursJavaErrorNamesItsFile() throws IOException {
    assertEquals(
        List.of("n0.spacetime:2:18 Java: ghost cannot be resolved to a variable"),
        findings(
            entry(
                USER, "class Other { public proc go = nothing end\nint f() { return ghost; } }")));
  }

  @Test
  void aDamagedNeighbourIsReportedOnce() throws IOException {
    assertEquals(
        List.of("m.spacetime:1:40 `Other` is in n0.spacetime, which has syntax errors"),
        findings(entry(USER, "class Other { public proc = ) }")));
  }

  @Test
  void aNeighbourMeansTheEntrysClassBeforeAnotherFilesOfThatName() throws IOException {
    assertEquals(
        List.of(),
        findings(
            entry(
                USER + " class Part { public proc p = nothing }",
                "class Other { public proc go = module Part part = new Part(); run part.p() end }",
                "class Part {}")));
  }

  /** Each finding's code and place, and then its related places. */
  private List<String> places(String text, Map<String, String> parameters, String neighbour)
      throws IOException {
    ModelFile entry = entry(text, neighbour);
    return Fixture.onDeepStack(
        () -> {
          FrontEnd.Checked checked = FRONT_END.check(entry, Cancellation.NEVER);
          new SpacetimeCompiler()
              .compile(
                  new Compilation(
                      entry, parameters, true, checked.diagnostics(), Cancellation.NEVER));
          return checked.diagnostics().all().stream()
              .map(
                  each ->
                      each.code()
                          + " "
                          + each.location()
                          + " "
                          + each.related().stream()
                              .map(other -> other.location().toString())
                              .toList())
              .toList();
        });
  }

  @Test
  void settingAParameterWarnsOfItsNamesakes() throws IOException {
    String main = "param n = 1; param k = 1; " + USER;
    String other = "param n = 2; class Other { public proc go = nothing }";

    assertEquals(
        List.of("spacetime.namesake-parameter m.spacetime:1:7 [n0.spacetime:1:7]"),
        places(main, Map.of("n", "5"), other));
    assertEquals(List.of(), places(main, Map.of("k", "5"), other));
  }

  @Test
  void aNeighboursMistakeIsARelatedPlace() throws IOException {
    assertEquals(
        List.of("spacetime.unknown-name m.spacetime:1:63 [n0.spacetime:2:18]"),
        places(USER, Map.of(), "class Other {\npublic proc go = ghost <- 1 }"));
    assertEquals(
        List.of("spacetime.unknown-class m.spacetime:1:40 [n0.spacetime:2:13]"),
        places(USER, Map.of(), "class Other {\npublic proc = ) }"));
  }
}
