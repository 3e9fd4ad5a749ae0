package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.infix;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.parameter;

import java.util.List;

/** A Java expression, and what is known of its value. */
record Value(String code, Kind kind) {
  /** From the most known to the least. Only a {@link #TERM} can hold a variable. */
  enum Kind {
    LONG("long"),
    INTEGER("Number"),
    NUMBER("Number"),
    GROUND("Object"),
    TERM("Object"),
    CONSTRAINT("Constraint"),
    POSITION("int");

    final String type;

    Kind(String type) {
      this.type = type;
    }
  }

  boolean isInteger() {
    return kind == Kind.LONG || kind == Kind.INTEGER;
  }

  boolean isGround() {
    return kind != Kind.TERM;
  }

  /** As the declaration of a parameter. */
  String declared() {
    return parameter(kind.type, code);
  }

  /** A term of which nothing is known. */
  static Value term(String code) {
    return new Value(code, Kind.TERM);
  }

  /** As a reference. */
  String boxed() {
    return kind == Kind.LONG ? invoke("Long.valueOf", code) : code;
  }

  /** As an {@code Object} that is no bound variable. */
  String resolved() {
    return isGround() ? cast("Object", boxed()) : invoke("Terms.deref", code);
  }

  /** The test that both are the same term. */
  String same(Value other) {
    if (kind == Kind.LONG) {
      return other.kind == Kind.LONG ? infix(code, "==", other.code) : other.same(this);
    }
    return invoke("Terms.same", code, other.code);
  }

  /** The hash of some arguments. */
  static String hash(List<Value> values) {
    return values.stream()
        .map(value -> invoke("Terms.hash", value.code))
        .reduce((left, right) -> infix(infix(left, "*", "1000003"), "+", right))
        .orElse("0");
  }
}
