package dev.aion.dsl.msvl;

import dev.aion.dsl.Language.ModelParameter;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.msvl.generator.JavaRegions;
import dev.aion.dsl.msvl.lowering.Dialect;
import dev.aion.dsl.msvl.lowering.Lowering;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.dsl.xtext.Compilation;
import dev.aion.dsl.xtext.ModelCompiler;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.analysis.ModelChecks;
import dev.aion.solver.msvl.analysis.Warnings;
import dev.aion.solver.msvl.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.xtext.EcoreUtil2;

/** Lowers and analyses an MSVL program. */
final class MsvlCompiler implements ModelCompiler {

  @Override
  public List<ModelParameter> parameters(ModelFile entry, Cancellation cancellation) {
    return EcoreUtil2.getAllContentsOfType(entry.root(Document.class), Parameter.class).stream()
        .map(each -> new ModelParameter(each.getName(), Nodes.text(each.getValue())))
        .toList();
  }

  @Override
  public Supplier<Program> compile(Compilation compilation) throws UsageException {
    Document document = compilation.entry().root(Document.class);
    Map<String, Long> parameters = Parameters.integers(compilation.parameters());
    Optional<Model> model =
        Lowering.of(document, parameters, compilation.diagnostics(), compilation.cancellation());
    if (model.isPresent()) {
      ModelChecks.run(model.get(), compilation.diagnostics(), compilation.cancellation());
    }
    return () ->
        new MsvlProgram(
            model.orElseThrow(),
            (diagnostics, cancellation) ->
                Lowering.of(document, Dialect.COMPILER, parameters, diagnostics, cancellation),
            new JavaRegions());
  }

  @Override
  public Set<String> localCodes() {
    return Set.of(
        Codes.UNKNOWN_FUNCTION,
        Codes.NOT_A_VARIABLE,
        Codes.RANK,
        Codes.MISPLACED_TIME,
        Warnings.CIRCULAR);
  }
}
