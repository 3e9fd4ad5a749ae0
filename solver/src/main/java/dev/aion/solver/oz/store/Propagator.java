package dev.aion.solver.oz.store;

/** An actor that narrows the finite domains of its parts until its constraint is entailed. */
public abstract class Propagator extends Actor {
  Propagator nextQueued;
  private boolean queued;
  private boolean subscribed = true;

  /** A propagator over these integers and variables. */
  protected Propagator(Object[] variables) {
    super(variables);
  }

  /** Narrows once, and says whether the constraint is entailed. */
  protected abstract boolean propagate(Store store);

  /**
   * Whether it can narrow before a variable is determined. In a guard and of global variables,
   * domains are watched anyway, since they decide entailment.
   */
  protected abstract boolean watchesDomains();

  /** Whether one propagation reaches its fixed point; if not, its own changes wake it again. */
  protected boolean isIdempotent() {
    return false;
  }

  /** Called before the first propagation, and whenever two parts may have become one variable. */
  protected void simplify() {}

  /** Called at the same times, once it waits for its parts. */
  protected void subscribed(Store store) {}

  /** The values that a part may have. */
  protected final Domain domain(int index) {
    return Store.domainOf(parts[index]);
  }

  /** The least value of a part. */
  protected final long min(int index) {
    Object part = resolve(parts[index]);
    return part instanceof Variable variable ? variable.domain.min() : (Long) part;
  }

  /** The greatest value of a part. */
  protected final long max(int index) {
    Object part = resolve(parts[index]);
    return part instanceof Variable variable ? variable.domain.max() : (Long) part;
  }

  /** Takes its turn, after its space has dequeued it. */
  public final void run(Store store) {
    queued = isIdempotent();
    if (home == null) {
      return;
    }
    if (!subscribed) {
      subscribed = true;
      simplify();
      boolean onDomain = watchesDomains() || home.role != Space.Role.PROGRAM;
      for (Object part : parts) {
        if (resolve(part) instanceof Variable variable) {
          store.watch(variable, this, onDomain || !store.isLocal(variable));
        }
      }
      subscribed(store);
    }
    if (propagate(store) || store.space.failed) {
      store.space.remove(this);
    }
    queued &= !isIdempotent();
  }

  @Override
  public final void wake(Space space, boolean moved) {
    if (moved) {
      ticket++;
      subscribed = false;
    }
    if (!queued) {
      queued = true;
      space.enqueue(this);
    }
  }
}
