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
import dev.aion.solver.Diagnostic;
import dev.aion.solver.msvl.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** MSVL with linear constraints, as hosts see it. */
public final class MsvlLanguage extends XtextLanguage {
  @Override
  protected ISetup setup() {
    return new MsvlStandaloneSetup();
  }

  @Override
  public List<Option> options() {
    return MsvlOptions.ALL;
  }

  @Override
  public String id() {
    return "msvl";
  }

  @Override
  public List<String> forms() {
    return List.of("snf", "nf", "smtlib");
  }

  @Override
  public String title() {
    return "MSVL";
  }

  @Override
  public List<String> extensions() {
    return List.of("msvl");
  }

  @Override
  public List<String> sharedExtensions() {
    return List.of("m");
  }

  @Override
  public Prepared prepare(Source source, Map<String, String> parameters, Cancellation cancellation)
      throws UsageException {
    XtextResource resource = parse(source);
    List<ModelParameter> declared = new ArrayList<>();
    Optional<Model> model = Optional.empty();
    if (!resource.getParseResult().hasSyntaxErrors()) {
      Document document = (Document) resource.getParseResult().getRootASTElement();
      for (Parameter parameter : EcoreUtil2.getAllContentsOfType(document, Parameter.class)) {
        declared.add(new ModelParameter(parameter.getName(), Nodes.text(parameter.getValue())));
      }
      Parameters.requireDeclared(parameters.keySet(), declared);
      model =
          Compilation.attach(document, source.name(), Parameters.integers(parameters), cancellation)
              .model();
    }
    List<Diagnostic> diagnostics = validate(source, resource, cancellation);
    return new Prepared(
        diagnostics,
        declared,
        model.filter(unused -> !Diagnostic.anyError(diagnostics)).map(MsvlProgram::new));
  }
}
