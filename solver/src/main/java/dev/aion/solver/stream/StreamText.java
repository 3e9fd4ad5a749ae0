package dev.aion.solver.stream;

import static dev.aion.solver.report.TextReport.count;

import dev.aion.solver.report.TextTable;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Game;
import dev.aion.solver.stream.automaton.Lasso;
import dev.aion.solver.stream.automaton.Letters;
import dev.aion.solver.stream.model.Conflict;
import dev.aion.solver.stream.model.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A stream result for people to read. */
final class StreamText {
  private static final int TRANSITIONS_SHOWN = 60;
  private static final int INSTANTS_SHOWN = 200;

  private final StringBuilder text = new StringBuilder();

  private StreamText() {}

  static String of(StreamResult result) {
    StreamText out = new StreamText();
    boolean complete = result.automaton().isPresent();
    if (complete) {
      out.solutions(result.automaton().get());
    } else {
      out.line(
          "The search is incomplete: it reached %s and %s.",
          count(result.statistics().exploredStates(), "state"),
          count(result.statistics().exploredEdges(), "transition"));
    }
    result.witness().ifPresent(witness -> out.witness(witness, complete));
    result.game().ifPresent(out::game);
    if (!result.prefixes().isEmpty()) {
      out.prefixes(result.prefixes());
    }
    result.conflict().ifPresent(out::conflict);
    return out.text.toString();
  }

  private void solutions(Automaton automaton) {
    if (automaton.stateCount() == 0) {
      line("Unsatisfiable: no streams meet all the constraints.");
      return;
    }
    line(
        "Satisfiable. All solutions form an automaton of %s and %s.",
        count(automaton.stateCount(), "state"), count(automaton.edgeCount(), "transition"));
    line("A solution is an endless path from state 0 that reaches a state marked *.\n");
    transitions(automaton, false, "--dot");
  }

  /** A controller's table has the inputs first, and its states need no marks. */
  private void transitions(Automaton automaton, boolean controller, String option) {
    Letters letters = automaton.letters();
    List<Integer> columns =
        new ArrayList<>(IntStream.range(0, letters.variables().size()).boxed().toList());
    if (controller) {
      columns.sort(Comparator.comparing(at -> !isInput(letters, at)));
    }
    List<String> headings = new ArrayList<>(List.of("state"));
    columns.forEach(at -> headings.add(letters.variables().get(at).name()));
    headings.add("to");
    TextTable table = new TextTable(headings);
    int shown = Math.min(automaton.edgeCount(), TRANSITIONS_SHOWN);
    for (int edge = 0, state = 0; edge < shown; edge++) {
      state += edge == automaton.firstEdge(state + 1) ? 1 : 0;
      List<String> row = new ArrayList<>();
      row.add(edge == automaton.firstEdge(state) ? name(automaton, state, controller) : "");
      for (int at : columns) {
        boolean any = letters.isFree(at) && (!controller || isInput(letters, at));
        row.add(any ? "any" : Long.toString(letters.value(automaton.letter(edge), at)));
      }
      row.add(name(automaton, automaton.target(edge), controller));
      table.add(row);
    }
    text.append(table);
    if (shown < automaton.edgeCount()) {
      line(
          "  ... and %s; %s FILE writes them all.",
          count(automaton.edgeCount() - shown, "more transition"), option);
    }
  }

  private static boolean isInput(Letters letters, int variable) {
    return letters.variables().get(variable).role() == Variable.Role.INPUT;
  }

  private static String name(Automaton automaton, int state, boolean plain) {
    return (!plain && automaton.isAccepting(state) ? "*" : "") + state;
  }

  private void witness(Lasso witness, boolean shortest) {
    int last = witness.length() - 1;
    line(
        "\n%s, in which %s for ever:\n",
        shortest ? "A shortest solution" : "One solution",
        witness.stemLength() == last
            ? "time " + last + " repeats"
            : "times " + witness.stemLength() + " to " + last + " repeat");
    List<String> headings = new ArrayList<>(List.of("time"));
    witness.letters().variables().forEach(variable -> headings.add(variable.name()));
    headings.add("");
    TextTable table = new TextTable(headings);
    for (int time = 0; time <= last && time < INSTANTS_SHOWN; time++) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(time)));
      witness
          .letters()
          .assignment(witness.letter(time))
          .values()
          .forEach(v -> row.add(v.toString()));
      row.add(time >= witness.stemLength() ? "loop" : "");
      table.add(row);
    }
    text.append(table);
    if (witness.length() > INSTANTS_SHOWN) {
      line(
          "  ... and %s; --format json has them all.",
          count(witness.length() - INSTANTS_SHOWN, "more instant"));
    }
  }

  private void game(Game.Verdict verdict) {
    if (verdict instanceof Game.Controller controller) {
      line(
          "\nA controller exists, with %s. From state 0, it answers each input so:\n",
          count(controller.machine().stateCount(), "state"));
      transitions(controller.machine(), true, "--controller");
    } else if (verdict instanceof Game.Refutation refutation) {
      StringJoiner opening = new StringJoiner(", ");
      refutation.opening().forEach((name, value) -> opening.add(name + " = " + value));
      line("\nNo controller exists: the opponent can break the model, starting with %s.", opening);
    }
  }

  private void conflict(Conflict conflict) {
    if (conflict.statements().size() == 1) {
      line("\nThis constraint cannot be met:");
    } else if (conflict.minimal()) {
      line("\nThese constraints conflict; without any one of them, the others can be met:");
    } else {
      line("\nThese constraints conflict, and perhaps fewer do (--explain gives more time):");
    }
  }

  private void prefixes(List<BigInteger> counts) {
    line("\nPrefixes that extend to a solution:\n");
    TextTable table = new TextTable(List.of("length", "prefixes"));
    for (int length = 1; length <= counts.size(); length++) {
      table.add(List.of(Integer.toString(length), counts.get(length - 1).toString()));
    }
    text.append(table);
  }

  private void line(String format, Object... arguments) {
    text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
