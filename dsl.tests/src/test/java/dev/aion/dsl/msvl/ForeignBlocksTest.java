package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Languages;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignBlocksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "</ any text at all /> x <== 1 and empty",
        "</ alw(p) /> x <== 1 and empty",
        "x <== </ true /> 1 and empty"
      })
  void aPlainRunWarnsOfABlockThatCannotBeJudgedAndVerifyingFails(String text) {
    Fixture model = new Fixture(Languages.byId("msvl").orElseThrow(), text);
    assertEquals(Diagnostic.Severity.WARNING, model.diagnostics().get(0).severity());
    assertEquals(Status.SOLVED, model.run(Map.of(), Map.of()).status());
    assertEquals(Status.ERROR, model.run(Map.of(), Map.of("verify", "true")).status());
  }

  @Test
  void verifyingDoesNotRepeatTheWarnings() {
    assertEquals(
        List.of("Nothing is verified while a property block has an error"),
        Msvl.run("</ alw(p) and som(q) /> empty", "verify", "true").diagnostics().stream()
            .map(Diagnostic::message)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          </ alw(x > 0) /> x <== 1                         @ A formula names its tests
          </ define p: x > 0; p || p /> x <== 1            @ A formula names its tests
          </ define p: x > 0; p until p /> x <== 1         @ A formula names its tests
          </ define p: x > 0; alw(p); /> x <== 1           @ No `;` ends a formula
          </ define p: x > 0; define q: !p; q /> x <== 1   @ p is a condition
          </ define p: true; define q: x y; q /> x <== 1   @ Is a `;` or an `and` missing
          </ define p: x > 0; p /> x <== 1 y <== 2         @ Is a `;` or an `and` missing
          """)
  void aMistakeGetsTheAdviceThatFitsItsPlace(String text, String advice) {
    String message = Msvl.of(text).diagnostics().get(0).message();
    assertTrue(message.contains(advice), message);
  }
}
