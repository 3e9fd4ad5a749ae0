package dev.aion.solver.stream.export;

import dev.aion.solver.Cancellation;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Letters;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Variable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes an automaton in the Hanoi Omega-Automata format. A variable over 0..1 is the proposition
 * of its name. For any other, {@code x.k} is bit k of x less the low end of its alphabet.
 */
public final class Hoa {
  private final Letters letters;
  private final List<String> propositions = new ArrayList<>();
  private final StringBuilder controllable = new StringBuilder();

  /** For each variable, its first proposition; one more entry ends the last. */
  private final int[] firstBit;

  private Hoa(Letters letters) {
    this.letters = letters;
    firstBit = new int[letters.variables().size() + 1];
    for (int at = 0; at < letters.variables().size(); at++) {
      Variable variable = letters.variables().get(at);
      for (int bit = 0; variable.alphabet().size() - 1 >> bit != 0; bit++) {
        if (variable.role() != Variable.Role.INPUT) {
          controllable.append(' ').append(propositions.size());
        }
        boolean flag = variable.alphabet().equals(Interval.BOOLEAN);
        propositions.add(" \"" + Dot.escape(variable.name()) + (flag ? "" : "." + bit) + "\"");
      }
      firstBit[at + 1] = propositions.size();
    }
  }

  /** Writes the header and every edge. */
  public static void write(Automaton automaton, Writer out, Cancellation cancellation)
      throws IOException {
    Hoa hoa = new Hoa(automaton.letters());
    out.write("HOA: v1\ntool: \"Aion\"\nStates: " + automaton.stateCount() + "\n");
    out.write(automaton.stateCount() > 0 ? "Start: 0\n" : "");
    out.write("AP: " + hoa.propositions.size() + String.join("", hoa.propositions) + "\n");
    if (hoa.letters.variables().stream().anyMatch(each -> each.role() == Variable.Role.INPUT)) {
      out.write("controllable-AP:" + hoa.controllable + "\n");
    }
    out.write("acc-name: Buchi\nAcceptance: 1 Inf(0)\n");
    out.write("properties: trans-labels explicit-labels state-acc deterministic weak\n--BODY--\n");
    for (int state = 0; state < automaton.stateCount(); state++) {
      out.write("State: " + state + (automaton.isAccepting(state) ? " {0}\n" : "\n"));
      for (int edge = automaton.firstEdge(state); edge < automaton.firstEdge(state + 1); edge++) {
        cancellation.poll();
        out.write("[" + hoa.label(automaton.letter(edge)) + "] " + automaton.target(edge) + "\n");
      }
    }
    out.write("--END--\n");
  }

  private String label(int letter) {
    StringJoiner label = new StringJoiner("&").setEmptyValue("t");
    for (int at = 0; at < letters.variables().size(); at++) {
      Interval alphabet = letters.variables().get(at).alphabet();
      if (letters.isFree(at)) {
        if (Long.bitCount(alphabet.size()) > 1) {
          label.add(atMost(at, alphabet.size() - 1));
        }
        continue;
      }
      long offset = letters.value(letter, at) - alphabet.low();
      for (int bit = firstBit[at]; bit < firstBit[at + 1]; bit++, offset >>= 1) {
        label.add(((offset & 1) == 0 ? "!" : "") + bit);
      }
    }
    return label.toString();
  }

  /** Says that the variable's bits, read as a number, do not exceed the bound. */
  private String atMost(int variable, long bound) {
    String formula = "t";
    for (int bit = firstBit[variable]; bit < firstBit[variable + 1]; bit++) {
      boolean set = (bound >> (bit - firstBit[variable]) & 1) == 1;
      formula = "(!" + bit + (set ? "|" : "&") + formula + ")";
    }
    return formula;
  }
}
