package dev.aion.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.DeepStack;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.RunListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A model's text together with what checking it must report. A comment such as {@code // ^^^ error
 * stream.overflow} marks a diagnostic on the line above it; any other diagnostic fails the test.
 */
public record Fixture(Language language, String text) {
  private static final Pattern MARK = Pattern.compile("^\\s*// *(\\^+) (error|warning) (\\S+)");

  public static Fixture stream(String text) {
    return new Fixture(Languages.byId("stream").orElseThrow(), text);
  }

  /** The text as its language's front end parses it. */
  public ModelFile parsed() {
    return ((XtextLanguage) language).frontEnd().parse(new Source("m", text));
  }

  /** Does the work with the stack that the hosts give it. */
  public static <T> T onDeepStack(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    DeepStack.thread(task).start();
    try {
      return task.get(100, TimeUnit.SECONDS);
    } catch (ExecutionException | InterruptedException | TimeoutException failure) {
      throw new AssertionError(failure);
    }
  }

  public Language.Prepared prepare(Map<String, String> parameters) {
    return onDeepStack(
        () -> language.prepare(new Source("m", text), parameters, Cancellation.NEVER));
  }

  public List<Diagnostic> diagnostics() {
    return prepare(Map.of()).diagnostics();
  }

  /** Asserts that the diagnostics are exactly the marked ones, and returns their messages. */
  public List<String> check() {
    List<String> expected = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int at = 0, marked = 0; at < lines.size(); at++) {
      Matcher mark = MARK.matcher(lines.get(at));
      if (mark.find()) {
        expected.add(
            describe(marked, mark.start(1) + 1, mark.end(1) + 1, mark.group(2), mark.group(3)));
      } else {
        marked = at + 1;
      }
    }
    List<Diagnostic> found = diagnostics();
    assertEquals(expected, found.stream().map(Fixture::describe).toList(), found::toString);
    return found.stream().map(Diagnostic::message).toList();
  }

  private static String describe(Diagnostic found) {
    Location at = found.location();
    return describe(at.line(), at.column(), at.endColumn(), found.severity().label(), found.code());
  }

  private static String describe(int line, int from, int to, String severity, String code) {
    return line + ":" + from + "-" + to + " " + severity + " " + code;
  }

  public Program program(Map<String, String> parameters) {
    Language.Prepared prepared = prepare(parameters);
    return prepared
        .program()
        .orElseThrow(() -> new AssertionError(prepared.diagnostics() + "\n" + text));
  }

  public Answer run(Map<String, String> parameters, Map<String, String> options) {
    Program program = program(parameters);
    return onDeepStack(() -> program.run(options, new Control(RunListener.SILENT)));
  }

  public Fixture shown(String form) {
    Program program = program(Map.of());
    return new Fixture(language, onDeepStack(() -> program.show(form, Cancellation.NEVER)));
  }

  public Fixture formatted() {
    return new Fixture(language, language.format(new Source("m", text)).text().orElseThrow());
  }
}
