package dev.aion.solver.msvl.model;

import dev.aion.solver.Location;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A formula over an interval of states. */
public sealed interface Statement {
  /** One for each record. A pass switches over these, so that a new one breaks its compilation. */
  enum Kind {
    ASSIGN,
    UPDATE,
    CONSTRAINT,
    OUTPUT,
    LENGTH,
    STATE_FRAME,
    FRAME,
    AND,
    OR,
    CHOP,
    PARALLEL,
    PROJECTION,
    NEXT,
    THROUGHOUT,
    HALT,
    IF,
    WHILE,
    EXISTS,
    CALL
  }

  /** Which of the records it is. */
  Kind kind();

  /** Where the program says it. */
  Location place();

  /** The statements directly within this one. */
  default List<Statement> parts() {
    return List.of();
  }

  /** The terms that it has itself, apart from those of its parts. */
  default List<Term> terms() {
    return List.of();
  }

  /** The variables that it frames itself. */
  default List<Variable> framed() {
    return List.of();
  }

  /** Shows the statement and all those within it to the action. */
  default void visit(Consumer<Statement> action) {
    action.accept(this);
    for (Statement part : parts()) {
      part.visit(action);
    }
  }

  /** What an immediate assignment asks of its value. */
  enum Goal {
    ANY,
    GREATEST,
    LEAST
  }

  /** {@code x <== e}, and the objectives {@code max <== e} and {@code min <== e}. */
  record Assign(Term.Read target, Term value, Goal goal, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.ASSIGN;
    }

    @Override
    public List<Term> terms() {
      return List.of(target, value);
    }
  }

  /** {@code x := e}. */
  record Update(Term.Read target, Term value, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.UPDATE;
    }

    @Override
    public List<Term> terms() {
      return List.of(target, value);
    }
  }

  /**
   * A constraint, of which unification is a case.
   *
   * @param mixed whether it has a {@link Term.Next}
   */
  record Constraint(Term condition, boolean mixed, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.CONSTRAINT;
    }

    /** Finds out whether it is mixed. */
    public Constraint(Term condition, Location place) {
      this(condition, condition.contains(Term.Next.class::isInstance), place);
    }

    @Override
    public List<Term> terms() {
      return List.of(condition);
    }
  }

  /** Prints the values with the texts around them, of which there is one more. */
  record Output(List<String> texts, List<Term> terms, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.OUTPUT;
    }
  }

  /** {@code len(n)}, and so {@code empty} and {@code skip}. */
  record Length(Term steps, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.LENGTH;
    }

    @Override
    public List<Term> terms() {
      return List.of(steps);
    }
  }

  /**
   * {@code lbf}: unless they are assigned in this state, the variables keep their values.
   *
   * @param zero whether what they keep is 0, as where the authors' compiler declares them
   */
  record StateFrame(List<Variable> framed, boolean zero, Location place) implements Statement {
    /** An ordinary {@code lbf}. */
    public StateFrame(List<Variable> framed, Location place) {
      this(framed, false, place);
    }

    @Override
    public Kind kind() {
      return Kind.STATE_FRAME;
    }
  }

  /** {@code frame}: a {@link StateFrame} in every state but the first. */
  record Frame(List<Variable> framed, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.FRAME;
    }
  }

  /** All the parts over one interval; with none, {@code true}. */
  record And(List<Statement> parts, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.AND;
    }
  }

  /** One of the parts, tried from the left. */
  record Or(List<Statement> parts, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.OR;
    }
  }

  /** {@code first; rest}, which share a state. */
  record Chop(Statement first, Statement rest, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.CHOP;
    }

    @Override
    public List<Statement> parts() {
      return List.of(first, rest);
    }

    @Override
    public boolean equals(Object other) {
      return this == other
          || other instanceof Chop that
              && place.equals(that.place)
              && first.equals(that.first)
              && rest.equals(that.rest);
    }

    /** Leaves out the rest, which may be most of a long program. */
    @Override
    public int hashCode() {
      return first.hashCode();
    }
  }

  /** {@code left || right}, which lasts as long as the longer. */
  record Parallel(Statement left, Statement right, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.PARALLEL;
    }

    @Override
    public List<Statement> parts() {
      return List.of(left, right);
    }
  }

  /** The processes in sequence, and the coarse statement over the states where they meet. */
  record Projection(List<Statement> processes, Statement coarse, Location place)
      implements Statement {
    @Override
    public Kind kind() {
      return Kind.PROJECTION;
    }

    @Override
    public List<Statement> parts() {
      return Stream.concat(processes.stream(), Stream.of(coarse)).toList();
    }
  }

  /** The body from the next state on, which must exist. */
  record Next(Statement body, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.NEXT;
    }

    @Override
    public List<Statement> parts() {
      return List.of(body);
    }
  }

  /** The states from which a {@link Throughout} starts its body. */
  enum States {
    ALL,
    ALL_BUT_LAST,
    LAST
  }

  /** {@code alw}, {@code keep} and {@code fin}. */
  record Throughout(States states, Statement body, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.THROUGHOUT;
    }

    @Override
    public List<Statement> parts() {
      return List.of(body);
    }
  }

  /** The interval ends in the first state where the condition holds. */
  record Halt(Term condition, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.HALT;
    }

    @Override
    public List<Term> terms() {
      return List.of(condition);
    }
  }

  /** One of two statements, by the first state's values. */
  record If(Term condition, Statement whenTrue, Statement whenFalse, Location place)
      implements Statement {
    @Override
    public Kind kind() {
      return Kind.IF;
    }

    @Override
    public List<Statement> parts() {
      return List.of(whenTrue, whenFalse);
    }

    @Override
    public List<Term> terms() {
      return List.of(condition);
    }
  }

  /** Rounds of the body, each at least one step long. */
  record While(Term condition, Statement body, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.WHILE;
    }

    @Override
    public List<Statement> parts() {
      return List.of(body);
    }

    @Override
    public List<Term> terms() {
      return List.of(condition);
    }
  }

  /** The body with new, hidden variables. */
  record Exists(List<Variable> locals, Statement body, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.EXISTS;
    }

    @Override
    public List<Statement> parts() {
      return List.of(body);
    }
  }

  /** A function's body over the caller's interval; the terms are the arguments. */
  record Call(String function, List<Term> terms, Location place) implements Statement {
    @Override
    public Kind kind() {
      return Kind.CALL;
    }
  }
}
