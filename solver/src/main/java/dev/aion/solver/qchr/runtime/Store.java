package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.term.Change;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Var;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The constraints, the propagation history and the bindings, all of which can be undone. */
public final class Store {
  private static final Comparator<Constraint> OLDEST_FIRST =
      (one, other) -> Long.compare(one.stamp, other.stamp);

  /** The watchers of the variables that have been bound since the last wake-up. */
  final List<Watch> disturbed = new ArrayList<>();

  /** Older variables must not be bound: a guard is being asked. */
  long oldestBindable;

  private final List<Index> complete = new ArrayList<>();
  private final Trail trail;
  private long clock;
  private boolean watching;

  /** A list of constraints that hold a variable, which is rid of removed ones at each doubling. */
  record Watch(Constraint constraint, Watch next, int length, int pruneAt) {}

  private record Watching(Var variable, Watch before) implements Change {
    @Override
    public void undo() {
      variable.watchedBy(before);
    }
  }

  private record Propagation(Set<Words> history, Words entry) implements Change {
    @Override
    public void undo() {
      history.remove(entry);
    }
  }

  Store(Trail trail) {
    this.trail = trail;
  }

  /** A new index of a declaration's constraints; the store is listed from the first of each. */
  public Index index(int declaration, boolean first) {
    Index index = new Index(declaration);
    if (first) {
      complete.add(index);
    }
    return index;
  }

  public Var variable() {
    return new Var(trail.variableCount++);
  }

  /** Stores a constraint that has no variables. */
  public void insert(Constraint constraint) {
    constraint.id = ++clock;
    constraint.stamp = clock;
    constraint.toggle();
    trail.record(constraint);
  }

  /** Stores a constraint, to be woken when one of its variables is bound. */
  public void insertWatched(Constraint constraint) {
    insert(constraint);
    for (Object argument : constraint.arguments()) {
      Object found = Terms.deref(argument);
      if (found instanceof Var variable) {
        watch(variable, constraint);
      } else if (found instanceof Struct) {
        Terms.anyVariable(
            found,
            variable -> {
              watch(variable, constraint);
              return false;
            });
      }
    }
  }

  private void watch(Var variable, Constraint constraint) {
    watching = true;
    Watch before = (Watch) variable.watchers();
    if (trail.isRecording()) {
      trail.record(new Watching(variable, before));
    }
    Watch rest = before != null && before.length >= before.pruneAt ? pruned(before) : before;
    variable.watchedBy(
        rest == null
            ? new Watch(constraint, null, 1, 8)
            : new Watch(constraint, rest, rest.length + 1, rest.pruneAt));
  }

  private static Watch pruned(Watch all) {
    Watch kept = null;
    int length = 0;
    for (Watch each = all; each != null; each = each.next) {
      if (each.constraint.alive) {
        kept = new Watch(each.constraint, kept, ++length, 2 * length + 8);
      }
    }
    return kept;
  }

  /** Takes a stored constraint out. */
  public void remove(Constraint constraint) {
    constraint.toggle();
    trail.record(constraint);
  }

  /** Whether the rule has fired on these constraints. */
  public boolean hasPropagated(int rule, Constraint... heads) {
    Set<Words> history = newest(heads).history;
    return history != null && history.contains(entry(rule, heads));
  }

  /** Notes that the rule fires on these constraints. */
  public void propagate(int rule, Constraint... heads) {
    Constraint newest = newest(heads);
    if (newest.history == null) {
      newest.history = new HashSet<>();
    }
    Words entry = entry(rule, heads);
    newest.history.add(entry);
    if (trail.isRecording()) {
      trail.record(new Propagation(newest.history, entry));
    }
  }

  private static Constraint newest(Constraint[] heads) {
    Constraint newest = heads[0];
    for (Constraint head : heads) {
      newest = head.id > newest.id ? head : newest;
    }
    return newest;
  }

  private static Words entry(int rule, Constraint[] heads) {
    long[] entry = new long[heads.length + 1];
    entry[0] = rule;
    for (int at = 0; at < heads.length; at++) {
      entry[at + 1] = heads[at].id;
    }
    return new Words(entry);
  }

  /** Unifies, and wakes nothing yet. A cyclic term is an error. */
  public boolean bindAll(Object one, Object other) {
    Object left = Terms.deref(one);
    Object right = Terms.deref(other);
    if (left == right) {
      return true;
    }
    if (left instanceof Var || right instanceof Var) {
      return bindEither(left, right);
    }
    return left instanceof Struct struct ? bindParts(struct, right) : left.equals(right);
  }

  private boolean bindEither(Object left, Object right) {
    if (left instanceof Var a && right instanceof Var b) {
      return alias(a.age() < b.age() ? a : b, a.age() < b.age() ? b : a);
    }
    return bind((Var) (left instanceof Var ? left : right), left instanceof Var ? right : left);
  }

  private boolean bindParts(Struct one, Object other) {
    Object left = one;
    Object right = other;
    while (left != right && left instanceof Struct a && right instanceof Struct b) {
      if (!Struct.is(b, a.name(), a.arity())) {
        return false;
      }
      int last = a.arity() - 1;
      for (int at = 0; at < last; at++) {
        if (!bindAll(a.argument(at), b.argument(at))) {
          return false;
        }
      }
      left = a.argument(last);
      right = b.argument(last);
    }
    return left instanceof Var || right instanceof Var ? bindAll(left, right) : left.equals(right);
  }

  /** Constraints are woken only if both variables are in the store, since nothing else is news. */
  private boolean alias(Var older, Var newer) {
    if (!isWatched(newer)) {
      return bind(newer, older);
    }
    if (!isWatched(older)) {
      return bind(older, newer);
    }
    disturbed.add((Watch) older.watchers());
    return bind(newer, older);
  }

  /** Whether a stored constraint or a delayed goal holds the variable. */
  public static boolean isWatched(Var variable) {
    Watch each = (Watch) variable.watchers();
    while (each != null && !each.constraint.alive) {
      each = each.next;
    }
    return each != null;
  }

  /** Binds a free variable to a term that is no bound variable, and wakes nothing yet. */
  public boolean bind(Var variable, Object value) {
    if (variable.age() < oldestBindable) {
      return false;
    }
    if (value instanceof Struct struct && variable.occursIn(struct)) {
      throw new ModelError("This would make a term that contains itself");
    }
    variable.set(value);
    if (trail.outlives(variable)) {
      trail.record(variable);
    }
    if (variable.watchers() != null) {
      disturbed.add((Watch) variable.watchers());
    }
    return true;
  }

  /** Replaces the constraints whose variables were bound, and returns the copies, oldest first. */
  List<Constraint> renewDisturbed() {
    List<Constraint> woken = new ArrayList<>();
    for (Watch watchers : disturbed) {
      for (Watch each = watchers; each != null; each = each.next) {
        if (each.constraint.alive) {
          remove(each.constraint);
          woken.add(each.constraint);
        }
      }
    }
    disturbed.clear();
    woken.sort(OLDEST_FIRST);
    for (int at = 0; at < woken.size(); at++) {
      Constraint old = woken.get(at);
      Constraint copy = old.copy();
      insertWatched(copy);
      copy.id = old.id;
      copy.history = old.history;
      woken.set(at, copy);
    }
    return woken;
  }

  /** What is in the store, oldest first. */
  List<Constraint> constraints() {
    List<Constraint> all = new ArrayList<>();
    for (Index index : complete) {
      index.collect(all);
    }
    all.sort(OLDEST_FIRST);
    return all;
  }

  /** One declaration's constraints, newest first. */
  public List<Constraint> constraints(int declaration) {
    List<Constraint> all = new ArrayList<>();
    complete.stream()
        .filter(index -> index.declaration == declaration)
        .forEach(index -> index.collect(all));
    all.sort(OLDEST_FIRST.reversed());
    return all;
  }

  /** A copy of the term with new variables. */
  public Object renamed(Object term) {
    Object found = Terms.deref(term);
    if (found instanceof Struct struct ? struct.isClosed() : !(found instanceof Var)) {
      return found;
    }
    Map<Var, Object> fresh = new HashMap<>();
    return Terms.copy(term, old -> fresh.computeIfAbsent(old, unused -> variable()));
  }

  /** The equations that unifying would make for these variables; nothing is bound or woken. */
  public Optional<List<Object>> unifier(Object one, Object other, List<Var> variables) {
    long outer = oldestBindable;
    oldestBindable = 0;
    int mark = trail.mark();
    boolean unified = bindAll(one, other);
    List<Object> values = variables.stream().map(Var::value).toList();
    disturbed.clear();
    trail.undo(mark);
    trail.release(mark);
    oldestBindable = outer;
    List<Object> equations = new ArrayList<>();
    for (int at = values.size() - 1; at >= 0; at--) {
      if (values.get(at) != null) {
        equations.add(new Struct("=", variables.get(at), values.get(at)));
      }
    }
    return unified ? Optional.of(equations) : Optional.empty();
  }

  /** Whether a binding has constraints to wake. */
  public boolean isDisturbed() {
    return !disturbed.isEmpty();
  }

  /** Whether no binding can wake anything, since no constraint has ever held a variable. */
  public boolean isQuiet() {
    return !watching;
  }
}
