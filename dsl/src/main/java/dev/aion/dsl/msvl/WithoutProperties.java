package dev.aion.dsl.msvl;

import dev.aion.dsl.Language;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Status;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program whose only errors come from its property blocks. A plain run does without the blocks,
 * since files for other verifiers may have anything in them; only verifying fails.
 *
 * @param first the first of those errors, each of which has been given as a warning
 */
record WithoutProperties(Program plain, Diagnostic first) implements Program {
  private static final Pattern SKIPPED =
      Pattern.compile(
          "//.*|/\\*[\\s\\S]*?\\*/|\"[^\"\\\\]*+(?:\\\\.[^\"\\\\]*+){0,200}\"|(</[\\s\\S]*?/>)");

  /** The text with spaces in place of its property blocks. */
  static String blanked(String text) {
    return SKIPPED
        .matcher(text)
        .replaceAll(
            each -> each.group(1) == null ? "$0" : each.group().replaceAll("[^\\r\\n]", " "));
  }

  /** What checking the blanked text has given, with the whole text's errors as warnings. */
  static Language.Prepared of(Language.Prepared whole, Language.Prepared blanked) {
    List<Diagnostic> errors =
        whole.diagnostics().stream()
            .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
            .toList();
    Stream<Diagnostic> warnings =
        errors.stream()
            .map(
                each ->
                    new Diagnostic(
                        each.location(),
                        Diagnostic.Severity.WARNING,
                        each.code(),
                        each.message().replaceFirst("(?<![.?])$", ".")
                            + " Until that is mended, no property is judged",
                        each.related()));
    return new Language.Prepared(
        Stream.concat(warnings, blanked.diagnostics().stream()).toList(),
        blanked.parameters(),
        blanked.program().map(plain -> new WithoutProperties(plain, errors.get(0))),
        whole.sources());
  }

  @Override
  public Answer run(Map<String, String> options, Control control) throws UsageException {
    if (MsvlOptions.VERIFY.in(options).orElseThrow().equals("true")) {
      control.report(
          List.of(
              new Diagnostic(
                  first.location(),
                  Diagnostic.Severity.ERROR,
                  first.code(),
                  "Nothing is verified while a property block has an error")));
      return Answer.empty(Status.ERROR);
    }
    return plain.run(options, control);
  }

  @Override
  public String show(String form, Cancellation cancellation) {
    return plain.show(form, cancellation);
  }
}
