package dev.aion.dsl.spacetime.ide;

import static dev.aion.dsl.ide.Editing.navigating;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Editing;
import dev.aion.dsl.ide.Navigation;
import dev.aion.dsl.ide.Outline;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.RunListener;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor's services, within a file and across a folder. */
class SpacetimeEditingTest {
  private static final String COUNTER =
      "public class Counter { public single_space LMax total = 0; public flow tick = readwrite total.inc() }";
  private static final String USER =
      "class Main { public proc main = module Counter c = new Counter(); module Tree t = new Tree(); par run c.tick() <> run t.binary() <> stop end end }";

  private static Editing in(String body) {
    return Editing.of(
        "spacetime",
        "class A { world_line LMax depth = 0; single_space LMax x = 0;\n public proc p = "
            + body
            + " end }");
  }

  private static List<String> files(List<Navigation.Place> places) {
    return places.stream()
        .map(
            place ->
                place.file().map(file -> file.getFileName() + ":").orElse("")
                    + place.span().of(place.text()))
        .toList();
  }

  @Test
  void namesAreFollowedAcrossFilesAndIntoTheLibrary(@TempDir Path folder) throws Exception {
    Path counter = Files.writeString(folder.resolve("counter.spacetime"), COUNTER);
    Path user = Files.writeString(folder.resolve("user.spacetime"), USER);
    assertEquals(
        List.of("counter.spacetime:tick"),
        files(navigating(user, from -> from.declaration(USER.indexOf("tick")).stream().toList())));
    assertEquals(
        List.of("counters.spacetime:binary"),
        files(
            navigating(user, from -> from.declaration(USER.indexOf("binary")).stream().toList())));
    assertEquals(
        List.of("tick", "user.spacetime:tick"),
        files(navigating(counter, from -> from.occurrences(COUNTER.indexOf("tick")))));
    assertEquals(
        List.of("Counter", "Counter", "counter.spacetime:Counter"),
        files(navigating(user, from -> from.rename(USER.indexOf("Counter"), "Tally"))));
    Language language = Languages.byId("spacetime").orElseThrow();
    Program program =
        language
            .prepare(Source.read(user.toString()), Map.of(), Cancellation.NEVER)
            .program()
            .orElseThrow();
    assertEquals(
        1L, program.run(Map.of(), new Control(RunListener.SILENT)).statistics().get("nodes"));
    Files.writeString(folder.resolve("rival.spacetime"), COUNTER);
    assertEquals(
        "spacetime.ambiguous-class",
        language
            .prepare(Source.read(user.toString()), Map.of(), Cancellation.NEVER)
            .diagnostics()
            .get(0)
            .code());
  }

  @Test
  void aRefIsRenamedWithItsConstructorsParameter() {
    String text =
        "class K { ref single_space LMax §r; K(LMax r) { this.r = r; } public proc p = r <- 1 }";
    assertEquals(
        text.replace("§", "").replaceAll("\\br\\b", "shared"),
        Editing.of("spacetime", text).renamed("shared"));
  }

  @Test
  void hoversTeach() {
    assertTrue(in("de§pth <- 1").hover().contains("each node starts from its parent's value"));
    assertTrue(
        in("module Tree t = new Tree(); run t.bin§ary()")
            .hover()
            .contains("Gives every node two children."));
    assertTrue(in("pr§une").hover().contains("pruned branch"));
  }

  @Test
  void completionKnowsScopesAndModules() {
    assertEquals(
        List.of("binary", "bounded"), in("module Tree t = new Tree(); run t.b§").proposals());
    assertEquals(
        List.of("deep", "depth"),
        in("par single_time ES dead || single_time ES deep; de§ end").proposals());
    assertEquals(List.of("BoundedDepth", "BoundedDiscrepancy"), in("module Bou§").proposals());
    assertTrue(in("wh§").proposals().contains("when ... then ... end"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      dpeth <- 1 # Change to 'depth' # depth <- 1
      x.inc() # Add 'readwrite' # readwrite x.inc()
      loop x <- 1 end # Make it a flow, which pauses after each round # flow x <- 1 end
      read x <- 1 # Remove 'read' # x <- 1
      depth <- x; x <- 9 # Pause first, so that this runs in the next instant # depth <- x; pause; x <- 9
      """)
  void aFixRepairs(String before, String title, String after) {
    assertEquals(in(after).text(), in(before).fixed(title));
  }

  @Test
  void aMissingEndAndVisibilityAreAdded() {
    assertEquals(
        "class A { public proc p = pause; pause end }",
        Editing.of("spacetime", "class A { public proc p = pause; pause }")
            .fixed("Add the missing 'end'"));
    assertEquals(
        "class A { public proc p = pause }",
        Editing.of("spacetime", "class A { proc p = pause }").fixed("Make it public"));
  }

  @Test
  void theOutlineHasClassesAndMembers() {
    assertEquals(
        List.of("depth", "x", "p"),
        in("nothing").ask(Analysis::outline).get(0).children().stream()
            .map(Outline.Item::label)
            .toList());
  }
}
