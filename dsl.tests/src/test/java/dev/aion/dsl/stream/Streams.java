package dev.aion.dsl.stream;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.stream.lowering.Lowering;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.xtext.FrontEnd;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.RunListener;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.stream.StreamResult;
import dev.aion.solver.stream.StreamSolver;
import dev.aion.solver.stream.analysis.StepSystem;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Letters;
import dev.aion.solver.stream.automaton.Minimiser;
import dev.aion.solver.stream.automaton.Pruning;
import dev.aion.solver.stream.automaton.Subsets;
import dev.aion.solver.stream.export.Dot;
import dev.aion.solver.stream.model.Model;
import dev.aion.solver.stream.model.Variable;
import dev.aion.solver.stream.runtime.Explorer;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Solves stream models for tests that look at the automaton itself. */
final class Streams {
  private Streams() {}

  static Model model(String text) {
    return Fixture.onDeepStack(
        () -> {
          ModelFile file = Fixture.stream(text).parsed();
          FrontEnd frontEnd = ((XtextLanguage) Fixture.stream(text).language()).frontEnd();
          Diagnostics found = frontEnd.check(file, Cancellation.NEVER).diagnostics();
          Lowering lowering =
              new Lowering(file.root(Document.class), Map.of(), found, Cancellation.NEVER);
          List<Diagnostic> diagnostics = found.all();
          assertFalse(Diagnostic.anyError(diagnostics), () -> diagnostics + "\n" + text);
          return lowering.model();
        });
  }

  static StreamResult solve(String text) {
    return solve(model(text));
  }

  static StreamResult solve(Model model) {
    return Fixture.onDeepStack(
        () ->
            new StreamSolver(model, 4, Duration.ofSeconds(60))
                .solve(new Control(RunListener.SILENT)));
  }

  /** The minimal automaton is canonical, so equal texts mean equal sets of solutions. */
  static String solutions(String text) {
    return dot(solve(text).automaton().orElseThrow());
  }

  /** The same text for a system, whose search may use a diagram after so many edges. */
  static String explored(StepSystem system, long diagramAfter) {
    Cancellation never = Cancellation.NEVER;
    Automaton pruned =
        Pruning.prune(Explorer.explore(system, diagramAfter, never, (states, edges) -> {}), never);
    return dot(
        pruned.stateCount() == 0
            ? pruned
            : Minimiser.minimise(Subsets.determinise(pruned, never), never));
  }

  private static String dot(Automaton automaton) {
    StringWriter out = new StringWriter();
    try {
      Dot.write(automaton, out, Cancellation.NEVER);
    } catch (IOException impossible) {
      throw new AssertionError(impossible);
    }
    return out.toString();
  }

  /** The edges of each state, by their assignments, with free variables written out. */
  static List<Map<Map<String, Long>, Integer>> edges(Automaton automaton) {
    List<Map<Map<String, Long>, Integer>> states = new ArrayList<>();
    for (int state = 0; state < automaton.stateCount(); state++) {
      Map<Map<String, Long>, Integer> edges = new LinkedHashMap<>();
      for (int edge = automaton.firstEdge(state); edge < automaton.firstEdge(state + 1); edge++) {
        Letters letters = automaton.letters();
        List<Map<String, Long>> assignments = List.of(letters.assignment(automaton.letter(edge)));
        for (int at = 0; at < letters.variables().size(); at++) {
          assignments =
              letters.isFree(at) ? varied(assignments, letters.variables().get(at)) : assignments;
        }
        for (Map<String, Long> assignment : assignments) {
          assertNull(edges.put(assignment, automaton.target(edge)), "deterministic");
        }
      }
      states.add(edges);
    }
    return states;
  }

  /** Each assignment with each value of the variable. */
  static List<Map<String, Long>> varied(List<Map<String, Long>> assignments, Variable variable) {
    List<Map<String, Long>> result = new ArrayList<>();
    for (Map<String, Long> assignment : assignments) {
      for (long value = variable.alphabet().low(); value <= variable.alphabet().high(); value++) {
        result.add(new HashMap<>(assignment));
        result.get(result.size() - 1).put(variable.name(), value);
      }
    }
    return result;
  }
}
