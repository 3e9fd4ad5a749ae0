package dev.aion.solver.stream.analysis;

import dev.aion.solver.Cancellation;
import dev.aion.solver.stream.analysis.StepSystem.Register;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import dev.aion.solver.stream.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides what a state remembers.
 *
 * <p>Remembering the value of a whole subterm never makes more states than remembering its
 * variables, and often far fewer. But thousands of subterms over the same few variables would make
 * states huge, so then the variables are remembered and the subterms computed from them.
 */
final class Registers {
  /** A variable that more registers than this depend on is remembered itself. */
  private static final int SHARING = 32;

  private final Terms terms;
  private final Map<Term, Term> delays = new HashMap<>();
  private List<Register> registers = new ArrayList<>();

  Registers(Terms terms) {
    this.terms = terms;
  }

  /** A variable for a register that is {@linkplain #add added} once its update is known. */
  Term fresh(Interval alphabet) {
    return terms.variable(new Variable("register", alphabet, Variable.Role.AUXILIARY));
  }

  void add(Term register, Term update, Register.Kind kind) {
    registers.add(new Register(register.variable(), update, kind));
  }

  /** The term's value at the previous instant. */
  Term delayed(Term term) {
    if (term.isConstant()) {
      return term;
    }
    Term register = delays.get(term);
    if (register == null) {
      register = fresh(term.bounds());
      add(register, term, Register.Kind.DELAY);
      delays.put(term, register);
    }
    return register;
  }

  /** Drops the registers that can be computed from others, and rewrites the constraints to suit. */
  List<Register> condense(List<Term> constraints, Cancellation cancellation) {
    for (Map<Term, Term> computed = computable(cancellation);
        !computed.isEmpty();
        computed = computable(cancellation)) {
      replace(computed, constraints, cancellation);
    }
    return registers;
  }

  /** Maps registers to terms over the registers of their variables. */
  private Map<Term, Term> computable(Cancellation cancellation) {
    Map<Register, Set<Variable>> supports = new IdentityHashMap<>();
    Map<Variable, Integer> uses = new HashMap<>();
    for (Register register : registers) {
      cancellation.poll();
      if (register.kind() == Register.Kind.DELAY && !register.update().operands().isEmpty()) {
        Set<Variable> support = Term.variables(List.of(register.update()));
        supports.put(register, support);
        for (Variable variable : support) {
          uses.put(variable, uses.getOrDefault(variable, 0) + 1);
        }
      }
    }
    Map<Term, Term> computed = new HashMap<>();
    Map<Term, Term> earlier = new HashMap<>();
    for (Register register : List.copyOf(registers)) {
      Set<Variable> support = supports.get(register);
      if (support != null && isRemembered(support, uses, computed)) {
        for (Variable variable : support) {
          earlier.put(terms.variable(variable), delayed(terms.variable(variable)));
        }
        computed.put(
            terms.variable(register.variable()), terms.substitute(register.update(), earlier));
      }
    }
    return computed;
  }

  private boolean isRemembered(
      Set<Variable> support, Map<Variable, Integer> uses, Map<Term, Term> computed) {
    for (Variable variable : support) {
      Term term = terms.variable(variable);
      if (computed.containsKey(term)
          || !delays.containsKey(term) && uses.get(variable) <= SHARING) {
        return false;
      }
    }
    return true;
  }

  private void replace(
      Map<Term, Term> computed, List<Term> constraints, Cancellation cancellation) {
    Map<Term, Term> replacements = new HashMap<>(computed);
    List<Register> kept = new ArrayList<>();
    delays.clear();
    for (Register register : registers) {
      Term variable = terms.variable(register.variable());
      if (!computed.containsKey(variable)) {
        Term update = terms.substitute(register.update(), replacements);
        kept.add(new Register(register.variable(), update, register.kind()));
        if (register.kind() == Register.Kind.DELAY) {
          delays.put(update, variable);
        }
      }
    }
    registers = kept;
    for (int at = 0; at < constraints.size(); at++) {
      cancellation.poll();
      constraints.set(at, terms.substitute(constraints.get(at), replacements));
    }
  }
}
