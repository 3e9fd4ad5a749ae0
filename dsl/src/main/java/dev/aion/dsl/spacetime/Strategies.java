package dev.aion.dsl.spacetime;

import dev.aion.dsl.host.CompiledClasses;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.generator.Generator;
import dev.aion.dsl.spacetime.lowering.Context;
import dev.aion.dsl.spacetime.lowering.Lowering;
import dev.aion.dsl.spacetime.scoping.Entries;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Sequence;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.Reporter;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.report.Timetable;
import dev.aion.solver.spacetime.analysis.Plan;
import dev.aion.solver.spacetime.analysis.Planner;
import dev.aion.solver.spacetime.model.Term;
import dev.aion.solver.spacetime.model.TooComplex;
import dev.aion.solver.spacetime.runtime.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Takes the processes of a file to Java's classes. Nothing in it is run. */
final class Strategies {
  final Document document;
  final Entries entries;
  private final Map<Parameter, Integer> parameters;
  private final JavaCompiler compiler = new JavaCompiler(Clock.class.getClassLoader());

  /** What checking has worked out, so that a run need not do it again. */
  private final Map<Process, Plan> plans = new LinkedHashMap<>();

  private final Map<Process, CompiledClasses> compiled = new HashMap<>();

  Strategies(Document document, Map<Parameter, Integer> parameters) {
    this.document = document;
    this.parameters = parameters;
    entries = Entries.of(document);
  }

  /** Checks each process where it is run, and on its own if nothing runs it. */
  void check(boolean draft, Diagnostics diagnostics, Cancellation cancellation) {
    Set<Process> visited = new HashSet<>();
    for (Process process :
        Stream.concat(entries.roots().stream(), entries.all().stream()).toList()) {
      if (!visited.contains(process)) {
        plan(process, visited, diagnostics, cancellation)
            .ifPresent(plan -> plans.put(process, plan));
      }
    }
    if (diagnostics.hasError()) {
      checkMembers(diagnostics, cancellation);
    } else if (plans.size() == 1 && !draft) {
      Process only = plans.keySet().iterator().next();
      compile(only, diagnostics, cancellation).ifPresent(classes -> compiled.put(only, classes));
    } else {
      checkJava(draft, diagnostics, cancellation);
    }
  }

  /**
   * The classes' own Java does not depend on their processes, so errors in those hide none of its.
   */
  private void checkMembers(Diagnostics diagnostics, Cancellation cancellation) {
    ModelFile file = ModelFile.of(document);
    BiPredicate<Location, Class<? extends EObject>> isIn =
        (place, type) ->
            place.file().equals(file.source().name()) && file.elementAt(place, type).isPresent();
    if (document.getClasses().stream()
            .allMatch(each -> Members.of(each, JavaMember.class).isEmpty())
        || !diagnostics.findings().stream()
            .filter(Finding::isError)
            .allMatch(each -> isIn.test(each.location(), Sequence.class))) {
      return;
    }
    int errors = diagnostics.errors();
    JavaSource java = generator(diagnostics, cancellation).sketch(Map.of());
    if (diagnostics.errors() == errors) {
      report(
          compiler.check(List.of(java), cancellation).stream()
              .filter(
                  each -> each.place().filter(at -> isIn.test(at, JavaMember.class)).isPresent())
              .toList(),
          diagnostics);
    }
  }

  /** A draft is kept out of the cache that a run will use. */
  private void checkJava(boolean draft, Diagnostics diagnostics, Cancellation cancellation) {
    Map<Process, Plan> small = new LinkedHashMap<>(plans);
    small.values().removeIf(Generator::isTooLargeToSketch);
    List<JavaSource> sources = new ArrayList<>();
    sources.add(generator(diagnostics, cancellation).sketch(small));
    plans.keySet().stream()
        .filter(each -> !small.containsKey(each))
        .forEach(each -> sources.add(generate(Optional.of(each), diagnostics, cancellation)));
    if (diagnostics.errors() == 0) {
      List<JavaCompiler.Problem> problems = new ArrayList<>();
      for (JavaSource java : sources) {
        problems.addAll(
            draft
                ? compiler.check(List.of(java), cancellation)
                : compiler.compile(List.of(java), cancellation).problems());
      }
      report(problems, diagnostics);
    }
  }

  /** The process's classes; empty if the diagnostics have an error by then. */
  synchronized Optional<CompiledClasses> compile(
      Process process, Diagnostics diagnostics, Cancellation cancellation) {
    // A run loads the classes, with their static fields, so no other run may get the same ones.
    if (compiled.containsKey(process)) {
      return Optional.of(compiled.remove(process));
    }
    JavaSource java = generate(Optional.of(process), diagnostics, cancellation);
    if (diagnostics.errors() > 0) {
      return Optional.empty();
    }
    JavaCompiler.Compilation result = compiler.compile(List.of(java), cancellation);
    report(result.problems(), diagnostics);
    return result.classes();
  }

  /** The Java for one process, or for none; worthless if errors are added. */
  JavaSource generate(
      Optional<Process> process, Diagnostics diagnostics, Cancellation cancellation) {
    Generator generator = generator(diagnostics, cancellation);
    return process
        .map(plans::get)
        .or(() -> process.flatMap(each -> plan(each, new HashSet<>(), diagnostics, cancellation)))
        .map(plan -> generator.write(process.get(), plan))
        .orElseGet(() -> generator.sketch(Map.of()));
  }

  private Generator generator(Diagnostics diagnostics, Cancellation cancellation) {
    return new Generator(document, new Context(parameters, diagnostics, cancellation), diagnostics);
  }

  private Optional<Plan> plan(
      Process process, Set<Process> visited, Diagnostics diagnostics, Cancellation cancellation) {
    int errors = diagnostics.errors();
    try {
      Term term =
          new Lowering(new Context(parameters, diagnostics, cancellation), visited).lower(process);
      return diagnostics.errors() > errors
          ? Optional.empty()
          : Optional.of(new Planner(diagnostics, cancellation).plan(term));
    } catch (TooComplex refusal) {
      String message = "This process is too large to check: " + refusal.getMessage();
      new Reporter(diagnostics, process).error(process, Codes.TOO_COMPLEX, message);
      return Optional.empty();
    }
  }

  /** An error in purely generated lines follows from one in the model's, if there is any. */
  private void report(List<JavaCompiler.Problem> problems, Diagnostics diagnostics) {
    boolean placed = problems.stream().anyMatch(each -> each.place().isPresent());
    for (JavaCompiler.Problem each : problems) {
      if (!placed || each.place().isPresent()) {
        diagnostics.error(
            each.place().orElse(start()), Codes.JAVA, "Java: " + Generator.plain(each.message()));
      }
    }
  }

  /** The orders of the processes that were checked on their own. */
  List<Timetable> timetables() {
    return plans.entrySet().stream()
        .flatMap(each -> each.getValue().timetables(Members.qualifiedName(each.getKey())))
        .toList();
  }

  /** Stands for the file as a whole. */
  Location start() {
    return ModelFile.of(document).location(0, 0);
  }
}
