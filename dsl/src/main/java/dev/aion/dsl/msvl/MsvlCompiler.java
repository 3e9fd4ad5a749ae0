package dev.aion.dsl.msvl;

import dev.aion.dsl.Language.ModelParameter;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.msvl.lowering.Findings;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.dsl.xtext.ModelCompiler;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Finding;
import java.util.List;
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
  public Supplier<Program> compile(dev.aion.dsl.xtext.Compilation compilation)
      throws UsageException {
    Compilation lowered =
        new Compilation(
            compilation.entry().root(Document.class),
            compilation.entry().source().name(),
            Parameters.integers(compilation.parameters()),
            compilation.cancellation());
    for (Findings.Finding each : lowered.findings()) {
      Location place = Nodes.location(each.place());
      Finding finding =
          each.isError()
              ? compilation.diagnostics().error(place, each.code(), each.message())
              : compilation.diagnostics().warning(place, each.code(), each.message());
      finding.hint(each.subject());
      each.other()
          .ifPresent(other -> finding.related(Nodes.location(other), "The other one is here"));
    }
    return () -> new MsvlProgram(lowered.model().orElseThrow());
  }

  @Override
  public Set<String> localCodes() {
    return Set.of(Codes.UNKNOWN_FUNCTION);
  }
}
