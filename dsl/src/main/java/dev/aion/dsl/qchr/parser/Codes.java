package dev.aion.dsl.qchr.parser;

import dev.aion.solver.qchr.analysis.HiddenRules;

/** The permanent codes of this language's diagnostics. */
public final class Codes {
  public static final String UNDECLARED = "qchr.undeclared";
  public static final String WRONG_ARITY = "qchr.wrong-arity";
  public static final String UNKNOWN_FUNCTION = "qchr.unknown-function";
  public static final String UNKNOWN_TYPE = "qchr.unknown-type";
  public static final String UNKNOWN_DIRECTIVE = "qchr.unknown-directive";
  public static final String PROLOG_CLAUSE = "qchr.prolog-clause";
  public static final String UNSUPPORTED = "qchr.unsupported";
  public static final String MISSING_FILE = "qchr.missing-file";
  public static final String DIRECTIVE_FAILED = "qchr.directive-failed";
  public static final String MALFORMED = "qchr.malformed";
  public static final String DUPLICATE = "qchr.duplicate";
  public static final String CONSTRAINT_IN_GUARD = "qchr.constraint-in-guard";
  public static final String SINGLETON = "qchr.singleton";
  public static final String UNBOUND = "qchr.unbound";
  public static final String UNUSED_QUANTIFIED = "qchr.unused-quantified";
  public static final String HIDDEN_RULE = HiddenRules.CODE;
  public static final String MODE_CLASH = "qchr.mode-clash";
  public static final String TYPE_CLASH = "qchr.type-clash";
  public static final String UNDECLARED_STATE = "qchr.undeclared-state";
  public static final String JAVA = "qchr.java";
  public static final String RUNTIME = "qchr.runtime";
  public static final String EXCEPTION = "qchr.exception";

  private Codes() {}
}
