package dev.aion.dsl.spacetime;

import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.flat.Term;
import dev.aion.dsl.spacetime.flat.TooComplex;
import dev.aion.dsl.spacetime.generator.Entries;
import dev.aion.dsl.spacetime.generator.Generator;
import dev.aion.dsl.spacetime.lowering.Context;
import dev.aion.dsl.spacetime.lowering.Lowering;
import dev.aion.dsl.spacetime.lowering.Types;
import dev.aion.dsl.spacetime.schedule.Plan;
import dev.aion.dsl.spacetime.schedule.Planner;
import dev.aion.dsl.spacetime.scoping.Classes;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.validation.ClassRules;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.Findings;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.spacetime.runtime.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.TextRegion;

/** Takes one file from its syntax tree to Java, through all the checks. Nothing in it is run. */
public final class Compilation {
  private final Document document;
  private final String file;
  private final Map<String, Integer> parameters;
  private final Classes classes;
  private final Entries entries;

  /** What checking has worked out, so that a run need not do it again. */
  private final Map<Process, Plan> plans = new LinkedHashMap<>();

  private final Map<Process, JavaCompiler.Compilation> compiled = new HashMap<>();

  Compilation(Document document, String file, Map<String, Integer> parameters) {
    this.document = document;
    this.file = file;
    this.parameters = parameters;
    classes = Classes.of(document);
    entries = Entries.of(document);
  }

  private static JavaCompiler compiler() {
    return new JavaCompiler(Clock.class.getClassLoader());
  }

  Entries entries() {
    return entries;
  }

  String file() {
    return file;
  }

  /** Everything that is wrong with the file. */
  public synchronized List<Findings.Finding> check(Cancellation cancellation) {
    plans.clear();
    Findings findings = new Findings();
    ClassRules rules = new ClassRules(classes, findings);
    if (!rules.fit(document)) {
      return findings.all();
    }
    rules.check(document);
    for (Parameter parameter : document.getParameters()) {
      if (Types.number(parameter.getValue()).isEmpty()) {
        findings.add(Codes.VALUE, "The value of this parameter does not fit in 32 bits", parameter);
      }
    }
    entries.roots().stream()
        .filter(each -> !Members.isPublic(each))
        .forEach(
            each ->
                findings.add(
                    Codes.UNUSED,
                    "Nothing runs this private process. Run it, or make it `public`",
                    each));
    Set<Process> visited = new HashSet<>();
    for (Process process :
        Stream.concat(entries.roots().stream(), entries.all().stream()).toList()) {
      if (!visited.contains(process)) {
        plan(process, visited, findings, cancellation).ifPresent(plan -> plans.put(process, plan));
      }
    }
    List<JavaCompiler.Problem> problems = checkJava(findings, cancellation);
    boolean placed = problems.stream().anyMatch(each -> each.place().isPresent());
    problems.stream()
        .filter(each -> !placed || each.place().isPresent())
        .forEach(each -> findings.add(finding(each)));
    return findings.all();
  }

  /** A file's only process is compiled in full, ready for its run. */
  private List<JavaCompiler.Problem> checkJava(Findings findings, Cancellation cancellation) {
    if (plans.size() == 1 && !file.isEmpty()) {
      Process only = plans.keySet().iterator().next();
      Optional<JavaCompiler.Compilation> result = compile(only, findings, cancellation);
      result.ifPresent(each -> compiled.put(only, each));
      return result.map(JavaCompiler.Compilation::problems).orElse(List.of());
    }
    Map<Process, Plan> small = new LinkedHashMap<>(plans);
    small.values().removeIf(Generator::isTooLargeToSketch);
    List<JavaCompiler.Problem> problems =
        new ArrayList<>(
            problems(
                generator(findings, cancellation).sketch(document, small), findings, cancellation));
    for (Process process : plans.keySet()) {
      if (!small.containsKey(process)) {
        problems.addAll(
            problems(
                generate(Optional.of(process), findings, cancellation), findings, cancellation));
      }
    }
    return problems;
  }

  /** An editor's drafts have no file name, and are kept out of the cache that a run will use. */
  private List<JavaCompiler.Problem> problems(
      JavaSource java, Findings findings, Cancellation cancellation) {
    if (findings.errors() > 0) {
      return List.of();
    }
    return file.isEmpty()
        ? compiler().check(List.of(java), cancellation)
        : compiler().compile(List.of(java), cancellation).problems();
  }

  /** The process's classes or Java's errors; empty if the findings have an error. */
  synchronized Optional<JavaCompiler.Compilation> compile(
      Process process, Findings findings, Cancellation cancellation) {
    // A run loads the classes, with their static fields, so no other run may get the same ones.
    JavaCompiler.Compilation ready = compiled.remove(process);
    if (ready != null) {
      return Optional.of(ready);
    }
    JavaSource java = generate(Optional.of(process), findings, cancellation);
    return findings.errors() > 0
        ? Optional.empty()
        : Optional.of(compiler().compile(List.of(java), cancellation));
  }

  /** The Java for one process, or for none; worthless if errors are added to the findings. */
  JavaSource generate(Optional<Process> process, Findings findings, Cancellation cancellation) {
    Generator generator = generator(findings, cancellation);
    return process
        .flatMap(
            each ->
                Optional.ofNullable(plans.get(each))
                    .or(() -> plan(each, new HashSet<>(), findings, cancellation)))
        .map(plan -> generator.write(document, process.get(), plan))
        .orElseGet(() -> generator.sketch(document, Map.of()));
  }

  private Generator generator(Findings findings, Cancellation cancellation) {
    return new Generator(
        new Context(classes, findings, parameters, cancellation), classes, findings, file);
  }

  private Optional<Plan> plan(
      Process process, Set<Process> visited, Findings findings, Cancellation cancellation) {
    int errors = findings.errors();
    try {
      Term term =
          new Lowering(new Context(classes, findings, parameters, cancellation), visited)
              .lower(process);
      return findings.errors() > errors
          ? Optional.empty()
          : Optional.of(new Planner(findings, cancellation).plan(term));
    } catch (TooComplex refusal) {
      findings.add(
          Codes.TOO_COMPLEX,
          "This process is too large to check: " + refusal.getMessage(),
          process);
      return Optional.empty();
    }
  }

  private Findings.Finding finding(JavaCompiler.Problem problem) {
    Location place = problem.place().orElse(Location.startOf(file));
    String message = "Java: " + Generator.plain(problem.message());
    if (!place.file().equals(file)) {
      return new Findings.Finding(
          Codes.JAVA, message + " (in " + place + ")", new TextRegion(0, 0), "", List.of());
    }
    int start = offset(place.line(), place.column());
    return new Findings.Finding(
        Codes.JAVA,
        message,
        new TextRegion(start, Math.max(0, offset(place.endLine(), place.endColumn()) - start)),
        "",
        List.of());
  }

  private int offset(int line, int column) {
    String text = NodeModelUtils.getNode(document).getRootNode().getText();
    int start =
        Pattern.compile("\r\n|\r|\n")
            .matcher(text)
            .results()
            .limit(line - 1)
            .mapToInt(end -> end.end())
            .max()
            .orElse(0);
    return Math.min(text.length(), start + column - 1);
  }
}
