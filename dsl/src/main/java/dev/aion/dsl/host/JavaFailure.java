package dev.aion.dsl.host;

import dev.aion.solver.Location;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Something that a model's Java threw, as its author should hear of it.
 *
 * @param place the innermost line of the model that it passed through
 */
public record JavaFailure(Throwable cause, Optional<Location> place) {
  /**
   * Unwraps and locates whatever ended a run.
   *
   * @param recursive accepts the names of the engine's classes that may fill the stack without any
   *     mistake in the model's Java
   * @throws StoppedException if the run was stopped, or met a limit of memory
   */
  public static JavaFailure of(
      Throwable thrown, CompiledClasses classes, Predicate<String> recursive) {
    if ((thrown instanceof InvocationTargetException
            || thrown instanceof ExceptionInInitializerError)
        && thrown.getCause() != null) {
      return of(thrown.getCause(), classes, recursive);
    }
    if (thrown instanceof StoppedException stopped) {
      throw stopped;
    }
    if (thrown instanceof OutOfMemoryError
        || thrown instanceof StackOverflowError && recursesIn(thrown, recursive)) {
      throw new StoppedException(Stop.MEMORY);
    }
    return new JavaFailure(thrown, classes.locate(thrown));
  }

  /** A trace has only the newest frames, and the very newest are whatever came last by chance. */
  private static boolean recursesIn(Throwable overflow, Predicate<String> classNames) {
    StackTraceElement[] trace = overflow.getStackTrace();
    return Arrays.stream(trace, trace.length / 2, trace.length)
        .map(StackTraceElement::getClassName)
        .anyMatch(classNames);
  }

  /** One line for a diagnostic. */
  public String message() {
    return "Java threw "
        + cause.toString().lines().findFirst().orElse("")
        + (cause instanceof StackOverflowError ? "; a recursion may have no end" : "");
  }
}
