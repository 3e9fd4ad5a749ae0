package dev.aion.dsl.msvl;

import dev.aion.dsl.Option;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** MSVL with linear constraints, as hosts see it. */
public final class MsvlLanguage extends XtextLanguage {
  public MsvlLanguage() {
    super("msvl", "MSVL", List.of("msvl"), List.of("snf", "nf", "smtlib"));
  }

  @Override
  protected ISetup setup() {
    return new MsvlStandaloneSetup();
  }

  @Override
  public List<Option> options() {
    return MsvlOptions.ALL;
  }

  @Override
  public List<String> sharedExtensions() {
    return List.of("m");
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
        EcoreUtil2.getAllContentsOfType(document, Parameter.class).stream()
            .map(each -> new ModelParameter(each.getName(), Nodes.text(each.getValue())))
            .toList();
    Parameters.requireDeclared(parameters.keySet(), declared);
    Optional<Model> model =
        Compilation.attach(document, source.name(), Parameters.integers(parameters), cancellation)
            .model();
    return prepared(
        validate(source, resource, cancellation),
        declared,
        () -> new MsvlProgram(model.orElseThrow()));
  }
}
