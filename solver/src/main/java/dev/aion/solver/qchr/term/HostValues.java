package dev.aion.solver.qchr.term;

/** Converts between terms and what a model's Java methods take and return, other than numbers. */
public final class HostValues {
  private HostValues() {}

  /** The atom {@code true} or {@code false} as a Boolean. */
  public static boolean truth(Object term) {
    Object found = Terms.deref(term);
    if (!"true".equals(found) && !"false".equals(found)) {
      throw ModelError.expected("true or false", "bool", found);
    }
    return "true".equals(found);
  }

  /** The letters of an atom or a string. */
  public static String letters(Object term) {
    Object found = Terms.deref(term);
    if (found instanceof String name) {
      return name;
    }
    if (found instanceof Text text) {
      return text.value();
    }
    throw ModelError.expected("an atom or a string", "text", found);
  }

  /** The atom with these letters. */
  public static Object atom(String letters) {
    if (letters == null) {
      throw new ModelError("A Java method returned null, which is no term");
    }
    return letters.intern();
  }
}
