package dev.aion.dsl.spacetime;

import dev.aion.dsl.Option;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** Spacetime, as hosts see it. */
public final class SpacetimeLanguage extends XtextLanguage {
  @Override
  public String id() {
    return "spacetime";
  }

  @Override
  public String title() {
    return "Spacetime";
  }

  @Override
  public List<String> extensions() {
    return List.of(id());
  }

  @Override
  public List<Option> options() {
    return SpacetimeOptions.ALL;
  }

  @Override
  public List<String> forms() {
    return List.of("java");
  }

  @Override
  protected ISetup setup() {
    return new SpacetimeStandaloneSetup();
  }

  @Override
  public Prepared prepare(Source source, Map<String, String> parameters, Cancellation cancellation)
      throws UsageException {
    XtextResource resource = parse(source);
    if (resource.getParseResult().hasSyntaxErrors()) {
      return new Prepared(validate(source, resource, cancellation), List.of(), Optional.empty());
    }
    Document document = (Document) resource.getParseResult().getRootASTElement();
    List<ModelParameter> declared =
        document.getParameters().stream()
            .map(each -> new ModelParameter(each.getName(), each.getValue()))
            .toList();
    Parameters.requireDeclared(parameters.keySet(), declared);
    Map<String, Integer> values = new HashMap<>();
    for (Map.Entry<String, String> given : parameters.entrySet()) {
      values.put(given.getKey(), value(given.getKey(), given.getValue()));
    }
    Program program = new SpacetimeProgram(new Compilation(document, source.name(), values));
    List<Diagnostic> diagnostics = validate(source, resource, cancellation);
    return new Prepared(
        diagnostics,
        declared,
        Diagnostic.anyError(diagnostics) ? Optional.empty() : Optional.of(program));
  }

  private static int value(String name, String text) throws UsageException {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException other) {
      throw new UsageException(
          "The parameter " + name + " needs an integer of 32 bits, not '" + text + "'");
    }
  }
}
