package dev.aion.dsl.spacetime;

import dev.aion.dsl.Language.ModelParameter;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.spacetime.lowering.Types;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.SyntaxPackage;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.Reporter;
import dev.aion.dsl.xtext.Compilation;
import dev.aion.dsl.xtext.ModelCompiler;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Finding;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Checks and schedules the processes of a file. */
final class SpacetimeCompiler implements ModelCompiler {
  private static final int MOST_CLASSES = 5_000;
  private static final int MOST_PROCESSES = 20_000;
  private static final int MOST_MEMBERS = 4_000;

  @Override
  public List<ModelParameter> parameters(ModelFile entry, Cancellation cancellation) {
    return entry.root(Document.class).getParameters().stream()
        .map(each -> new ModelParameter(each.getName(), each.getValue()))
        .toList();
  }

  @Override
  public Supplier<Program> compile(Compilation compilation) throws UsageException {
    Document document = compilation.entry().root(Document.class);
    Reporter reporter = new Reporter(compilation.diagnostics(), document);
    Map<Parameter, Integer> values = new HashMap<>();
    for (Parameter each : document.getParameters()) {
      if (compilation.parameters().containsKey(each.getName())) {
        values.put(each, value(each.getName(), compilation.parameters().get(each.getName())));
      }
      if (Types.number(each.getValue()).isEmpty()) {
        reporter.error(each, Codes.VALUE, "The value of this parameter does not fit in 32 bits");
      }
    }
    Strategies strategies = new Strategies(document, values);
    if (fits(document, strategies.entries.all(), reporter)) {
      strategies.check(compilation.draft(), compilation.diagnostics(), compilation.cancellation());
    }
    document.getParameters().stream()
        .filter(values::containsKey)
        .forEach(given -> warnOfNamesakes(given, compilation));
    return () -> new SpacetimeProgram(strategies);
  }

  /** The files that the model uses are known only once it has been checked. */
  private static void warnOfNamesakes(Parameter given, Compilation compilation) {
    List<Parameter> namesakes =
        compilation.entry().model().files().stream()
            .filter(file -> file != compilation.entry() && file.root(Document.class) != null)
            .flatMap(file -> file.root(Document.class).getParameters().stream())
            .filter(each -> given.getName().equals(each.getName()))
            .toList();
    if (!namesakes.isEmpty()) {
      Finding warning =
          compilation
              .diagnostics()
              .warning(
                  name(given),
                  Codes.NAMESAKE,
                  "The value given for `"
                      + given.getName()
                      + "` sets only this parameter, not the one of that name in another file."
                      + " Pass it on to a constructor or as an argument");
      namesakes.forEach(each -> warning.related(name(each), "This one keeps its default"));
    }
  }

  private static Location name(Parameter parameter) {
    return Nodes.location(parameter, SyntaxPackage.Literals.SYMBOL__NAME, 0);
  }

  /** Whether Java has room for the file's classes and their members; if not, that is reported. */
  private static boolean fits(Document document, List<Process> processes, Reporter reporter) {
    Map<Symbol, String> excess = new LinkedHashMap<>();
    if (document.getClasses().size() > MOST_CLASSES) {
      excess.put(document.getClasses().get(MOST_CLASSES), "A file has room for only 5,000 classes");
    }
    if (processes.size() > MOST_PROCESSES) {
      excess.put(processes.get(MOST_PROCESSES), "A file has room for only 20,000 processes");
    }
    for (ClassDeclaration owner : document.getClasses()) {
      if (owner.getMembers().size() - Members.of(owner, Process.class).size() > MOST_MEMBERS) {
        excess.put(owner, "A class has room for only 4,000 fields and methods");
      }
    }
    excess.forEach((symbol, message) -> reporter.error(symbol, Codes.TOO_COMPLEX, message));
    return excess.isEmpty();
  }

  @Override
  public Set<String> localCodes() {
    return Set.of(
        Codes.UNKNOWN_NAME,
        Codes.UNKNOWN_PROCESS,
        Codes.UNKNOWN_CLASS,
        Codes.AMBIGUOUS_CLASS,
        Codes.NOT_MODULE,
        Codes.REF_FIELD,
        Codes.PRE,
        Codes.CALL_IN_CONDITION);
  }

  @Override
  public boolean isWildcard(String line) {
    return line.contains("import") && line.contains("*");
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
