package dev.aion.dsl.qchr;

import com.google.inject.Inject;
import com.google.inject.Provider;
import dev.aion.dsl.Language.ModelParameter;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.qchr.generator.HostSource;
import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.qchr.validation.GoalChecks;
import dev.aion.dsl.xtext.Compilation;
import dev.aion.dsl.xtext.FrontEnd;
import dev.aion.dsl.xtext.ModelCompiler;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.qchr.analysis.HiddenRules;
import dev.aion.solver.qchr.model.Term;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The second pass: puts the parameters in, looks for hidden rules, and checks the Java. */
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
    Diagnostics diagnostics = compilation.diagnostics();
    Reading reading = Reading.of(compilation.entry(), cancellation);
    Instance program = new Instance(reading, Parameters.integers(compilation.parameters()));
    if (!compilation.parameters().isEmpty()) {
      // The first pass has tried the defaults, and whether a value has a type depends on the value.
      diagnostics.withdraw(finding -> finding.code().equals(Codes.TYPE_CLASH));
      new GoalChecks(reading, diagnostics, cancellation).check(program);
    }
    HostCode host = reading.host();
    new HiddenRules(
            program.handler(),
            part ->
                host.method(part).isPresent()
                    || part instanceof Term.Compound call
                        && (call.name().matches("(library:|random|cputime).*")
                            || reading.definitions().containsKey(call.indicator())
                            || reading.asserted().contains(call.indicator())))
        .check(diagnostics, cancellation);
    if (host.isPresent() && reading.mistakes().stream().noneMatch(Finding::isError)) {
      Location block =
          (host.members().isEmpty() ? host.imports() : host.members()).get(0).location();
      for (JavaCompiler.Problem problem :
          HostSource.compiler().check(List.of(HostSource.of(program)), cancellation)) {
        diagnostics.error(problem.place().orElse(block), Codes.JAVA, problem.message());
      }
    }
    return () -> new QchrProgram(program, frontEnd.get());
  }

  /** The reader skips damage itself, so no mended text is ever checked. */
  @Override
  public Set<String> localCodes() {
    return Set.of();
  }
}
