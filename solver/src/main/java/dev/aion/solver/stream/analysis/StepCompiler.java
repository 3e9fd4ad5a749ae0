package dev.aion.solver.stream.analysis;

import dev.aion.solver.Cancellation;
import dev.aion.solver.stream.analysis.StepSystem.Register;
import dev.aion.solver.stream.analysis.StepSystem.Signal;
import dev.aion.solver.stream.model.Constraint;
import dev.aion.solver.stream.model.Definedness;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Model;
import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import dev.aion.solver.stream.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Turns a model into a {@link StepSystem}.
 *
 * <p>The paper gives each {@code next} an auxiliary that guesses the future. Here a constraint that
 * looks k instants ahead is checked k instants late, against registers that hold the past. The
 * registers are the paper's historic values, and nothing is guessed, except the value of {@code x @
 * t} where it is used before time t.
 */
public final class StepCompiler {
  private final Terms terms = new Terms();
  private final Cancellation cancellation;
  private final Map<Term, Timing> timings = new HashMap<>();
  private final Map<Timed, Term> translated = new HashMap<>();
  private final Map<Timed, Term> instants = new HashMap<>();
  private final Map<Term, Term> held = new HashMap<>();
  private final Map<Long, Signal> signals = new TreeMap<>();
  private final Registers registers = new Registers(terms);
  private final List<Variable> hidden = new ArrayList<>();
  private final Set<Variable> defined = new HashSet<>();
  private final Set<Term> required = new HashSet<>();
  private final List<Term> constraints = new ArrayList<>();

  private StepCompiler(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** A system whose accepting runs, seen on the visible variables, are the model's solutions. */
  public static StepSystem compile(Model model, Cancellation cancellation) {
    return new StepCompiler(cancellation).compile(model);
  }

  private StepSystem compile(Model model) {
    List<Variable> visible = new ArrayList<>();
    for (Variable variable : model.variables()) {
      (variable.role() == Variable.Role.AUXILIARY ? hidden : visible).add(variable);
    }
    Definedness definedness = new Definedness(terms);
    Desugaring desugaring = new Desugaring(terms, cancellation);
    for (Constraint given : model.constraints()) {
      Constraint constraint = definedness.guarded(given);
      if (constraint.kind() == Constraint.Kind.UNTIL) {
        until(desugaring.desugar(constraint.left()), desugaring.desugar(constraint.right()));
      } else {
        require(desugaring.desugar(constraint.condition(terms)));
      }
    }
    List<Register> kept = registers.condense(constraints, cancellation);
    return new StepSystem(
        visible, hidden, defined, kept, new ArrayList<>(signals.values()), constraints);
  }

  /** Splits conjunctions, so that each part is checked as early as it can be. */
  private void require(Term given) {
    Term condition = Truth.simplify(given, terms);
    if (!required.add(condition)) {
      return;
    }
    Timing timing = timing(condition);
    if (condition.operator() == Operator.AND) {
      condition.operands().forEach(this::require);
    } else if (timing.rigid()) {
      long time = Math.max(0, timing.known());
      post(terms.not(exactly(time)), instant(condition, time));
    } else {
      noteDefinition(condition);
      post(before(timing.lookahead()), translate(condition, timing.lookahead()));
    }
  }

  private void noteDefinition(Term condition) {
    if (condition.operator() == Operator.EQ) {
      for (Term side : condition.operands()) {
        if (side.operator() == Operator.VARIABLE) {
          defined.add(side.variable());
          return;
        }
      }
    }
  }

  private void post(Term unless, Term condition) {
    Term constraint = terms.apply(Operator.OR, unless, Truth.asBoolean(condition, terms));
    if (!constraint.isTrue()) {
      constraints.add(constraint);
    }
  }

  private void until(Term left, Term right) {
    long delay = Math.max(timing(left).lookahead(), timing(right).lookahead());
    Term goal = Truth.asBoolean(translate(right, delay), terms);
    Term pending = registers.fresh(Interval.BOOLEAN);
    Term unmet = terms.apply(Operator.OR, before(delay), terms.not(goal));
    Term stillPending = terms.apply(Operator.AND, pending, unmet);
    registers.add(pending, stillPending, Register.Kind.PENDING);
    post(terms.apply(Operator.OR, before(delay), terms.not(stillPending)), translate(left, delay));
  }

  /** The term's value {@code delay} instants ago, at the times from {@code delay} on. */
  private Term translate(Term term, long delay) {
    if (term.isConstant()) {
      return term;
    }
    Timed key = new Timed(term, delay);
    Term result = translated.get(key);
    if (result == null) {
      cancellation.poll();
      result = translateAnew(term, delay);
      translated.put(key, result);
    }
    return result;
  }

  private Term translateAnew(Term term, long delay) {
    Timing timing = timing(term);
    if (timing.rigid() && (timing.known() == 0 || term.operator() == Operator.AT)) {
      return hold(term, timing.known());
    }
    if (!timing.rigid() && delay > timing.lookahead()) {
      return registers.delayed(translate(term, delay - 1));
    }
    if (term.operator() == Operator.NEXT) {
      return translate(term.operand(0), timing.rigid() ? delay : delay - 1);
    }
    if (Sequence.isLong(term)) {
      return translate(Sequence.of(term), delay);
    }
    if (term.operator() == Operator.FBY) {
      Term head = translate(term.operand(0), delay);
      return terms.apply(
          Operator.IF, before(delay + 1), head, translate(term.operand(1), delay + 1));
    }
    List<Term> operands = new ArrayList<>();
    for (Term operand : grouped(term, timing.rigid() ? -1 : delay)) {
      operands.add(translate(operand, delay));
    }
    return terms.rebuild(term, operands);
  }

  private Term translate(Sequence sequence, long delay) {
    List<Term> values = new ArrayList<>();
    for (Term head : sequence.heads()) {
      values.add(translate(head, delay));
    }
    int last = values.size();
    values.add(translate(sequence.tail(), delay + last));
    Term position = registers.fresh(new Interval(0, last));
    Term step = terms.apply(Operator.IF, before(delay), terms.constant(0), terms.constant(1));
    Term next = terms.apply(Operator.SUM, position, step);
    Term atEnd = terms.apply(Operator.EQ, position, terms.constant(last));
    registers.add(position, terms.apply(Operator.IF, atEnd, position, next), Register.Kind.LATCH);
    return Sequence.select(values, position, terms);
  }

  /** A rigid term's value at every time: kept from time 0, where a later sample is guessed. */
  private Term hold(Term term, long known) {
    Term value = held.get(term);
    if (value == null) {
      Term register = registers.fresh(term.bounds());
      if (known == 0) {
        value = terms.apply(Operator.IF, before(1), instant(term, 0), register);
      } else {
        value = terms.variable(new Variable("guess", term.bounds(), Variable.Role.AUXILIARY));
        hidden.add(value.variable());
        post(before(1), terms.apply(Operator.EQ, value, register));
        post(terms.not(exactly(known)), terms.apply(Operator.EQ, value, term.operand(0)));
      }
      registers.add(register, value, Register.Kind.LATCH);
      held.put(term, value);
    }
    return value;
  }

  /** A rigid term's value at the one given time, when all that it reads has happened. */
  private Term instant(Term term, long time) {
    Timed key = new Timed(term, time);
    Term result = instants.get(key);
    if (result == null) {
      cancellation.poll();
      long known = timing(term).known();
      if (known >= 0 && known < time) {
        result = latch(term, known, time);
      } else if (term.operator() == Operator.AT) {
        result = term.operand(0);
      } else if (term.operator() == Operator.NEXT) {
        result = instant(term.operand(0), time);
      } else {
        List<Term> operands = new ArrayList<>();
        for (Term operand : grouped(term, time)) {
          operands.add(instant(operand, time));
        }
        result = terms.rebuild(term, operands);
      }
      instants.put(key, result);
    }
    return result;
  }

  /** The latch is cleared after its last use, so that it no longer tells states apart. */
  private Term latch(Term term, long known, long lastUse) {
    Term register = registers.fresh(term.bounds());
    Term waiting =
        terms.apply(Operator.IF, before(lastUse), register, terms.constant(term.bounds().low()));
    Term update = terms.apply(Operator.IF, exactly(known), instant(term, known), waiting);
    registers.add(register, update, Register.Kind.LATCH);
    return register;
  }

  /**
   * The operands, with those of a sum or junction that are known before {@code now} combined into
   * one, so that they take one register and not one each.
   */
  private List<Term> grouped(Term term, long now) {
    Operator operator = term.operator();
    boolean junction = operator == Operator.AND || operator == Operator.OR;
    if (term.operands().size() < 3
        || !(operator == Operator.SUM
            || junction && term.operands().stream().allMatch(Term::isBoolean))) {
      return term.operands();
    }
    boolean rigid = timing(term).rigid();
    List<Term> early = new ArrayList<>();
    List<Term> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      Timing timing = timing(operand);
      ((rigid ? timing.known() : timing.lookahead()) < now ? early : operands).add(operand);
    }
    if (early.size() < 2 || operands.isEmpty()) {
      return term.operands();
    }
    operands.add(0, terms.apply(operator, early));
    return operands;
  }

  private Timing timing(Term term) {
    return Timing.of(term, timings);
  }

  private Term before(long time) {
    return time == 0
        ? terms.constant(0)
        : terms.variable(signals.computeIfAbsent(time, Signal::before).variable());
  }

  private Term exactly(long time) {
    return terms.apply(Operator.AND, before(time + 1), terms.not(before(time)));
  }
}
