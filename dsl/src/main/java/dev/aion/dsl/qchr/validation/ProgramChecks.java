package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.qchr.compiler.HostSource;
import dev.aion.dsl.qchr.reading.Codes;
import dev.aion.dsl.qchr.reading.Findings;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Rule;
import java.util.List;
import java.util.stream.Stream;

/** Runs each topic's checks on a {@link Reading}. */
public final class ProgramChecks {
  private ProgramChecks() {}

  public static List<Diagnostic> findings(Reading reading, Cancellation cancellation) {
    Findings findings = new Findings();
    reading.mistakes().forEach(findings::add);
    if (reading.host().isPresent() && findings.all().isEmpty()) {
      Location block =
          Stream.concat(reading.host().members().stream(), reading.host().imports().stream())
              .findFirst()
              .orElseThrow()
              .location();
      for (JavaCompiler.Problem problem :
          HostSource.compiler().check(List.of(HostSource.of(reading)), cancellation)) {
        findings.error(problem.place().orElse(block), Codes.JAVA, problem.message());
      }
    }
    reading
        .host()
        .methods()
        .forEach(
            (indicator, method) -> {
              if (reading.declarations().containsKey(indicator)
                  || Builtin.named(indicator).isPresent()) {
                findings.error(
                    method.location(),
                    Codes.DUPLICATE,
                    indicator + " is a constraint or a built-in already");
              }
            });
    GoalChecks goals = new GoalChecks(reading, findings, cancellation);
    for (Rule rule : reading.rules()) {
      goals.checkRule(rule);
      VariableChecks.check(rule, findings);
    }
    reading.goal().ifPresent(goals::checkQuery);
    new HiddenRules(reading).check(findings, cancellation);
    return findings.all();
  }
}
