package dev.aion.dsl.msvl.scoping;

import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.solver.msvl.model.Pptl;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The operators of a property that are written as words. */
public enum Modality {
  ALW(Pptl.Kind.ALWAYS, "P holds from every state."),
  ALWAYS(Pptl.Kind.ALWAYS, "P holds from every state."),
  SOM(Pptl.Kind.SOMETIMES, "P holds from some state."),
  NEXT(Pptl.Kind.NEXT, "There is a next state, and P holds from there."),
  W_NEXT(Pptl.Kind.WEAK_NEXT, "If there is a next state, P holds from there."),
  FIN(Pptl.Kind.FIN, "P holds in the last state, if there is one."),
  KEEP(Pptl.Kind.KEEP, "P holds from every state but the last."),
  HALT(Pptl.Kind.HALT, "P holds in the last state, and from no other."),
  LEN(Pptl.Kind.LENGTH, "There are exactly n steps.");

  public final Pptl.Kind kind;
  public final String meaning;

  Modality(Pptl.Kind kind, String meaning) {
    this.kind = kind;
    this.meaning = meaning;
  }

  /** The one with this name or symbol. */
  public static Optional<Modality> named(String token) {
    return Arrays.stream(values())
        .filter(each -> each.word().equals(Spellings.plain(token)))
        .findFirst();
  }

  /** Its name in a property. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How it is written. */
  public String form() {
    return word() + (this == LEN ? "(n)" : "(P)");
  }
}
