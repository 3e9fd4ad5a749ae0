package dev.aion.solver.msvl.smt;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Writes a formula in SMT-LIB 2. A part that occurs several times is written once, in a let. */
final class FormulaText {
  private final Map<Formula, Part> parts = new IdentityHashMap<>();

  /** The parts of each let, outermost first. A part uses only the names of the lets before. */
  private final List<List<Formula>> lets = new ArrayList<>();

  private final StringBuilder text = new StringBuilder();

  private static final class Part {
    int uses;

    /** How many lets must be open where it is used; negative until that is known. */
    int depth = -1;

    String name;
  }

  private FormulaText() {}

  static String of(Formula formula) {
    FormulaText writer = new FormulaText();
    writer.count(formula);
    writer.place(formula);
    return writer.whole(formula);
  }

  private void count(Formula formula) {
    if (!formula.operands().isEmpty()
        && parts.computeIfAbsent(formula, key -> new Part()).uses++ == 0) {
      formula.operands().forEach(this::count);
    }
  }

  /** Puts each shared part into the first let that can hold it, and returns the formula's depth. */
  private int place(Formula formula) {
    Part part = parts.get(formula);
    if (part == null) {
      return 0;
    }
    if (part.depth < 0) {
      for (Formula operand : formula.operands()) {
        part.depth = Math.max(part.depth, place(operand));
      }
      if (part.uses > 1) {
        if (part.depth == lets.size()) {
          lets.add(new ArrayList<>());
        }
        lets.get(part.depth++).add(formula);
      }
    }
    return part.depth;
  }

  private String whole(Formula formula) {
    int names = 0;
    for (List<Formula> let : lets) {
      text.append("(let (");
      for (Formula shared : let) {
        String name = "s" + names++;
        text.append('(').append(name).append(' ');
        write(shared);
        text.append(')');
        parts.get(shared).name = name;
      }
      text.append(") ");
    }
    write(formula);
    return text.append(")".repeat(lets.size())).toString();
  }

  private void write(Formula formula) {
    Part part = parts.get(formula);
    if (part == null || part.name != null) {
      text.append(part == null ? formula.symbol() : part.name);
      return;
    }
    text.append('(').append(formula.symbol());
    for (Formula operand : formula.operands()) {
      text.append(' ');
      write(operand);
    }
    text.append(')');
  }
}
