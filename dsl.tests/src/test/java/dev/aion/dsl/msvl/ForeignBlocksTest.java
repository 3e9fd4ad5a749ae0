package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Languages;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Status;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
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
}
