package dev.aion.dsl.qchr;

import dev.aion.dsl.host.CompiledClasses;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.qchr.compiler.HostSource;
import dev.aion.dsl.qchr.compiler.Translation;
import dev.aion.dsl.qchr.compiler.Variant;
import dev.aion.dsl.qchr.reading.Codes;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.solver.Answer;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import dev.aion.solver.qchr.QchrAnswer;
import dev.aion.solver.qchr.RulesView;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Reduction;
import dev.aion.solver.qchr.runtime.Setting;
import dev.aion.solver.qchr.runtime.Steps;
import dev.aion.solver.qchr.runtime.Tally;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Overflow;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;

/**
 * One run of a goal. It starts with integers of 64 bits; if one overflows, it starts again with
 * integers of any size, and leaves out the output that it has already given.
 */
final class Execution {
  /** The table may take this fraction of the heap. */
  private static final int TABLE_SHARE = 4;

  private final Reading reading;
  private final Handler handler;
  private final Term goal;
  private final int strategySize;
  private final Control control;
  private final Tally tally;
  private final JavaCompiler compiler = HostSource.compiler();
  private long earlierNanos;

  Execution(Reading reading, Term goal, int strategySize, Control control) {
    this.reading = reading;
    this.goal = goal;
    this.strategySize = strategySize;
    this.control = control;
    handler = reading.handler();
    tally = new Tally(handler.rules().size());
  }

  Answer run(Variant variant) {
    Translation translation = Translation.of(reading, goal, variant, control);
    if (reading.host().isPresent()) {
      // Checking looks for this in the cache, and then need not start the compiler.
      compiler.compile(List.of(HostSource.of(reading)), control);
    }
    JavaCompiler.Compilation compilation = compiler.compile(translation.sources(), control);
    if (compilation.classes().isEmpty()) {
      JavaCompiler.Problem first = compilation.problems().get(0);
      return error(first.place(), Codes.JAVA, "Java cannot compile this: " + first.message());
    }
    CompiledClasses classes = compilation.classes().get();
    Class<? extends Machine> rules = classes.load(Translation.MAIN, Machine.class);
    long tableBytes = Runtime.getRuntime().maxMemory() / TABLE_SHARE;
    Steps steps = new Steps();
    Setting setting =
        new Setting(
            handler, translation.constants(), tally, control, strategySize, tableBytes, steps);
    List<String> names = List.copyOf(Term.names(List.of(goal)));
    long start = System.nanoTime() - earlierNanos;
    control.keep(() -> QchrAnswer.stopped(handler, tally, (System.nanoTime() - start) / 1e9));
    control.illustrate(
        "rules", () -> RulesView.of(handler, tally, steps, Answer.empty(Status.LIMIT)));
    Reduction reduction;
    try {
      reduction = rules.getConstructor(Setting.class).newInstance(setting).solve(names);
    } catch (Overflow tooNarrow) {
      earlierNanos = System.nanoTime() - start;
      tally.restart();
      return run(new Variant(false, variant.tabled(), variant.traced()));
    } catch (InvocationTargetException failure) {
      return failed(failure.getCause(), classes);
    } catch (ReflectiveOperationException impossible) {
      throw new IllegalStateException(impossible);
    } catch (Exception | Error failure) {
      return failed(failure, classes);
    }
    Answer answer =
        QchrAnswer.of(handler, reduction, tally, (reduction.endNanos() - start) / 1e9, control);
    control.illustrate("rules", () -> RulesView.of(handler, tally, steps, answer));
    return answer;
  }

  private Answer failed(Throwable failure, CompiledClasses classes) {
    if (failure instanceof StoppedException stopped) {
      throw stopped;
    }
    if (failure instanceof OutOfMemoryError || failure instanceof StackOverflowError) {
      throw new StoppedException(Stop.MEMORY);
    }
    if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
      return failed(failure.getCause(), classes);
    }
    Optional<Location> place = classes.locate(failure);
    return failure instanceof ModelError
        ? error(place, Codes.RUNTIME, failure.getMessage())
        : error(
            place,
            Codes.EXCEPTION,
            "Java threw " + failure.toString().lines().findFirst().orElse(""));
  }

  private Answer error(Optional<Location> place, String code, String message) {
    Location start = Location.startOf(reading.file());
    boolean inGoal = place.orElse(start).file().equals(QchrProgram.GOAL_FILE);
    control.report(
        List.of(
            new Diagnostic(
                inGoal ? start : place.orElse(start),
                Diagnostic.Severity.ERROR,
                code,
                (inGoal ? "In --goal: " : "") + message)));
    return Answer.empty(Status.ERROR);
  }
}
