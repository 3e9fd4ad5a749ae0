package dev.aion.dsl.ide;

import dev.aion.solver.Cancellation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The parameters of the call that is being written.
 *
 * @param signatures those with room for the argument come first
 * @param argument which is at the caret, counted from 0
 */
public record Hints(List<Signatures.Signature> signatures, int argument) {
  private static final int LOOK_BACK = 4_000;

  /** The innermost open call at the offset of which something is known. */
  public static Optional<Hints> at(Analysis analysis, int offset, Cancellation cancellation) {
    String code =
        EditorSetup.of(analysis.language()).typing().code(analysis.text()).substring(0, offset);
    StringBuilder arguments = new StringBuilder();
    for (int at = offset - 1, depth = 0; at >= Math.max(0, offset - LOOK_BACK); at--) {
      char next = code.charAt(at);
      boolean opens = "([{".indexOf(next) >= 0;
      if (opens && depth == 0) {
        if (next == '[' && code.startsWith("]", at - 1)) {
          // The indices of x[i][j] count as those of x[i, j].
          arguments.insert(0, ',');
          at--;
          continue;
        }
        Optional<Hints> found = of(analysis, code, at, arguments.toString(), cancellation);
        if (found.isPresent() || next == '{') {
          return found;
        }
        arguments.replace(0, arguments.length(), "0".repeat(arguments.length() + 1));
      } else {
        depth += ")]}".indexOf(next) >= 0 ? 1 : 0;
        arguments.insert(0, depth > 0 ? '0' : next);
        depth -= opens ? 1 : 0;
      }
    }
    return Optional.empty();
  }

  private static Optional<Hints> of(
      Analysis analysis, String code, int bracket, String arguments, Cancellation cancellation) {
    char kind = code.charAt(bracket);
    int end = code.startsWith("<>", bracket - 2) ? bracket - 2 : bracket;
    Span word = Span.wordAt(code, kind == '{' ? bracket + 1 : end);
    String name = word.of(code);
    Signatures.Call call = new Signatures.Call(kind, name, word.start(), arguments);
    Signatures service = analysis.service(Signatures.class);
    Object symbol =
        analysis
            .occurrences()
            .at(word.start())
            .filter(each -> each.span().equals(word))
            .or(
                () ->
                    analysis.occurrences().all().stream()
                        .filter(
                            each -> each.declares() && each.span().of(analysis.text()).equals(name))
                        .findFirst())
            .map(Names.Name::symbol)
            .orElse(null);
    List<Signatures.Signature> found =
        name.isEmpty() ? List.of() : service.of(call, symbol, analysis.resource());
    if (found.isEmpty() && kind == '(' && !name.isEmpty()) {
      found =
          JavaAssist.of(analysis, word, cancellation).stream()
              .flatMap(java -> java.meanings(true).stream())
              .map(member -> new Signatures.Signature(member.head(), member.parameters()))
              .toList();
    }
    int argument = service.argument(call);
    List<Signatures.Signature> sorted =
        found.stream()
            .sorted(Comparator.comparing(each -> each.parameters().size() <= argument))
            .toList();
    return sorted.isEmpty() || argument < 0
        ? Optional.empty()
        : Optional.of(new Hints(sorted, argument));
  }

  /** How many arguments the code has in the round brackets that it starts with, if it does. */
  static Optional<Integer> argumentCount(String code) {
    String call = code.stripLeading().replaceFirst("^<>", "");
    if (!call.startsWith("(")) {
      return Optional.empty();
    }
    int commas = 0;
    for (int at = 1, depth = 1; at < call.length() && depth > 0; at++) {
      char next = call.charAt(at);
      depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
      commas += depth == 1 && next == ',' ? 1 : 0;
    }
    return Optional.of(call.substring(1).stripLeading().startsWith(")") ? 0 : commas + 1);
  }
}
