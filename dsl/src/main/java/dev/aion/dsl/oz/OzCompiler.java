package dev.aion.dsl.oz;

import com.google.inject.Inject;
import dev.aion.dsl.Language;
import dev.aion.dsl.Language.ModelParameter;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.oz.lowering.Lowering;
import dev.aion.dsl.oz.parser.LaterOz;
import dev.aion.dsl.oz.scoping.OzScopeProvider;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.validation.Codes;
import dev.aion.dsl.xtext.Compilation;
import dev.aion.dsl.xtext.ModelCompiler;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.oz.model.Routine;
import dev.aion.solver.oz.runtime.Interpreter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Lowers an Oz program to the machine's code. */
final class OzCompiler implements ModelCompiler {
  private static final String PRELUDE_TITLE =
      "% The prelude. Every file sees these definitions, unless it has its own of the same name.\n";

  @Inject private Language language;
  @Inject private OzScopeProvider scopes;

  @Override
  public List<ModelParameter> parameters(ModelFile entry, Cancellation cancellation) {
    return new OzParameters(entry.root(Document.class)).defaults();
  }

  @Override
  public Supplier<Program> compile(Compilation compilation) throws UsageException {
    Document document = compilation.entry().root(Document.class);
    Map<Parameter, Object> values = new OzParameters(document).values(compilation.parameters());
    return () ->
        new OzProgram(Lowering.of(document, scopes, values, compilation.cancellation()), language);
  }

  @Override
  public Set<String> localCodes() {
    return Set.of(Codes.UNDECLARED, Codes.DUPLICATE, Codes.MALFORMED, LaterOz.CODE);
  }

  @Override
  public Set<String> phraseCodes() {
    return Set.of(
        Codes.ARITY,
        Codes.NEEDS_VALUE,
        Codes.NEEDS_STATEMENT,
        Codes.MISPLACED_STATE,
        Codes.UNREACHABLE,
        Codes.GUARD_RECURSION,
        Codes.SHADOWING);
  }

  private record OzProgram(Routine routine, Language language) implements Program {
    @Override
    public Answer run(Map<String, String> options, Control control) {
      return Interpreter.run(routine.body(), routine.frameSize(), control);
    }

    @Override
    public String show(String form, Cancellation cancellation) {
      // The first file only declares what is written in Java.
      return PRELUDE_TITLE
          + language.library().stream()
              .skip(1)
              .map(file -> "\n" + file.text())
              .collect(Collectors.joining());
    }
  }
}
