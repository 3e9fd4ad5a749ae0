package dev.aion.solver.qchr.model;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The goals that need no declaration. */
public enum Builtin {
  AND(",", 2, "Runs one goal and then the other."),
  OR(";", 2, "Runs the left goal, and on a later failure undoes it and runs the right one."),
  IF("->", 2, "Commits to the first solution of the condition: `(If -> Then ; Else)`."),
  NOT("\\+", 1, "Succeeds if the goal fails, and undoes whatever the goal did."),
  TRUE("true", 0, "Succeeds."),
  FAIL("fail", 0, "Fails."),
  FALSE("false", 0, "Fails."),
  UNIFY("=", 2, "Unifies two terms. In a guard it never binds a variable of the heads."),
  DIFFER("\\=", 2, "Succeeds if unifying the terms fails, as `\\+ A = B` does."),
  SAME("==", 2, "Succeeds if the terms are identical already."),
  NOT_SAME("\\==", 2, "Succeeds unless the terms are identical already."),
  BEFORE("@<", 2, "Compares terms in the standard order."),
  AFTER("@>", 2, "Compares terms in the standard order."),
  NOT_AFTER("@=<", 2, "Compares terms in the standard order."),
  NOT_BEFORE("@>=", 2, "Compares terms in the standard order."),
  IS("is", 2, "Evaluates the right side and unifies the left with it. Integers have any size."),
  EQUAL("=:=", 2, "Evaluates both sides and asks whether they are equal."),
  UNEQUAL("=\\=", 2, "Evaluates both sides and asks whether they differ."),
  LESS("<", 2, "Evaluates and compares both sides."),
  GREATER(">", 2, "Evaluates and compares both sides."),
  AT_MOST("=<", 2, "Evaluates and compares both sides."),
  AT_LEAST(">=", 2, "Evaluates and compares both sides."),
  VAR("var", 1, "Tests for an unbound variable."),
  NONVAR("nonvar", 1, "Tests for anything but an unbound variable."),
  GROUND("ground", 1, "Tests for a term without unbound variables."),
  ATOM("atom", 1, "Tests for an atom."),
  NUMBER("number", 1, "Tests for an integer or a float."),
  INTEGER("integer", 1, "Tests for an integer."),
  FLOAT("float", 1, "Tests for a float."),
  STRING("string", 1, "Tests for a string in double quotes."),
  ATOMIC("atomic", 1, "Tests for an atom, a number or a string."),
  COMPOUND("compound", 1, "Tests for a term with arguments."),
  CALLABLE("callable", 1, "Tests for an atom or a term with arguments."),
  IS_LIST("is_list", 1, "Tests for a list that ends in `[]`."),
  WRITE("write", 1, "Prints a term."),
  WRITELN("writeln", 1, "Prints a term and a line break."),
  WRITEQ("writeq", 1, "Prints a term so that it can be read back."),
  PRINT("print", 1, "Prints a term so that it can be read back."),
  NL("nl", 0, "Prints a line break.");

  private static final Map<String, Builtin> ALL =
      Arrays.stream(values())
          .collect(Collectors.toUnmodifiableMap(Builtin::indicator, each -> each));

  private final String indicator;
  private final String meaning;

  Builtin(String name, int arity, String meaning) {
    this.indicator = name + "/" + arity;
    this.meaning = meaning;
  }

  /** The built-in that the goal calls, if it calls one. */
  public static Optional<Builtin> of(Term goal) {
    return goal instanceof Term.Compound call ? named(call.indicator()) : Optional.empty();
  }

  /** The built-in with this name and arity. */
  public static Optional<Builtin> named(String indicator) {
    return Optional.ofNullable(ALL.get(indicator));
  }

  /** The name and the arity, as in {@code is/2}. */
  public String indicator() {
    return indicator;
  }

  /** A sentence for the user, in Markdown. */
  public String meaning() {
    return meaning;
  }

  /** Whether its arguments are goals. */
  public boolean isControl() {
    return compareTo(NOT) <= 0;
  }

  /** Whether both its arguments are evaluated. */
  public boolean isComparison() {
    return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
  }
}
