package dev.aion.dsl.stream;

import dev.aion.dsl.Option;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.stream.expansion.Expansion;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Parameter;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** Stream constraints, as hosts see them. */
public final class StreamLanguage extends XtextLanguage {
  @Override
  public String id() {
    return "stream";
  }

  @Override
  public String title() {
    return "Stream constraints";
  }

  @Override
  public List<String> extensions() {
    return List.of("stcsp", "csp");
  }

  @Override
  public List<Option> options() {
    return StreamProgram.OPTIONS;
  }

  @Override
  public List<String> forms() {
    return List.of("normal");
  }

  @Override
  protected ISetup setup() {
    return new StreamStandaloneSetup();
  }

  @Override
  public Prepared prepare(Source source, Map<String, String> parameters, Cancellation cancellation)
      throws UsageException {
    XtextResource resource = parse(source);
    if (resource.getParseResult().hasSyntaxErrors()) {
      return new Prepared(validate(source, resource, cancellation), List.of(), Optional.empty());
    }
    Document document = (Document) resource.getContents().get(0);
    List<ModelParameter> declared =
        EcoreUtil2.typeSelect(document.getStatements(), Parameter.class).stream()
            .map(each -> new ModelParameter(each.getName(), Nodes.text(each.getValue())))
            .toList();
    Parameters.requireDeclared(parameters.keySet(), declared);
    Map<String, Long> values = Parameters.integers(parameters);
    Expansion expansion = Expansion.of(document, source.name(), values, cancellation);
    List<Diagnostic> diagnostics = validate(source, resource, cancellation);
    return new Prepared(
        diagnostics,
        declared,
        Diagnostic.anyError(diagnostics)
            ? Optional.empty()
            : Optional.of(new StreamProgram(expansion.model())));
  }
}
