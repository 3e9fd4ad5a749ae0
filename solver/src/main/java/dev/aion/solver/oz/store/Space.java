package dev.aion.solver.oz.store;

import dev.aion.solver.report.SearchTree;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A computation space: its actors by age, its work, and what it has to do with global variables.
 */
public final class Space {
  /** The time slices for which a space keeps to the paper's order before other work gets a turn. */
  private static final int PATIENCE = 32;

  /** How a turn of a space ended. */
  public enum State {
    FAILED,
    /** It has more work. */
    PREEMPTED,
    /** Only news of a global variable can move it. */
    BLOCKED,
    /** Nothing can move it. Without actors, it is entailed. */
    STABLE,
    /** Nothing can move it, and so nothing can undo its mistake. */
    FAULTY
  }

  /** What a space is for. */
  public enum Role {
    /** The top level, or a solver's. */
    PROGRAM,
    /** The guard of a disjunction, which may come to be told. */
    CLAUSE,
    /** The guard of a conditional, which is only asked. */
    CONDITION
  }

  /** A fault in a local space. It is forgotten if the space fails. */
  public record Mistake(Fault fault, Site site) {}

  public final Role role;
  public Mistake mistake;

  /** Whether a primitive has asked to {@linkplain Scheduler#assumeWhenIdle make assumptions}. */
  public boolean hasAssumptions;

  public Space mergedInto;

  /** While it is being copied, the space that receives the copy. */
  Space copy;

  public Loan loans;
  public Task tasks;
  public Task woken;
  public Actor oldest;
  public Actor newest;
  public Propagator firstQueued;
  public boolean failed;
  public int preemptions;

  /** The node of the search tree that was last restored into it. */
  public int origin = SearchTree.ROOT;

  private Propagator lastQueued;
  private Deque<Task> postponed;

  public Space(Role role) {
    this.role = role;
  }

  /** A copy of a local space that has no work, as a part of the copy of its parent. */
  public Space copy(Copier copier) {
    Space twin = new Space(role);
    twin.mistake = mistake;
    twin.hasAssumptions = hasAssumptions;
    twin.origin = origin;
    copier.include(this, twin);
    for (Actor actor = oldest; actor != null; actor = actor.newer) {
      twin.add((Actor) copier.of(actor));
    }
    Loan last = null;
    for (Loan loan = loans; loan != null; loan = loan.next) {
      Loan copied = new Loan(loan, copier);
      if (last == null) {
        twin.loans = copied;
      } else {
        last.next = copied;
      }
      last = copied;
    }
    return twin;
  }

  /** Whether news of a global variable could move the running space. */
  public boolean dependsOnGlobals() {
    Loan loan = loans;
    while (loan != null && !loan.matters()) {
      loan = loan.next;
    }
    return loan != null;
  }

  public void add(Actor actor) {
    actor.home = this;
    actor.older = newest;
    actor.newer = null;
    if (newest == null) {
      oldest = actor;
    } else {
      newest.newer = actor;
    }
    newest = actor;
  }

  public void remove(Actor actor) {
    if (actor.older == null) {
      oldest = actor.newer;
    } else {
      actor.older.newer = actor.newer;
    }
    if (actor.newer == null) {
      newest = actor.older;
    } else {
      actor.newer.older = actor.older;
    }
    actor.older = null;
    actor.newer = null;
    actor.home = null;
    actor.ticket++;
  }

  void enqueue(Propagator propagator) {
    propagator.nextQueued = null;
    if (firstQueued == null) {
      firstQueued = propagator;
    } else {
      lastQueued.nextQueued = propagator;
    }
    lastQueued = propagator;
  }

  public Propagator dequeue() {
    Propagator first = firstQueued;
    firstQueued = first.nextQueued;
    return first;
  }

  /** The next task, woken actors first; null if there is none. */
  public Task pop() {
    if (woken != null) {
      tasks = Task.join(woken, tasks);
      woken = null;
    }
    Task top = tasks == null && postponed != null ? postponed.poll() : tasks;
    if (top != null) {
      tasks = top.next;
    }
    return top;
  }

  /**
   * Keeps the scheduling fair. Now and then the running task steps back, which leaves the others in
   * order; less often all of them queue up, so that none can be buried for ever.
   */
  public void preempt() {
    if (++preemptions % PATIENCE != 0) {
      return;
    }
    Task top = pop();
    if (top != null) {
      postpone(top);
    }
    while (tasks != null && preemptions % (4 * PATIENCE) == 0) {
      postpone(pop());
    }
  }

  private void postpone(Task task) {
    if (postponed == null) {
      postponed = new ArrayDeque<>();
    }
    task.next = null;
    postponed.add(task);
  }

  /** Takes over a child's variables, actors and work. */
  public void absorb(Space child) {
    child.mergedInto = this;
    hasAssumptions |= child.hasAssumptions;
    for (Actor actor = child.oldest, next; actor != null; actor = next) {
      next = actor.newer;
      add(actor);
    }
    while (child.firstQueued != null) {
      enqueue(child.dequeue());
    }
    tasks = Task.join(child.woken, Task.join(child.tasks, tasks));
    if (child.postponed != null) {
      child.postponed.forEach(this::postpone);
    }
    child.oldest = null;
    child.newest = null;
    child.tasks = null;
    child.woken = null;
    child.postponed = null;
  }
}
