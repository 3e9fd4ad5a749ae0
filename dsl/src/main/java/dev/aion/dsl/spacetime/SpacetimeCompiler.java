package dev.aion.dsl.spacetime;

import dev.aion.dsl.Language.ModelParameter;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.Findings;
import dev.aion.dsl.xtext.ModelCompiler;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Finding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Checks and schedules the processes of a file. */
final class SpacetimeCompiler implements ModelCompiler {

  @Override
  public List<ModelParameter> parameters(ModelFile entry, Cancellation cancellation) {
    return entry.root(Document.class).getParameters().stream()
        .map(each -> new ModelParameter(each.getName(), each.getValue()))
        .toList();
  }

  @Override
  public Supplier<Program> compile(dev.aion.dsl.xtext.Compilation compilation)
      throws UsageException {
    ModelFile entry = compilation.entry();
    Map<String, Integer> values = new HashMap<>();
    for (Map.Entry<String, String> given : compilation.parameters().entrySet()) {
      values.put(given.getKey(), value(given.getKey(), given.getValue()));
    }
    Compilation compiled =
        new Compilation(
            entry.root(Document.class), compilation.draft() ? "" : entry.source().name(), values);
    for (Findings.Finding each : compiled.check(compilation.cancellation())) {
      int start = each.region().getOffset();
      Location place = entry.location(start, start + each.region().getLength());
      Finding finding =
          each.isError()
              ? compilation.diagnostics().error(place, each.code(), each.message())
              : compilation.diagnostics().warning(place, each.code(), each.message());
      finding.hint(each.suggestion());
      each.notes().forEach(note -> finding.related(Nodes.location(note.element()), note.message()));
    }
    return () -> new SpacetimeProgram(compiled);
  }

  @Override
  public Set<String> localCodes() {
    return Set.of(Codes.UNKNOWN_NAME);
  }

  private static int value(String name, String text) throws UsageException {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException other) {
      throw new UsageException(
          "The parameter " + name + " needs an integer of 32 bits, not '" + text + "'");
    }
  }
}
