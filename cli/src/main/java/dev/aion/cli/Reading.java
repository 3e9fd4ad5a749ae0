package dev.aion.cli;

import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.RunListener;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import dev.aion.solver.Supervisor;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;

/**
 * Work on files outside a run. Whatever goes wrong becomes a diagnostic of the file at hand, and
 * Ctrl-C or a full heap ends the work at once.
 */
final class Reading {
  private final Control control = new Control(RunListener.SILENT);
  private final Consumer<Diagnostic> complaints;
  private boolean ended;

  /** What is done with one file. */
  interface Work<T> {
    T apply(Cancellation cancellation) throws UsageException;
  }

  Reading(Console console, Consumer<Diagnostic> complaints) {
    this.complaints = complaints;
    console.onInterrupt(() -> control.stop(Stop.CANCELLED));
  }

  /** Empty after a complaint, and for every file after one that was stopped. */
  <T> Optional<T> of(String file, Work<T> work) {
    if (ended) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Supervisor.await(
              Optional.empty(),
              control,
              () -> {
                control.poll();
                return work.apply(control);
              }));
    } catch (StoppedException stopped) {
      ended = true;
      complaints.accept(stopped.reason().diagnostic(file));
    } catch (ExecutionException failed) {
      complaints.accept(
          failed.getCause() instanceof UsageException mistake
              ? mistake.diagnostic(file)
              : Supervisor.internalError(file, failed.getCause()));
    }
    return Optional.empty();
  }
}
