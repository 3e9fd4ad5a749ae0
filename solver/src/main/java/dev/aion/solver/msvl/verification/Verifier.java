package dev.aion.solver.msvl.verification;

import dev.aion.solver.msvl.logic.Refuter;
import dev.aion.solver.msvl.model.Pptl;
import dev.aion.solver.msvl.model.Property;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Sequence;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Trace;
import dev.aion.solver.msvl.runtime.FunctionCalls;
import dev.aion.solver.msvl.smt.Undecided;
import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges a program's properties on all its models. It looks at what it has each time that the state
 * space has grown eightfold, so that it finds a counterexample even in an infinite one.
 */
public final class Verifier {
  private static final int FIRST_LOOK = 512;
  private static final int GROWTH = 8;
  private static final int MOST_MOVES_TRIED = 32;

  private final Machine machine;
  private final StateSpace space;
  private final Consumer<Judgement> onRefuted;
  private final List<Judgement> judgements = new ArrayList<>();
  private final List<Refuter> automata = new ArrayList<>();

  /** The properties that are refuted, and for which no shorter counterexample is sought. */
  private final BitSet settled = new BitSet();

  private boolean hasModel;

  /** The listener hears of each property once, when it is refuted. */
  public Verifier(Machine machine, FunctionCalls functions, Consumer<Judgement> onRefuted) {
    this.machine = machine;
    this.onRefuted = onRefuted;
    space = new StateSpace(machine, functions);
    for (Property property : machine.model.properties()) {
      judgements.add(Judgement.open(property));
      automata.add(new Refuter(property.formula(), machine.cancellation));
    }
  }

  /** What is known so far. */
  public List<Judgement> judgements() {
    return List.copyOf(judgements);
  }

  /** Certain once {@link #run} has returned. */
  public boolean hasModel() {
    return hasModel;
  }

  public int configurations() {
    return space.size();
  }

  /** The number of the state that is being reduced. */
  public int depth() {
    return space.depth();
  }

  /**
   * Decides every property, unless there is no model.
   *
   * @throws Undecided at a limit, with some of them open
   * @throws Fault if some run is at fault
   */
  public void run() {
    try {
      for (long edges = FIRST_LOOK;
          space.expanded() < space.size() && !isRefuted();
          edges *= GROWTH) {
        grow(edges);
        look();
      }
    } catch (Undecided limit) {
      space.gap = Optional.of(limit.getMessage());
      look();
    }
    if (space.gap.isPresent() && !isRefuted()) {
      throw new Undecided(space.gap.get());
    }
    hasModel = hasModel || findsModel();
    judgements.replaceAll(
        each -> hasModel ? Judgement.of(each.property(), each.counterexample()) : each);
  }

  private boolean isRefuted() {
    return !judgements.isEmpty() && settled.cardinality() == judgements.size();
  }

  private void grow(long edges) {
    while (space.expanded() < space.size() && space.edges() < edges) {
      if (space.expanded() >= machine.maxStates) {
        throw new Undecided(
            "Stopped at the limit of "
                + TextReport.count(machine.maxStates, "configuration")
                + ".");
      }
      space.expand();
    }
  }

  private void look() {
    for (int at = settled.nextClearBit(0);
        at < judgements.size();
        at = settled.nextClearBit(at + 1)) {
      if (mayAccept(automata.get(at))) {
        refute(at);
      }
    }
  }

  private boolean findsModel() {
    if (space.leadsStraightToAModel()) {
      return true;
    }
    Product product =
        new Product(
            space,
            new Refuter(Pptl.of(Pptl.Kind.FALSE), machine.cancellation),
            machine.cancellation);
    return product.finite().or(product::endless).isPresent();
  }

  /**
   * False if no sequence of the labels seen so far is accepted, which spares most true invariants
   * their product.
   */
  private boolean mayAccept(Refuter automaton) {
    for (int state = 0; state < automaton.size(); state++) {
      if (automaton.isAccepting(state) || (long) state * space.labels.size() > MOST_MOVES_TRIED) {
        return true;
      }
      for (StateSpace.Label label : space.labels) {
        automaton.next(state, label.truths());
        if (automaton.acceptsEnd(state, label.truths())) {
          return true;
        }
      }
    }
    return false;
  }

  private void refute(int number) {
    Product product = new Product(space, automata.get(number), machine.cancellation);
    Optional<Lasso> endless = product.endless();
    Lasso found =
        Stream.concat(product.finite().stream(), endless.stream())
            .min(Comparator.comparingInt(Lasso::length))
            .orElse(null);
    if (found == null) {
      return;
    }
    Optional<Shortener> shortener =
        endless.map(unused -> new Shortener(product, found, machine.cancellation));
    Lasso best = shortener.map(Shortener::best).orElse(found);
    boolean deepEnough = space.expanded() == space.size() || space.depth() + 1 >= best.length();
    boolean shortest =
        deepEnough && space.gap.isEmpty() && shortener.map(Shortener::isExhaustive).orElse(true);
    Judgement before = judgements.get(number);
    judgements.set(number, Judgement.of(before.property(), Optional.of(states(best, shortest))));
    hasModel = true;
    settled.set(number, deepEnough || space.gap.isPresent() || before.holds().isPresent());
    if (before.holds().isEmpty()) {
      onRefuted.accept(judgements.get(number));
    }
  }

  /** The lasso's states. Its loop starts as early, and is as short, as the values allow. */
  private Judgement.Counterexample states(Lasso lasso, boolean shortest) {
    Trace trace = new Trace(machine.capacity, false, unprinted -> {});
    space.replay(lasso.edges(), trace::add);
    List<State> all = trace.sequence().states();
    if (all.size() < lasso.length() || lasso.stem() == lasso.length()) {
      return new Judgement.Counterexample(trace.sequence(), lasso.stem(), shortest);
    }
    int stem = lasso.stem();
    int period = period(all.subList(stem, all.size()));
    while (stem > 0 && all.get(stem - 1).looksLike(all.get(stem - 1 + period))) {
      stem--;
    }
    int length = stem + period;
    return new Judgement.Counterexample(
        new Sequence(length, all.subList(0, length), Optional.of(all.get(length - 1))),
        stem,
        shortest);
  }

  private static int period(List<State> loop) {
    return IntStream.rangeClosed(1, loop.size())
        .filter(
            period ->
                loop.size() % period == 0
                    && IntStream.range(period, loop.size())
                        .allMatch(at -> loop.get(at).looksLike(loop.get(at - period))))
        .findFirst()
        .orElseThrow();
  }
}
