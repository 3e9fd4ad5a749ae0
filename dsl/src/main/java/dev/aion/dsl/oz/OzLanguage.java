package dev.aion.dsl.oz;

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
    List<Diagnostic> diagnostics = validate(source, resource, cancellation);
    if (resource.getParseResult().hasSyntaxErrors()) {
      return new Prepared(diagnostics, List.of(), Optional.empty());
    }
    Document document = (Document) resource.getParseResult().getRootASTElement();
    Parameters declared = new Parameters(document);
    Map<Parameter, Object> values = declared.values(parameters);
    Optional<Program> program = Optional.empty();
    if (!Diagnostic.anyError(diagnostics)) {
      Scopes scopes = injector().getInstance(Prelude.class).scopesOf(document);
      program = Optional.of(new OzProgram(Lowering.of(scopes, source.name(), values, cancellation)));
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
