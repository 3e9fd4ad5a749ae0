package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Distributor;
import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.store.Copier;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Space;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The actor of a {@link Conditional}. */
final class Choice extends Spawner implements Distributor {
  /** A quoted atom is matched whole, so that no word in it is taken for a variable. */
  private static final Pattern NAME = Pattern.compile("'[^']*'|[\\p{L}\\w]+");

  private final Conditional code;
  private final boolean[] failed;
  private final Space[] spaces;
  private int remaining;

  /** The clause whose guard runs first; it moves on when a guard takes long. */
  private int turn;

  Choice(Conditional code, Object[] frame, int alreadyFailed) {
    super(frame, code.reads);
    this.code = code;
    failed = new boolean[code.branches.length];
    spaces = new Space[failed.length];
    Arrays.fill(failed, 0, alreadyFailed, true);
    remaining = failed.length - alreadyFailed;
  }

  @Override
  public boolean isDisjunction() {
    return code.disjunction;
  }

  @Override
  protected void resume(Machine machine) {
    int least = code.disjunction ? 1 : 0;
    for (int step = 0; step < failed.length && remaining > least; step++) {
      int at = (turn + step) % failed.length;
      if (!failed[at] && advance(machine, at)) {
        return;
      }
    }
    if (remaining == 0) {
      machine.space().remove(this);
      machine.jump(code.otherwise, parts);
    } else if (remaining == least) {
      commit(machine, firstRemaining());
    } else {
      suspend(machine);
    }
  }

  /** Gives a guard its turn, and says whether that ends the actor's own. */
  private boolean advance(Machine machine, int at) {
    Conditional.Branch branch = code.branches[at];
    Ask.Verdict verdict =
        spaces[at] == null && branch.test() != null
            ? branch.test().ask(machine, parts)
            : Ask.Verdict.UNKNOWN;
    if (verdict == Ask.Verdict.UNKNOWN) {
      if (spaces[at] == null) {
        Space.Role role = code.disjunction ? Space.Role.CLAUSE : Space.Role.CONDITION;
        spaces[at] = machine.spawn(role, branch.locals(), branch.guard(), parts);
      }
      Space.State state = machine.run(spaces[at]);
      if (state == Space.State.PREEMPTED) {
        turn = spaces[at].preemptions > 1 ? at + 1 : at;
        requeue(machine);
        return true;
      }
      if (state == Space.State.FAILED) {
        verdict = Ask.Verdict.FAILED;
      } else if (state == Space.State.FAULTY) {
        machine.raise(spaces[at].mistake);
      } else if (state == Space.State.STABLE && spaces[at].oldest == null) {
        verdict = Ask.Verdict.ENTAILED;
      }
    }
    if (verdict == Ask.Verdict.FAILED) {
      drop(at);
    } else if (verdict == Ask.Verdict.ENTAILED && (!code.disjunction || branch.body() == null)) {
      machine.space().remove(this);
      if (spaces[at] != null) {
        spaces[at].mergedInto = machine.space();
      }
      machine.jump(branch.body(), parts);
      return true;
    }
    return false;
  }

  private void suspend(Machine machine) {
    turn = 0;
    for (int at = 0; at < failed.length; at++) {
      if (spaces[at] != null) {
        machine.store().watch(spaces[at], this);
      } else if (!failed[at]) {
        code.branches[at].test().watch(machine, parts, this);
      }
    }
  }

  private void drop(int at) {
    failed[at] = true;
    spaces[at] = null;
    remaining--;
  }

  private int firstRemaining() {
    int at = 0;
    while (failed[at]) {
      at++;
    }
    return at;
  }

  /** The guard is told, the actors that it wakes run, and then the body does. */
  private void commit(Machine machine, int at) {
    Space space = machine.space();
    space.remove(this);
    machine.jump(code.branches[at].body(), parts);
    if (spaces[at] == null) {
      machine.declare(code.branches[at].locals(), parts);
      machine.jump(code.branches[at].guard(), parts);
    } else {
      space.absorb(spaces[at]);
      machine.store().replay(spaces[at]);
      if (spaces[at].mistake != null && !space.failed) {
        machine.raise(spaces[at].mistake);
      }
    }
  }

  @Override
  public void distribute(Machine machine, boolean first) {
    if (first) {
      commit(machine, firstRemaining());
    } else {
      drop(firstRemaining());
      restart(machine.space());
    }
  }

  @Override
  public String label(boolean first, Function<Object, Optional<String>> words) {
    StringJoiner label = new StringJoiner(" [] ");
    for (int at = firstRemaining(); at < failed.length; at++) {
      if (!failed[at] && first == (at == firstRemaining())) {
        Conditional.Branch branch = code.branches[at];
        label.add(
            NAME.matcher(branch.label())
                .replaceAll(
                    name ->
                        Matcher.quoteReplacement(
                            Optional.ofNullable(branch.names().get(name.group()))
                                .map(slot -> parts[slot])
                                .flatMap(words)
                                .orElse(name.group()))));
      }
    }
    return label.toString();
  }

  @Override
  void copySpaces(Copier copier) {
    for (int at = 0; at < spaces.length; at++) {
      if (spaces[at] != null) {
        ((Choice) forward).spaces[at] = spaces[at].copy(copier);
        for (int slot : code.branches[at].slots()) {
          forward.parts[slot] = copier.of(parts[slot]);
        }
      }
    }
  }

  @Override
  protected Node twin() {
    Choice twin = new Choice(code, parts, 0);
    System.arraycopy(failed, 0, twin.failed, 0, failed.length);
    twin.remaining = remaining;
    return twin;
  }
}
