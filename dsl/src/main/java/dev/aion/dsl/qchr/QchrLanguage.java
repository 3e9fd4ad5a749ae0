package dev.aion.dsl.qchr;

import dev.aion.dsl.Option;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** Quantified CHR, as hosts see it. */
public final class QchrLanguage extends XtextLanguage {
  public QchrLanguage() {
    super("qchr", "Quantified CHR", List.of("qchr", "chr"), List.of("java"));
  }

  @Override
  public List<Option> options() {
    return QchrProgram.OPTIONS;
  }

  @Override
  protected ISetup setup() {
    return new QchrStandaloneSetup();
  }

  @Override
  protected Prepared prepare(
      Source source,
      XtextResource resource,
      Map<String, String> parameters,
      Cancellation cancellation)
      throws UsageException {
    Reading reading =
        Reading.of(resource, source.name(), Parameters.integers(parameters), cancellation);
    List<Diagnostic> diagnostics = validate(source, resource, cancellation);
    if (diagnostics.stream().anyMatch(each -> each.code().equals(PlainSyntaxErrors.CODE))) {
      return new Prepared(diagnostics, List.of(), Optional.empty());
    }
    List<ModelParameter> declared =
        reading.parameters().values().stream()
            .map(each -> new ModelParameter(each.name(), "" + each.standard()))
            .toList();
    Parameters.requireDeclared(parameters.keySet(), declared);
    return prepared(
        diagnostics,
        declared,
        () ->
            new QchrProgram(
                reading,
                new Compilations(reading),
                goal -> parse(new Source(QchrProgram.GOAL_FILE, goal))));
  }
}
