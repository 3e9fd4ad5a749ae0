package dev.aion.solver.stream;

import dev.aion.solver.Answer;
import dev.aion.solver.Location;
import dev.aion.solver.report.JsonReport;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Game;
import dev.aion.solver.stream.automaton.Lasso;
import dev.aion.solver.stream.automaton.Letters;
import dev.aion.solver.stream.model.Conflict;
import dev.aion.solver.stream.model.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A stream result in the form that hosts show. */
public final class StreamAnswer {
  private StreamAnswer() {}

  /** The result as JSON fields and as text. */
  public static Answer of(StreamResult result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    result
        .automaton()
        .ifPresent(
            automaton -> {
              fields.put("states", automaton.stateCount());
              fields.put("transitions", automaton.edgeCount());
            });
    fields.put("prefixes", result.prefixes().stream().map(BigInteger::toString).toList());
    result.witness().ifPresent(witness -> fields.put("witness", fields(witness)));
    result.game().ifPresent(verdict -> fields.put("controller", fields(verdict)));
    result.conflict().ifPresent(conflict -> fields.put("conflict", fields(conflict)));
    Map<String, Object> statistics = new LinkedHashMap<>();
    statistics.put("solveSeconds", result.statistics().solveSeconds());
    statistics.put("conflictSeconds", result.statistics().conflictSeconds());
    statistics.put("exploredStates", result.statistics().exploredStates());
    statistics.put("exploredTransitions", result.statistics().exploredEdges());
    List<Location> cited = result.conflict().map(Conflict::statements).orElse(List.of());
    Answer answer = new Answer(result.status(), fields, statistics, StreamText.of(result), cited);
    return result
        .game()
        .map(verdict -> verdict instanceof Game.Controller)
        .map(
            exists ->
                answer.ledBy(exists ? "A controller exists." : "No controller exists.", exists))
        .orElse(answer);
  }

  /** A solution as the JSON's {@code witness} has it. */
  public static Map<String, Object> fields(Lasso witness) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("stem", witness.stem());
    fields.put("loop", witness.loop());
    return fields;
  }

  private static Map<String, Object> fields(Conflict conflict) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("minimal", conflict.minimal());
    fields.put("constraints", conflict.statements().stream().map(JsonReport::fields).toList());
    return fields;
  }

  private static Map<String, Object> fields(Game.Verdict verdict) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("exists", verdict instanceof Game.Controller);
    if (verdict instanceof Game.Controller controller) {
      fields.put("states", controller.machine().stateCount());
      fields.put("moves", moves(controller.machine()));
    } else if (verdict instanceof Game.Refutation refutation) {
      fields.put("opening", refutation.opening());
    }
    return fields;
  }

  private static List<Map<String, Object>> moves(Automaton machine) {
    List<Map<String, Object>> moves = new ArrayList<>();
    Letters letters = machine.letters();
    for (int state = 0; state < machine.stateCount(); state++) {
      for (int edge = machine.firstEdge(state); edge < machine.firstEdge(state + 1); edge++) {
        Map<String, Long> inputs = new LinkedHashMap<>();
        Map<String, Long> outputs = new LinkedHashMap<>();
        for (int at = 0; at < letters.variables().size(); at++) {
          Variable variable = letters.variables().get(at);
          boolean input = variable.role() == Variable.Role.INPUT;
          if (!input || !letters.isFree(at)) {
            (input ? inputs : outputs)
                .put(variable.name(), letters.value(machine.letter(edge), at));
          }
        }
        Map<String, Object> move = new LinkedHashMap<>();
        move.put("state", state);
        move.put("inputs", inputs);
        move.put("outputs", outputs);
        move.put("next", machine.target(edge));
        moves.add(move);
      }
    }
    return moves;
  }
}
