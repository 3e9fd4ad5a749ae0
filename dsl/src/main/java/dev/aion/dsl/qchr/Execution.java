package dev.aion.dsl.qchr;

import dev.aion.dsl.Option;
import dev.aion.dsl.host.CompiledClasses;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaFailure;
import dev.aion.dsl.qchr.generator.Translation;
import dev.aion.dsl.qchr.generator.Variant;
import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.solver.Answer;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.Status;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.qchr.QchrAnswer;
import dev.aion.solver.qchr.RulesView;
import dev.aion.solver.qchr.interpreter.HostFailure;
import dev.aion.solver.qchr.interpreter.Linkage;
import dev.aion.solver.qchr.interpreter.Query;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.prolog.Prolog;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Reduction;
import dev.aion.solver.qchr.runtime.Steps;
import dev.aion.solver.qchr.runtime.Tally;
import dev.aion.solver.qchr.runtime.Team;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Overflow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * One run of a goal. It starts with integers of 64 bits; if one overflows, it starts again with
 * integers of any size, and leaves out the output that it has already given.
 */
final class Execution {

  private final QchrProgram program;
  private final Handler handler;
  private final Map<String, String> options;
  private final Control control;
  private final Tally tally;
  private final Steps steps = new Steps();
  private final Set<Location> warned = new HashSet<>();
  private final List<Answer> answers = Collections.synchronizedList(new ArrayList<>());
  private Engine engine;
  private int announced;
  private long start;
  private long earlierNanos;

  /** What is done with a program's predicates, and with machines that have an empty store. */
  interface Work {
    void with(Linkage linkage, Supplier<Machine> machines);
  }

  Execution(QchrProgram program, Map<String, String> options, Control control) {
    this.program = program;
    this.options = options;
    this.control = control;
    handler = program.instance.handler();
    tally = new Tally(handler.rules().size());
  }

  private boolean isSet(Option flag) {
    return Boolean.parseBoolean(flag.in(options).orElseThrow());
  }

  private boolean isTabled() {
    return program.instance.reading().isTabled() || isSet(QchrProgram.TABLE);
  }

  /** What a table holds and what a trace says depend on the order of the search. */
  private int threads() {
    int asked = Integer.parseInt(QchrProgram.THREADS.in(options).orElseThrow());
    int cores = Runtime.getRuntime().availableProcessors();
    return isTabled() || isSet(QchrProgram.TRACE)
        ? 1
        : asked == 0 ? cores : Math.min(asked, 2 * cores);
  }

  Answer run(Term goal) {
    Optional<Integer> wanted = QchrProgram.SOLUTIONS.in(options).map(Integer::valueOf);
    boolean[] complete = {false};
    Work work =
        (linkage, machines) -> {
          answers.clear();
          control.keep(
              () ->
                  answers.isEmpty()
                      ? QchrAnswer.stopped(handler, tally, seconds())
                      : QchrAnswer.all(List.copyOf(answers), false, tally, seconds())
                          .with(Status.LIMIT));
          control.illustrate(
              "rules",
              () -> RulesView.of(handler, tally, steps, Answer.empty(Status.LIMIT), List.of()));
          startUp(linkage, machines);
          Predicate<Reduction> more =
              reduction -> {
                record(reduction, wanted.isPresent());
                complete[0] = !reduction.open();
                return reduction.open() && answers.size() != wanted.orElse(1);
              };
          if (threads() == 1) {
            new Query(goal, linkage).solve(machines.get(), more);
            return;
          }
          try (Team team = engine.team(threads(), goal)) {
            new Query(goal, linkage).solve(machines.get().joining(team.leader(control)), more);
          }
        };
    boolean ended;
    try {
      ended = attempt(!isSet(QchrProgram.TRACE), Optional.empty(), work);
    } catch (Overflow tooNarrow) {
      earlierNanos = System.nanoTime() - start;
      tally.restart();
      ended = attempt(false, Optional.empty(), work);
    }
    if (ended && answers.isEmpty()) {
      // The program has halted.
      record(
          new Reduction(true, false, List.of(), Map.of(), List.of(), System.nanoTime()),
          wanted.isPresent());
    }
    Answer answer =
        answers.isEmpty()
            ? Answer.empty(Status.ERROR)
            : wanted.isPresent()
                ? QchrAnswer.all(answers, complete[0], tally, seconds())
                : answers.get(0);
    return ended ? answer : answer.with(Status.ERROR);
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  Answer answer(Reduction reduction) {
    return QchrAnswer.of(handler, reduction, tally, (reduction.endNanos() - start) / 1e9, control);
  }

  private void record(Reduction reduction, boolean listed) {
    Answer answer = answer(reduction);
    answers.add(answer);
    if (answers.size() == 1) {
      control.illustrate(
          "rules", () -> RulesView.of(handler, tally, steps, answer, reduction.strategies()));
    }
    if (listed && reduction.solved() && answers.size() > announced) {
      announced++;
      control.solution(QchrAnswer.solution(answer));
    }
  }

  /** Runs the directives. As in Prolog, one that fails or throws is a warning. */
  void startUp(Linkage linkage, Supplier<Machine> machines) {
    for (Term directive : program.instance.startup()) {
      try {
        new Query(directive, linkage)
            .solve(
                machines.get(),
                reduction -> !reduction.solved() && warn(directive, "This directive failed"));
      } catch (ModelError mistake) {
        warn(directive, "This directive ended in an error. " + mistake.getMessage());
      }
    }
  }

  private boolean warn(Term directive, String message) {
    if (warned.add(directive.location())) {
      control.report(
          List.of(
              new Diagnostic(
                  directive.location(),
                  Diagnostic.Severity.WARNING,
                  Codes.DIRECTIVE_FAILED,
                  message)));
    }
    return false;
  }

  /** Does the work, with new predicates unless some are given. False after reporting an error. */
  boolean attempt(boolean unboxed, Optional<Linkage> earlier, Work work) {
    Variant variant = new Variant(unboxed, isTabled() || threads() > 1, isSet(QchrProgram.TRACE));
    QchrProgram.Compiled compiled =
        program.compile(
            isSet(QchrProgram.INTERPRET) ? Optional.empty() : Optional.of(variant), control);
    if (compiled.java().classes().isEmpty()) {
      JavaCompiler.Problem first = compiled.java().problems().get(0);
      error(first.place(), Codes.JAVA, "Java cannot compile this: " + first.message());
      return false;
    }
    CompiledClasses classes = compiled.java().classes().get();
    engine = new Engine(program, variant, compiled.translation(), classes);
    Linkage linkage = earlier.orElseGet(engine::linkage);
    int strategySize = Integer.parseInt(QchrProgram.STRATEGY.in(options).orElseThrow());
    start = System.nanoTime() - earlierNanos;
    try {
      work.with(linkage, () -> engine.machine(linkage, tally, control, strategySize, steps));
      return true;
    } catch (Prolog.Halt halted) {
      if (halted.status == 0) {
        return true;
      }
      failed(halted, classes, linkage);
    } catch (Overflow tooNarrow) {
      throw tooNarrow;
    } catch (HostFailure failure) {
      failed(failure.getCause(), classes, linkage);
    } catch (RuntimeException | Error failure) {
      failed(failure, classes, linkage);
    }
    return false;
  }

  private void failed(Throwable thrown, CompiledClasses classes, Linkage linkage) {
    // A class whose initialiser has failed is of no more use.
    program.classes.clear();
    JavaFailure failure = JavaFailure.of(thrown, classes, Execution::runsRules);
    Optional<Location> place =
        isInClause(failure.cause()) ? linkage.place() : failure.place().or(linkage::place);
    if (failure.cause() instanceof ModelError || failure.cause() instanceof Prolog.Halt) {
      error(place, Codes.RUNTIME, failure.cause().getMessage());
    } else {
      error(place, Codes.EXCEPTION, failure.message());
    }
  }

  /** Whether an interpreted clause was running inside whatever compiled code was. */
  private static boolean isInClause(Throwable failure) {
    return (failure instanceof ModelError || failure instanceof Prolog.Halt)
        && Arrays.stream(failure.getStackTrace())
            .map(StackTraceElement::getClassName)
            .takeWhile(name -> name.contains("."))
            .anyMatch(name -> name.endsWith(".ClauseBody"));
  }

  /** Nested quantifiers, conditions and terms take stack, which is a limit and no mistake. */
  private static boolean runsRules(String className) {
    return className.startsWith(QchrAnswer.class.getPackageName())
        || className.equals(Translation.MAIN)
        || className.startsWith(Translation.MAIN + "$");
  }

  private void error(Optional<Location> place, String code, String message) {
    Location top = Location.startOf(program.instance.reading().file().source().name());
    boolean inGoal = place.orElse(top).file().equals(QchrProgram.GOAL_FILE);
    Location at = inGoal ? top : place.orElse(top);
    String text =
        (inGoal ? options.containsKey("goal") ? "In --goal: " : "In the goal: " : "") + message;
    control.report(List.of(Finding.error(at, code, text).diagnostic()));
  }
}
