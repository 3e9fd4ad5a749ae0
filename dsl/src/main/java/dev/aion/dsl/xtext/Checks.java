package dev.aion.dsl.xtext;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.ComposedChecks;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.eclipse.xtext.validation.Issue;

/**
 * A language's checks, or one topic of those that its validator composes. They run only on text
 * that parses.
 */
public abstract class Checks extends AbstractDeclarativeValidator {
  private static final String RELATED = "\0related ";

  /** {@link SyntaxFirstValidator} calls the checks itself, without EMF's global registry. */
  @Override
  public final void register(EValidatorRegistrar registrar) {}

  @Override
  public final boolean isLanguageSpecific() {
    return false;
  }

  /** The types of element that some check is for. */
  final List<Class<?>> subjects() {
    ComposedChecks composed = getClass().getAnnotation(ComposedChecks.class);
    return Stream.<Class<?>>concat(
            Stream.of(getClass()),
            composed == null ? Stream.empty() : Stream.of(composed.validators()))
        .flatMap(topic -> Stream.of(topic.getDeclaredMethods()))
        .filter(method -> method.isAnnotationPresent(Check.class))
        .<Class<?>>map(method -> method.getParameterTypes()[0])
        .distinct()
        .toList();
  }

  /** What a long check polls. */
  protected final Cancellation cancellation() {
    return (Cancellation) getContext().get(Cancellation.class);
  }

  /** Reports an error or a warning at any stretch of the text. */
  protected final void report(
      boolean isError, String code, String message, ITextRegion at, String... data) {
    if (isError) {
      acceptError(message, getCurrentObject(), at.getOffset(), at.getLength(), code, data);
    } else {
      acceptWarning(message, getCurrentObject(), at.getOffset(), at.getLength(), code, data);
    }
  }

  /** Issue data that names another place in the same file, and its part in the problem. */
  protected static String related(EObject place, String message) {
    Location at = Nodes.location("", place);
    return RELATED
        + at.line()
        + " "
        + at.column()
        + " "
        + at.endLine()
        + " "
        + at.endColumn()
        + " "
        + message;
  }

  /** The places that {@link #related} put into an issue's data. */
  static List<Diagnostic.Related> related(String file, Issue issue) {
    List<Diagnostic.Related> related = new ArrayList<>();
    for (String data : Objects.requireNonNullElse(issue.getData(), new String[0])) {
      if (data.startsWith(RELATED)) {
        String[] parts = data.substring(RELATED.length()).split(" ", 5);
        int[] at = Arrays.stream(parts, 0, 4).mapToInt(Integer::parseInt).toArray();
        related.add(
            new Diagnostic.Related(new Location(file, at[0], at[1], at[2], at[3]), parts[4]));
      }
    }
    return related;
  }

  /** Xtext would swallow a null pointer, and with it the rest of the check. */
  @Override
  protected final void handleExceptionDuringValidation(Throwable failure) {
    org.eclipse.xtext.util.Exceptions.throwUncheckedException(failure);
  }
}
