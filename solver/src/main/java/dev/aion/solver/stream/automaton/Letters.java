package dev.aion.solver.stream.automaton;

import dev.aion.solver.collect.TupleTable;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Variable;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the instantaneous assignments that label an automaton's edges. A free variable, which no
 * constraint reads, is not enumerated: each letter stands for all its values and shows the least.
 */
public final class Letters {
  private final List<Variable> variables;
  private final BitSet free;
  private final TupleTable table;
  private final long[] draft;

  /** An empty table; {@code free} holds positions among the variables. */
  public Letters(List<Variable> variables, BitSet free) {
    this.variables = List.copyOf(variables);
    this.free = (BitSet) free.clone();
    draft = new long[variables.size()];
    long[] high = new long[draft.length];
    for (int at = 0; at < draft.length; at++) {
      Interval alphabet = variables.get(at).alphabet();
      draft[at] = alphabet.low();
      high[at] = free.get(at) ? alphabet.low() : alphabet.high();
    }
    table = new TupleTable(draft, high);
  }

  /** The array whose constrained positions are filled before {@link #intern}. */
  public long[] draft() {
    return draft;
  }

  /** The number of the letter in the draft. */
  public int intern() {
    return table.intern(draft);
  }

  /** The variables that a letter gives values to. */
  public List<Variable> variables() {
    return variables;
  }

  /** Whether no constraint reads the variable at this position. */
  public boolean isFree(int variable) {
    return free.get(variable);
  }

  /** The letter's value for the variable at this position. */
  public long value(int letter, int variable) {
    return table.get(letter, variable);
  }

  /** The letter's values by the variables' names, in order. */
  public Map<String, Long> assignment(int letter) {
    Map<String, Long> assignment = new LinkedHashMap<>();
    for (int at = 0; at < variables.size(); at++) {
      assignment.put(variables.get(at).name(), value(letter, at));
    }
    return assignment;
  }

  /** How many assignments one letter stands for. */
  BigInteger multiplicity() {
    BigInteger product = BigInteger.ONE;
    for (int at = free.nextSetBit(0); at >= 0; at = free.nextSetBit(at + 1)) {
      product = product.multiply(BigInteger.valueOf(variables.get(at).alphabet().size()));
    }
    return product;
  }

  int compare(int one, int other) {
    return table.compare(one, other);
  }

  int size() {
    return table.size();
  }
}
