package dev.aion.dsl.oz;

import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.oz.lowering.Lowering;
import dev.aion.dsl.oz.scoping.Prelude;
import dev.aion.dsl.oz.scoping.Scopes;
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
import java.util.Optional;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** Oz with encapsulated search, as hosts see it. */
public final class OzLanguage extends XtextLanguage {
  @Override
  public String id() {
    return "oz";
  }

  @Override
  public String title() {
    return "Oz";
  }

  @Override
  public List<String> extensions() {
    return List.of("oz");
  }

  @Override
  protected ISetup setup() {
    return new OzStandaloneSetup();
  }

  @Override
  public List<String> forms() {
    return List.of("prelude");
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Prepared prepare(Source source, Map<String, String> parameters, Cancellation cancellation)
      throws UsageException {
    XtextResource resource = parse(source);
    if (resource.getParseResult().hasSyntaxErrors()) {
      return new Prepared(validate(source, resource, cancellation), List.of(), Optional.empty());
    }
    Document document = (Document) resource.getParseResult().getRootASTElement();
    Prelude prelude = injector().getInstance(Prelude.class);
    prelude.narrowFor(document);
    List<Diagnostic> diagnostics = validate(source, resource, cancellation);
    Parameters declared = new Parameters(document);
    Map<Parameter, Object> values = declared.values(parameters);
    Optional<Program> program = Optional.empty();
    if (!Diagnostic.anyError(diagnostics)) {
      Scopes scopes = prelude.scopesOf(document);
      program =
          Optional.of(new OzProgram(Lowering.of(scopes, source.name(), values, cancellation)));
    }
    return new Prepared(diagnostics, declared.defaults(), program);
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
