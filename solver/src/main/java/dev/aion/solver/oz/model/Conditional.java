package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Statement;
import dev.aion.solver.oz.store.Site;
import java.util.List;
import java.util.Map;

/**
 * An {@code if}, {@code case} or {@code or}. It becomes an actor unless tests decide it at once.
 */
public final class Conditional extends Statement {
  /**
   * One clause. An absent guard or body is {@code true}.
   *
   * @param test the same guard as a flat test, or null if it is deep
   * @param locals creates the clause's variables, which its guard and its body share
   * @param slots where those variables are kept
   * @param label the guard's text
   * @param names the slots of the outer variables that a disjunction's guard names
   */
  public record Branch(
      Ask test,
      Statement locals,
      int[] slots,
      Statement guard,
      Statement body,
      String label,
      Map<String, Integer> names) {}

  final Branch[] branches;
  final boolean disjunction;
  final Statement otherwise;
  final int[] reads;

  /**
   * A conditional or a disjunction.
   *
   * @param otherwise what runs when all guards have failed
   * @param reads the slots that it needs from the statements before it
   */
  public Conditional(
      Site site, boolean disjunction, List<Branch> branches, Statement otherwise, int[] reads) {
    super(site);
    this.disjunction = disjunction;
    this.branches = branches.toArray(Branch[]::new);
    this.otherwise = otherwise;
    this.reads = reads;
  }

  @Override
  protected void run(Machine machine, Object[] frame) {
    int failed = 0;
    for (; !disjunction && failed < branches.length && branches[failed].test != null; failed++) {
      Ask.Verdict verdict = branches[failed].test.ask(machine, frame);
      if (verdict == Ask.Verdict.ENTAILED) {
        machine.jump(branches[failed].body, frame);
        return;
      }
      if (verdict != Ask.Verdict.FAILED) {
        break;
      }
    }
    if (failed == branches.length) {
      machine.jump(otherwise, frame);
    } else {
      Choice choice = new Choice(this, frame, failed);
      machine.adopt(choice);
      choice.resume(machine);
    }
  }
}
