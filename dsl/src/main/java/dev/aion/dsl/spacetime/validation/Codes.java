package dev.aion.dsl.spacetime.validation;

import dev.aion.solver.spacetime.analysis.Planner;

/** The permanent codes of Spacetime's diagnostics. */
public final class Codes {
  public static final String UNKNOWN_CLASS = "spacetime.unknown-class";
  public static final String AMBIGUOUS_CLASS = "spacetime.ambiguous-class";
  public static final String DUPLICATE = "spacetime.duplicate-name";
  public static final String UNKNOWN_NAME = "spacetime.unknown-name";
  public static final String UNKNOWN_PROCESS = "spacetime.unknown-process";
  public static final String NOT_MODULE = "spacetime.not-a-module";
  public static final String NOT_VARIABLE = "spacetime.not-a-variable";
  public static final String FIELD_INITIALISER = "spacetime.field-initialiser";
  public static final String REF_FIELD = "spacetime.ref-field";
  public static final String REF_CONSTRUCTOR = "spacetime.ref-constructor";
  public static final String REF_ARGUMENT = "spacetime.ref-argument";
  public static final String MODULE_INITIALISER = "spacetime.module-initialiser";
  public static final String ARGUMENTS = "spacetime.argument-count";
  public static final String PRE = "spacetime.misplaced-pre";
  public static final String ACCESS = "spacetime.wrong-access";
  public static final String CALL_IN_CONDITION = "spacetime.call-in-condition";
  public static final String VALUE = "spacetime.bad-value";
  public static final String MISSING_END = "spacetime.missing-end";
  public static final String MIXED_PAR = "spacetime.mixed-par";
  public static final String INSTANT_LOOP = "spacetime.instantaneous-loop";
  public static final String SPACE_DELAYS = "spacetime.space-delays";
  public static final String SPACE_BRANCHES = "spacetime.space-branches";
  public static final String SPACE_WRITES = "spacetime.space-writes";
  public static final String RECURSION = "spacetime.recursion";
  public static final String TWO_UPDATES = Planner.TWO_UPDATES;
  public static final String CAUSALITY = Planner.CAUSALITY;
  public static final String TOO_COMPLEX = "spacetime.too-complex";
  public static final String JAVA = "spacetime.java";
  public static final String EXCEPTION = "spacetime.exception";
  public static final String UNUSED = "spacetime.unused-process";
  public static final String PRIVATE = "spacetime.private-member";
  public static final String HIDDEN_ACCESS = "spacetime.hidden-access";
  public static final String UNANNOTATED = "spacetime.missing-annotation";
  public static final String NAMESAKE = "spacetime.namesake-parameter";

  private Codes() {}
}
