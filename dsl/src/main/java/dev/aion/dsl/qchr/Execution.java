package dev.aion.dsl.qchr;

import dev.aion.dsl.host.CompiledClasses;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaFailure;
import dev.aion.dsl.qchr.generator.HostSource;
import dev.aion.dsl.qchr.generator.Translation;
import dev.aion.dsl.qchr.generator.Variant;
import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.solver.Answer;
import dev.aion.solver.Control;
import dev.aion.solver.Location;
import dev.aion.solver.Status;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.qchr.QchrAnswer;
import dev.aion.solver.qchr.RulesView;
import dev.aion.solver.qchr.interpreter.HostFailure;
import dev.aion.solver.qchr.interpreter.Interpreter;
import dev.aion.solver.qchr.interpreter.Linkage;
import dev.aion.solver.qchr.interpreter.Query;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.HostState;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Reduction;
import dev.aion.solver.qchr.runtime.Setting;
import dev.aion.solver.qchr.runtime.Steps;
import dev.aion.solver.qchr.runtime.Tally;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Overflow;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One run of a goal. It starts with integers of 64 bits; if one overflows, it starts again with
 * integers of any size, and leaves out the output that it has already given.
 */
final class Execution {
  /** The table may take this fraction of the heap. */
  private static final int TABLE_SHARE = 3;

  private final QchrProgram program;
  private final Handler handler;
  private final Term goal;
  private final int strategySize;
  private final boolean interpreted;
  private final Control control;
  private final Tally tally;

  private long earlierNanos;

  Execution(
      QchrProgram program, Term goal, int strategySize, boolean interpreted, Control control) {
    this.interpreted = interpreted;
    this.program = program;
    this.goal = goal;
    this.strategySize = strategySize;
    this.control = control;
    handler = program.instance.handler();
    tally = new Tally(handler.rules().size());
  }

  Answer run(Variant variant) {
    QchrProgram.Compiled compiled =
        program.compile(interpreted ? Optional.empty() : Optional.of(variant), control);
    JavaCompiler.Compilation compilation = compiled.java();
    if (compilation.classes().isEmpty()) {
      JavaCompiler.Problem first = compilation.problems().get(0);
      return error(first.place(), Codes.JAVA, "Java cannot compile this: " + first.message());
    }
    return solve(variant, compiled.translation(), compilation.classes().get());
  }

  private Answer solve(
      Variant variant, Optional<Translation> translation, CompiledClasses classes) {
    Class<? extends HostState> host = classes.load(HostSource.CLASS, HostState.class);
    Linkage linkage = new Linkage(handler, callable(host), variant.traced());
    Query query = new Query(goal, linkage);
    long tableBytes = Runtime.getRuntime().maxMemory() / TABLE_SHARE;
    Steps steps = new Steps();
    List<Object> constants = translation.map(Translation::constants).orElse(List.of());
    Setting setting =
        new Setting(handler, constants, tally, control, strategySize, tableBytes, steps);
    long start = System.nanoTime() - earlierNanos;
    control.keep(() -> QchrAnswer.stopped(handler, tally, (System.nanoTime() - start) / 1e9));
    control.illustrate(
        "rules", () -> RulesView.of(handler, tally, steps, Answer.empty(Status.LIMIT)));
    Reduction reduction;
    try {
      reduction =
          query.solve(
              translation.isPresent()
                  ? classes
                      .load(Translation.MAIN, Machine.class)
                      .getConstructor(Setting.class)
                      .newInstance(setting)
                  : new Interpreter(setting, linkage, create(host), variant.tabled()));
    } catch (Overflow tooNarrow) {
      earlierNanos = System.nanoTime() - start;
      tally.restart();
      return run(new Variant(false, variant.tabled(), variant.traced()));
    } catch (HostFailure failure) {
      return failed(failure.getCause(), classes, linkage);
    } catch (Exception | Error failure) {
      return failed(failure, classes, linkage);
    }
    Answer answer =
        QchrAnswer.of(handler, reduction, tally, (reduction.endNanos() - start) / 1e9, control);
    control.illustrate("rules", () -> RulesView.of(handler, tally, steps, answer));
    return answer;
  }

  private List<Method> callable(Class<?> host) {
    Set<String> indicators = program.instance.reading().host().methods().keySet();
    return Arrays.stream(host.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .filter(method -> indicators.contains(method.getName() + "/" + method.getParameterCount()))
        .toList();
  }

  private static HostState create(Class<? extends HostState> host)
      throws ReflectiveOperationException {
    Constructor<? extends HostState> constructor = host.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  private Answer failed(Throwable thrown, CompiledClasses classes, Linkage linkage) {
    // A class whose initialiser has failed is of no more use.
    program.classes.clear();
    JavaFailure failure = JavaFailure.of(thrown, classes, Execution::runsRules);
    Optional<Location> place = failure.place().or(linkage::place);
    return failure.cause() instanceof ModelError mistake
        ? error(place, Codes.RUNTIME, mistake.getMessage())
        : error(place, Codes.EXCEPTION, failure.message());
  }

  /** Nested quantifiers, conditions and terms take stack, which is a limit and no mistake. */
  private static boolean runsRules(String className) {
    return className.startsWith(QchrAnswer.class.getPackageName())
        || className.equals(Translation.MAIN)
        || className.startsWith(Translation.MAIN + "$");
  }

  private Answer error(Optional<Location> place, String code, String message) {
    Location start = Location.startOf(program.instance.reading().file().source().name());
    boolean inGoal = place.orElse(start).file().equals(QchrProgram.GOAL_FILE);
    Location at = inGoal ? start : place.orElse(start);
    String text = (inGoal ? "In --goal: " : "") + message;
    control.report(List.of(Finding.error(at, code, text).diagnostic()));
    return Answer.empty(Status.ERROR);
  }
}
