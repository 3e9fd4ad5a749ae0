package dev.aion.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class SupervisorTest {
  private final Control control = new Control(RunListener.SILENT);
  private final Answer partial =
      new Answer(Status.LIMIT, Map.of("found", 7), Map.of(), "", List.of());

  private Outcome run(Callable<Answer> work) {
    return Supervisor.run("test", "m", Optional.of(Duration.ofMillis(200)), control, work);
  }

  private Answer pollForEver(Answer kept) {
    control.keep(() -> kept);
    while (true) {
      control.poll();
    }
  }

  @Test
  void aTimeLimitKeepsWhatWasFound() {
    Outcome outcome =
        run(
            () -> {
              control.print("so far");
              return pollForEver(partial);
            });
    assertEquals(Status.LIMIT, outcome.status());
    assertEquals(Optional.of(Stop.TIME), outcome.stop());
    assertEquals(7, outcome.answer().result().get("found"));
    assertEquals("so far", outcome.output());
  }

  @Test
  void workThatNeverPollsIsLeftBehind() {
    CountDownLatch release = new CountDownLatch(1);
    Outcome outcome =
        run(
            () -> {
              release.await();
              return partial;
            });
    release.countDown();
    assertEquals(Optional.of(Stop.TIME), outcome.stop());
  }

  @Test
  void aCertainAnswerSurvivesALimit() {
    assertEquals(
        Status.UNSATISFIABLE, run(() -> pollForEver(partial.with(Status.UNSATISFIABLE))).status());
  }

  @Test
  void cancellingIsNotALimit() {
    control.stop(Stop.CANCELLED);
    assertEquals(Status.CANCELLED, run(() -> pollForEver(partial)).status());
  }

  @Test
  void runningOutOfMemoryIsALimitEvenIfALibraryWrapsIt() {
    Outcome outcome =
        run(
            () -> {
              throw new IllegalStateException(new OutOfMemoryError());
            });
    assertEquals(Status.LIMIT, outcome.status());
    assertEquals(Optional.of(Stop.MEMORY), outcome.stop());
  }

  @Test
  void aFaultBecomesOneLine() {
    Outcome outcome =
        run(
            () -> {
              throw new IllegalStateException("one\ntwo");
            });
    assertEquals(Status.ERROR, outcome.status());
    assertEquals("aion.internal", outcome.diagnostics().get(0).code());
    assertEquals(1, outcome.diagnostics().get(0).message().lines().count());
  }
}
