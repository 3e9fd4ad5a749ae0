package dev.aion.dsl.stream;

import dev.aion.dsl.Language.ModelParameter;
import dev.aion.dsl.Parameters;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.stream.lowering.Lowering;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Parameter;
import dev.aion.dsl.stream.validation.Codes;
import dev.aion.dsl.xtext.Compilation;
import dev.aion.dsl.xtext.ModelCompiler;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.xtext.EcoreUtil2;

/** Writes a stream model out as the solver's constraints. */
final class StreamCompiler implements ModelCompiler {

  @Override
  public List<ModelParameter> parameters(ModelFile entry, Cancellation cancellation) {
    return EcoreUtil2.typeSelect(entry.root(Document.class).getStatements(), Parameter.class)
        .stream()
        .map(each -> new ModelParameter(each.getName(), Nodes.text(each.getValue())))
        .toList();
  }

  @Override
  public Supplier<Program> compile(Compilation compilation) throws UsageException {
    Lowering lowering =
        new Lowering(
            compilation.entry().root(Document.class),
            Parameters.integers(compilation.parameters()),
            compilation.diagnostics(),
            compilation.cancellation());
    return () -> new StreamProgram(lowering.model());
  }

  @Override
  public Set<String> localCodes() {
    return Set.of(
        Codes.UNDECLARED_NAME,
        Codes.DUPLICATE_NAME,
        Codes.NESTED_CONSTRAINT,
        Codes.REVERSED_RANGE,
        Codes.OBJECTIVE,
        Codes.NOT_CONSTANT,
        Codes.TIME_NOT_CONSTANT,
        Codes.INDEX_COUNT,
        Codes.ELSE_PRECEDENCE,
        Codes.FBY_PRECEDENCE);
  }

  @Override
  public Set<String> phraseCodes() {
    return Set.of(
        Codes.INDEX_OUT_OF_RANGE,
        Codes.NEGATIVE_TIME,
        Codes.DIVISION_BY_ZERO,
        Codes.TABLE_SHAPE,
        Codes.MISSING_RANGE,
        Codes.MISSING_RELATION,
        Codes.OVERFLOW,
        Codes.CIRCULAR_DEFINITION,
        Codes.NOT_PRECEDENCE);
  }
}
