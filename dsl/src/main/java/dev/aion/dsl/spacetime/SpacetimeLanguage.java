package dev.aion.dsl.spacetime;

import dev.aion.dsl.Option;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** Spacetime, as hosts see it. */
public final class SpacetimeLanguage extends XtextLanguage {
  public SpacetimeLanguage() {
    super("spacetime", "Spacetime", List.of("spacetime"), List.of("java"));
  }

  @Override
  public List<Option> options() {
    return SpacetimeOptions.ALL;
  }

  @Override
  protected ISetup setup() {
    return new SpacetimeStandaloneSetup();
  }

  @Override
  protected Prepared prepare(
      Source source,
      XtextResource resource,
      Map<String, String> parameters,
      Cancellation cancellation)
      throws UsageException {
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
    return prepared(validate(source, resource, cancellation), declared, () -> program);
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
