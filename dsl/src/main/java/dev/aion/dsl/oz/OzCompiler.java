package dev.aion.dsl.oz;

import com.google.inject.Inject;
import dev.aion.dsl.Language.ModelParameter;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.oz.lowering.Lowering;
import dev.aion.dsl.oz.scoping.Prelude;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.validation.Codes;
import dev.aion.dsl.xtext.Compilation;
import dev.aion.dsl.xtext.ModelCompiler;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.oz.machine.Interpreter;
import dev.aion.solver.oz.machine.Routine;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Lowers an Oz program to the machine's code. */
final class OzCompiler implements ModelCompiler {
  @Inject private Prelude prelude;

  @Override
  public List<ModelParameter> parameters(ModelFile entry, Cancellation cancellation) {
    return new Parameters(entry.root(Document.class)).defaults();
  }

  @Override
  public Supplier<Program> compile(Compilation compilation) throws UsageException {
    Document document = compilation.entry().root(Document.class);
    Map<Parameter, Object> values = new Parameters(document).values(compilation.parameters());
    return () ->
        new OzProgram(
            Lowering.of(
                prelude.scopesOf(document),
                compilation.entry().source().name(),
                values,
                compilation.cancellation()));
  }

  @Override
  public String parameterName(String spelling) {
    return Parameters.outerName(spelling);
  }

  @Override
  public Set<String> localCodes() {
    return Set.of(Codes.UNDECLARED);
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
