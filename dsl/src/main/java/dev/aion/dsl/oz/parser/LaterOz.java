package dev.aion.dsl.oz.parser;

import java.util.Optional;

/** Words of later versions of Oz, and what to write here instead. */
public final class LaterOz {
  public static final String CODE = "oz.later-syntax";

  private LaterOz() {}

  /** The message for a token of later Oz; empty for any other. */
  public static Optional<String> explain(String token) {
    String instead =
        switch (token) {
          case "$" ->
              "Leave it out: a procedure where a value is needed has no name, and a nested call's"
                  + " result is its last argument";
          case "thread" -> "Leave it out: every statement is concurrent";
          case "functor", "import", "export", "define" -> "A file is a sequence of statements";
          case "skip" -> "Write `true`";
          case "class", "attr", "feat" -> "Write `create Name from Parent meth ... end end`";
          case "choice", "dis" -> "Write `or ... [] ... ro`";
          case "cond", "elseif", "elsecase" -> "Write `if ... then ... [] ... else ... fi`";
          case "try", "raise", "catch" -> "There are no exceptions; a guard contains a failure";
          case "for" -> "Write `{ForAll List proc {X} ... end}`";
          case "lazy" -> "Nothing is lazy; a conditional waits until it can decide";
          case "andthen", "orelse" -> "A guard is a sequence of statements that must all hold";
          default -> "";
        };
    return Optional.of("`" + token + "` belongs to later versions of Oz. " + instead)
        .filter(unused -> !instead.isEmpty());
  }
}
