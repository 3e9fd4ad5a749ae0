package dev.aion.solver.qchr.interpreter;

import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.HostState;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Setting;
import java.util.Arrays;

/**
 * Runs rules as they stand, and fires them in the order that compiled rules would. It is slower
 * than those, but takes programs of any size, where a Java class has limits.
 */
public final class Interpreter extends Machine {
  final Linkage linkage;

  private final boolean tabled;
  private final Relation[] relations;

  /** Each is prepared when its heads first match. */
  private final Action[] actions;

  /** A machine with an empty store, over the model's Java. */
  public Interpreter(Setting setting, Linkage linkage, HostState host, boolean tabled) {
    super(setting);
    attach(host);
    this.linkage = linkage;
    this.tabled = tabled;
    relations = new Relation[linkage.handler().declarations().size()];
    Arrays.setAll(relations, number -> new Relation(this, number, linkage.traced));
    actions = new Action[linkage.handler().rules().size()];
    for (int number = 0; number < actions.length; number++) {
      tick();
      Rule rule = linkage.handler().rules().get(number);
      for (int head : rule.occurrences()) {
        relation(rule.heads().get(head).constraint())
            .occurrences
            .add(new Occurrence(this, number, head));
      }
    }
  }

  @Override
  public int call(int declaration, Object[] arguments, int depth) {
    return relations[declaration].call(arguments, depth);
  }

  Relation relation(Term.Compound constraint) {
    return relations[linkage.number(constraint)];
  }

  Declaration declaration(Term.Compound constraint) {
    return linkage.handler().declarations().get(linkage.number(constraint));
  }

  Action action(int rule) {
    if (actions[rule] == null) {
      actions[rule] = new Action(linkage, rule, tabled);
    }
    return actions[rule];
  }

  long wakeUps() {
    return wakeUps;
  }
}
