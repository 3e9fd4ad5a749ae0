package dev.aion.dsl.ide;

/** What a piece of text is, for colours and icons. */
public enum Style {
  KEYWORD,
  COMMENT,
  NUMBER,
  STRING,
  /** What the model solves for or stores. */
  VARIABLE,
  /** A parameter, table or other fixed value. */
  CONSTANT,
  /** A named expression, procedure, process, rule or constraint. */
  FUNCTION,
  TYPE,
  /** An argument or an index. */
  LOCAL
}
