package dev.aion.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's examples do what it says of them. */
class ManualTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z-]+)` \\| `(.*)` \\|");

  static List<String> languages() {
    return Languages.all().stream().map(Language::id).toList();
  }

  private static String page(String id) throws IOException {
    return Files.readString(Path.of(System.getProperty("aion.root"), "docs", id + ".md"));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void eachListingIsCleanAndSolved(String id) throws IOException {
    var listings =
        Pattern.compile("(?s)```" + id + "\n(.*?)```").matcher(page(id)).results().toList();
    assertFalse(listings.isEmpty());
    for (var listing : listings) {
      Fixture model = new Fixture(Languages.byId(id).orElseThrow(), listing.group(1));
      assertEquals(List.of(), model.diagnostics(), model.text());
      assertEquals(Status.SOLVED, model.run(Map.of(), Map.of()).status(), model.text());
    }
  }

  @ParameterizedTest
  @MethodSource("languages")
  void eachDiagnosticsExampleGivesItsCode(String id) throws IOException {
    String section = page(id).split("\n## Diagnostics\n")[1].split("\n##+ ")[0];
    var rows = ROW.matcher(section).results().toList();
    assertFalse(rows.isEmpty());
    for (var row : rows) {
      Fixture model =
          new Fixture(Languages.byId(id).orElseThrow(), row.group(2).replace("\\|", "|"));
      List<String> codes = model.diagnostics().stream().map(Diagnostic::code).toList();
      assertTrue(codes.contains(id + "." + row.group(1)), row.group() + " gives " + codes);
    }
  }
}
