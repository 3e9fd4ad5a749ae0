package dev.aion.solver.qchr.analysis;

import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Gives each goal its {@linkplain Modules linked name}, and reduces Prolog's control to a few
 * forms. A cut becomes {@code $cut(B)}, where an earlier {@code $barrier(B)} notes the newest
 * choice; a goal that is passed on carries its module.
 */
public final class Linker {
  /** The variable that holds the barrier of a clause's cuts, which its call sets. */
  public static final String CLAUSE_BARRIER = "_#!";

  public static final String BARRIER = "$barrier";
  public static final String CUT = "$cut";

  /** The bodies of a grammar that are no closures. */
  private static final Set<String> GRAMMAR =
      Set.of(",/2", ";/2", "|/2", "->/2", "\\+/1", "{}/1", "!/0", "[]/0", "[|]/2");

  private final Modules modules;
  private int made;

  /** The goals that share a barrier. */
  private static final class Scope {
    final String barrier;
    boolean cuts;

    Scope(String barrier) {
      this.barrier = barrier;
    }
  }

  public Linker(Modules modules) {
    this.modules = modules;
  }

  public Term body(Clause clause, String module) {
    return link(clause.body(), module, new Scope(CLAUSE_BARRIER));
  }

  /** A goal whose cuts are its own. */
  public Term goal(Term goal, String module) {
    List<Term> parts = goals(List.of(goal), module);
    return parts.size() == 1 ? parts.get(0) : Term.made(goal, ",", parts.get(0), parts.get(1));
  }

  /** A conjunction whose cuts are its own. */
  public List<Term> goals(List<Term> goals, String module) {
    Scope scope = new Scope(CLAUSE_BARRIER + ++made);
    List<Term> linked = new ArrayList<>();
    goals.forEach(goal -> linked.add(link(goal, module, scope)));
    if (scope.cuts) {
      linked.add(0, step(BARRIER, scope, goals.get(0)));
    }
    return linked;
  }

  private static Term step(String name, Scope scope, Term origin) {
    return Term.made(origin, name, new Term.Variable(scope.barrier, origin.location()));
  }

  private Term link(Term goal, String module, Scope scope) {
    return goal.match(
        variable -> indirect(goal, module),
        literal -> indirect(goal, module),
        call -> compound(call, module, scope));
  }

  private Term indirect(Term goal, String module) {
    return Term.made(goal, Modules.IN_LIBRARY + "call", carried(goal, module, true));
  }

  private static Term carried(Term goal, String module, boolean toLibrary) {
    boolean plain = toLibrary && module.equals(Modules.MAIN) || module.equals(Modules.LIBRARY);
    return plain ? goal : Term.made(goal, ":", Term.made(goal, module), goal);
  }

  private Term compound(Term.Compound call, String module, Scope scope) {
    if (call.is("|", 2)) {
      return compound(call.named(";"), module, scope);
    }
    if (call.is(";", 2) && call.argument(0).is("*->", 2)) {
      Term soft = call.argument(0);
      Scope own = new Scope(CLAUSE_BARRIER + ++made);
      Term then =
          call.as(
              ",",
              step(Modules.IN_LIBRARY + "soften", own, soft),
              link(soft.argument(1), module, scope));
      Term first =
          call.as(
              ",", step(BARRIER, own, soft), call.as(",", goal(soft.argument(0), module), then));
      return call.as(";", first, link(call.argument(1), module, scope));
    }
    return switch (call.indicator()) {
      case ",/2", ";/2" -> call.mapArguments(part -> link(part, module, scope));
      case "->/2", "*->/2" ->
          call.as(
              call.is("->", 2) ? "->" : ",",
              goal(call.argument(0), module),
              link(call.argument(1), module, scope));
      case "\\+/1" -> call.mapArguments(part -> goal(part, module));
      case "!/0" -> {
        scope.cuts = true;
        yield step(CUT, scope, call);
      }
      case ":/2" ->
          call.argument(0) instanceof Term.Compound named && named.arity() == 0
              ? link(call.argument(1), named.name(), scope)
              : indirect(call, module);
      default -> Builtin.of(call).isPresent() ? call : named(call, module);
    };
  }

  private Term named(Term.Compound written, String module) {
    Term.Compound call = written.named(modules.resolve(module, written.name(), written.arity()));
    if (call.is(Modules.IN_LIBRARY + "not", 1)) {
      return call.as("\\+", goal(call.argument(0), module));
    }
    if (call.is(Modules.IN_LIBRARY + "forall", 2)) {
      Term refuted = call.as("\\+", goal(call.argument(1), module));
      return call.as("\\+", call.as(",", goal(call.argument(0), module), refuted));
    }
    String modes = modules.modes(call.indicator());
    Term[] arguments = call.arguments().toArray(Term[]::new);
    for (int at = 0; at < modes.length(); at++) {
      arguments[at] =
          modes.charAt(at) == '?'
              ? arguments[at]
              : carried(arguments[at], module, call.name().startsWith(Modules.IN_LIBRARY));
    }
    return modes.isEmpty() ? call : call.as(call.name(), arguments);
  }

  /**
   * Hands on each call in a linked goal and in the goals that it passes on, and says whether a
   * catch/3 is around it.
   */
  public void calls(Term goal, boolean caught, BiConsumer<Term.Compound, Boolean> visitor) {
    Term.Compound call = (Term.Compound) goal;
    if (Builtin.of(call).filter(Builtin::isControl).isPresent()) {
      call.arguments().forEach(part -> calls(part, caught, visitor));
      return;
    }
    if (call.is(BARRIER, 1) || call.is(CUT, 1)) {
      return;
    }
    visitor.accept(call, caught);
    String modes = modules.modes(call.indicator());
    for (int at = 0; at < modes.length(); at++) {
      boolean catches = caught || at == 0 && call.is(Modules.IN_LIBRARY + "catch", 3);
      if (Character.isDigit(modes.charAt(at))) {
        passed(call.argument(at), modes.charAt(at) - '0', Modules.MAIN)
            .ifPresent(inner -> calls(inner, catches, visitor));
      }
    }
  }

  /** The linked goal that an argument stands for, with so many more arguments, if the text says. */
  public Optional<Term> passed(Term closure, int missing, String module) {
    if (closure.is(":", 2)) {
      return closure.argument(0) instanceof Term.Compound named
          ? passed(closure.argument(1), missing, named.name())
          : Optional.empty();
    }
    if (closure.is("^", 2) || closure.is(">>", 2)) {
      return passed(closure.argument(1), 0, module);
    }
    if (missing > 0
        && closure instanceof Term.Compound body
        && GRAMMAR.contains(body.indicator())) {
      return Optional.empty();
    }
    Term any = new Term.Variable("_#", closure.location());
    return closure instanceof Term.Compound call
        ? Optional.of(goal(call.plus(Collections.nCopies(missing, any)), module))
        : Optional.empty();
  }
}
