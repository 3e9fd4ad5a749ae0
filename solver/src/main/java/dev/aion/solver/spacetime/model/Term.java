package dev.aion.solver.spacetime.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A process without modules or calls. A term's identity is its place in the control flow. */
public sealed interface Term {
  /** A pass over terms. */
  interface Visitor<R> {
    R chain(Chain term);

    R fork(Fork term);

    R delay(Delay term);

    R cut(Cut term);

    R action(Action term);

    R child(Child term);

    R repetition(Repetition term);

    R choice(Choice term);

    R scope(Scope term);

    R search(Search term);
  }

  <R> R accept(Visitor<R> pass);

  default List<Term> parts() {
    return List.of();
  }

  /** The accesses of this term, without those of its parts. */
  default List<Access> own() {
    return List.of();
  }

  /** Whether every path through it takes more than one instant. */
  default boolean delays() {
    for (Term part : parts()) {
      if (part.delays()) {
        return true;
      }
    }
    return false;
  }

  /** The accesses to variables that are declared outside it. */
  default List<Access> free() {
    List<Access> found = new ArrayList<>();
    collect(this, new HashSet<>(), found);
    return found;
  }

  private static void collect(Term term, Set<Variable> bound, List<Access> found) {
    term.own().stream().filter(each -> !bound.contains(each.variable())).forEach(found::add);
    boolean binds = term instanceof Scope scope && bound.add(scope.variable);
    term.parts().forEach(part -> collect(part, bound, found));
    if (binds) {
      bound.remove(((Scope) term).variable);
    }
  }

  /** A sequence; {@code nothing} is the empty one. */
  record Chain(List<Term> parts) implements Term {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.chain(this);
    }
  }

  /** A {@code par}, which is conjunctive with {@code <>}. */
  record Fork(boolean conjunctive, List<Term> parts) implements Term {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.fork(this);
    }
  }

  /** A {@code pause} or {@code stop}. */
  record Delay(boolean stops) implements Term {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.delay(this);
    }

    @Override
    public boolean delays() {
      return true;
    }
  }

  /** A {@code prune}. */
  record Cut() implements Term {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.cut(this);
    }
  }

  record Action(Code code) implements Term {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.action(this);
    }

    @Override
    public List<Access> own() {
      return code.accesses();
    }
  }

  /** A {@code space} statement, with the text of its body. */
  record Child(Term body, String label) implements Term {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.child(this);
    }

    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }

  record Repetition(Term body) implements Term {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.repetition(this);
    }

    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }

  record Choice(Code condition, Term then, Term otherwise) implements Term {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.choice(this);
    }

    @Override
    public List<Term> parts() {
      return List.of(then, otherwise);
    }

    @Override
    public List<Access> own() {
      return condition.accesses();
    }

    @Override
    public boolean delays() {
      return then.delays() && otherwise.delays();
    }
  }

  record Scope(Variable variable, Term body) implements Term {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.scope(this);
    }

    @Override
    public List<Term> parts() {
      return List.of(body);
    }

    @Override
    public List<Access> own() {
      return variable.initial().accesses();
    }
  }

  /** A universe. Without a queue, that code is {@code null} in Java. */
  record Search(Code queue, Term body) implements Term {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.search(this);
    }

    @Override
    public List<Term> parts() {
      return List.of(body);
    }

    @Override
    public List<Access> own() {
      return queue.accesses();
    }

    @Override
    public boolean delays() {
      return false;
    }
  }
}
