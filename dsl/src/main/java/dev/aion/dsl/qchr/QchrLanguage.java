package dev.aion.dsl.qchr;

import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** Quantified CHR, as hosts see it. */
public final class QchrLanguage extends XtextLanguage {
  @Override
  public String id() {
    return "qchr";
  }

  @Override
  public String title() {
    return "Quantified CHR";
  }

  @Override
  public List<String> extensions() {
    return List.of("qchr", "chr");
  }

  @Override
  public List<Option> options() {
    return QchrProgram.OPTIONS;
  }

  @Override
  public List<String> forms() {
    return List.of("java");
  }

  @Override
  protected ISetup setup() {
    return new QchrStandaloneSetup();
  }

  @Override
  public Prepared prepare(Source source, Map<String, String> parameters, Cancellation cancellation)
      throws UsageException {
    XtextResource resource = parse(source);
    List<Diagnostic> diagnostics = validate(source, resource, cancellation);
    if (diagnostics.stream().anyMatch(each -> each.code().equals(PlainSyntaxErrors.CODE))) {
      return new Prepared(diagnostics, List.of(), Optional.empty());
    }
    Map<String, Long> values = new HashMap<>();
    for (Map.Entry<String, String> given : parameters.entrySet()) {
      try {
        values.put(given.getKey(), Long.valueOf(given.getValue().strip()));
      } catch (NumberFormatException notInteger) {
        throw new UsageException(
            "The parameter "
                + given.getKey()
                + " needs an integer of 64 bits, not '"
                + given.getValue()
                + "'");
      }
    }
    Reading reading = Reading.of(resource, source.name(), values, cancellation);
    Set<String> names = reading.parameters().keySet();
    for (String name : values.keySet()) {
      if (!names.contains(name)) {
        String others =
            names.isEmpty() ? ", nor any other" : "; it has " + String.join(", ", names);
        throw new UsageException("The model has no parameter '" + name + "'" + others);
      }
    }
    List<ModelParameter> declared =
        reading.parameters().values().stream()
            .map(each -> new ModelParameter(each.name(), "" + each.standard()))
            .toList();
    Program program =
        new QchrProgram(reading, goal -> parse(new Source(QchrProgram.GOAL_FILE, goal)));
    return new Prepared(
        diagnostics,
        declared,
        Optional.of(program).filter(any -> !Diagnostic.anyError(diagnostics)));
  }
}
