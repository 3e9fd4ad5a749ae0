package dev.aion.dsl.oz;

import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.oz.lowering.Lowering;
import dev.aion.dsl.oz.scoping.Prelude;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.oz.machine.Interpreter;
import dev.aion.solver.oz.machine.Routine;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** Oz with encapsulated search, as hosts see it. */
public final class OzLanguage extends XtextLanguage {
  public OzLanguage() {
    super("oz", "Oz", List.of("oz"), List.of("prelude"));
  }

  @Override
  protected ISetup setup() {
    return new OzStandaloneSetup();
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  protected Prepared prepare(
      Source source,
      XtextResource resource,
      Map<String, String> parameters,
      Cancellation cancellation)
      throws UsageException {
    Document document = (Document) resource.getParseResult().getRootASTElement();
    Prelude prelude = injector().getInstance(Prelude.class);
    prelude.narrowFor(document);
    List<Diagnostic> diagnostics = validate(source, resource, cancellation);
    Parameters declared = new Parameters(document);
    Map<Parameter, Object> values = declared.values(parameters);
    return prepared(
        diagnostics,
        declared.defaults(),
        () ->
            new OzProgram(
                Lowering.of(prelude.scopesOf(document), source.name(), values, cancellation)));
  }

  private record OzProgram(Routine routine) implements Program {
    @Override
    public Answer run(Map<String, String> options, Control control) {
      return Interpreter.run(routine, control);
    }

    @Override
    public String show(String form, Cancellation cancellation) {
      return Prelude.source().text();
    }
  }
}
