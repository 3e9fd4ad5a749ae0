package dev.aion.dsl.xtext;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.eclipse.xtext.validation.Issue;

/** One topic's checks, which a language's validator composes with the others. */
public abstract class Checks extends AbstractDeclarativeValidator {
  private static final String RELATED = "\0related ";

  /** The composing validator is the one that registers. */
  @Override
  public final void register(EValidatorRegistrar registrar) {}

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
