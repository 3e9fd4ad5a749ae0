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
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** Stream constraints, as hosts see them. */
public final class StreamLanguage extends XtextLanguage {
  public StreamLanguage() {
    super("stream", "Stream constraints", List.of("stcsp", "csp"), List.of("normal"));
  }

  @Override
  public List<Option> options() {
    return StreamProgram.OPTIONS;
  }

  @Override
  protected ISetup setup() {
    return new StreamStandaloneSetup();
  }

  @Override
  protected Prepared prepare(
      Source source,
      XtextResource resource,
      Map<String, String> parameters,
      Cancellation cancellation)
      throws UsageException {
    Document document = (Document) resource.getContents().get(0);
    List<ModelParameter> declared =
        EcoreUtil2.typeSelect(document.getStatements(), Parameter.class).stream()
            .map(each -> new ModelParameter(each.getName(), Nodes.text(each.getValue())))
            .toList();
    Parameters.requireDeclared(parameters.keySet(), declared);
    Map<String, Long> values = Parameters.integers(parameters);
    Expansion expansion = Expansion.of(document, source.name(), values, cancellation);
    return prepared(
        validate(source, resource, cancellation),
        declared,
        () -> new StreamProgram(expansion.model()));
  }
}
