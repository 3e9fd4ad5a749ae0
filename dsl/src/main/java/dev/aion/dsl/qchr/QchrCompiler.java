package dev.aion.dsl.qchr;

import com.google.inject.Inject;
import com.google.inject.Provider;
import dev.aion.dsl.Language.ModelParameter;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.qchr.reading.Codes;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.dsl.qchr.validation.ProgramChecks;
import dev.aion.dsl.xtext.Compilation;
import dev.aion.dsl.xtext.FrontEnd;
import dev.aion.dsl.xtext.ModelCompiler;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Finding;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Reads and checks the rules of a program. */
final class QchrCompiler implements ModelCompiler {
  @Inject private Provider<FrontEnd> frontEnd;

  @Override
  public List<ModelParameter> parameters(ModelFile entry, Cancellation cancellation) {
    return Reading.of(entry, cancellation).parameters().values().stream()
        .map(each -> new ModelParameter(each.name(), "" + each.standard()))
        .toList();
  }

  @Override
  public Supplier<Program> compile(Compilation compilation) throws UsageException {
    Cancellation cancellation = compilation.cancellation();
    Reading reading =
        compilation.parameters().isEmpty()
            ? Reading.of(compilation.entry(), cancellation)
            : Reading.read(
                compilation.entry(),
                compilation.entry().source().name(),
                Parameters.integers(compilation.parameters()),
                cancellation);
    ProgramChecks.findings(reading, cancellation)
        .forEach(each -> compilation.diagnostics().add(Finding.of(each)));
    return () ->
        new QchrProgram(
            reading,
            new Compilations(reading),
            goal -> frontEnd.get().parse(new Source(QchrProgram.GOAL_FILE, goal)));
  }

  @Override
  public Set<String> localCodes() {
    return Set.of(Codes.UNDECLARED);
  }
}
