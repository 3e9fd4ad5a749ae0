package dev.aion.dsl.qchr;

import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.qchr.generator.HostSource;
import dev.aion.dsl.qchr.generator.Translation;
import dev.aion.dsl.qchr.generator.Variant;
import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.dsl.qchr.validation.GoalChecks;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.INode;

/**
 * A checked program, ready to compile and run.
 *
 * @param parser parses the text of a goal
 */
record QchrProgram(Instance instance, Compilations compilations, Function<String, ModelFile> parser)
    implements Program {
  /** Stands for the file in the places of a goal that an option gave. */
  static final String GOAL_FILE = "--goal";

  private static final Option GOAL =
      new Option("goal", Option.Kind.TEXT, "The goal, instead of the file's ?- goal.", "");
  private static final Option TABLE =
      new Option("table", Option.Kind.FLAG, "Remember the outcome of each quantifier.", "false");
  private static final Option TRACE =
      new Option(
          "trace", Option.Kind.FLAG, "Print each rule tried and fired, and each wake-up.", "false");
  private static final Option STRATEGY =
      new Option("strategy", Option.Kind.COUNT, "The most moves to give of a strategy.", "50");
  private static final Option INTERPRET =
      new Option("interpret", Option.Kind.FLAG, "Run the rules without compiling them.", "false");

  static final List<Option> OPTIONS = List.of(GOAL, TABLE, TRACE, STRATEGY, INTERPRET);

  @Override
  public Answer run(Map<String, String> options, Control control) throws UsageException {
    Optional<String> given = GOAL.in(options);
    Term goal =
        given.isPresent()
            ? goal(given.get(), control)
            : instance
                .goal()
                .orElseThrow(
                    () ->
                        new UsageException(
                            "There is no goal: give one with --goal, or write `?- Goal.` in the file"));
    boolean traced = Boolean.parseBoolean(TRACE.in(options).orElseThrow());
    boolean tabled =
        instance.reading().isTabled() || Boolean.parseBoolean(TABLE.in(options).orElseThrow());
    int strategySize = Integer.parseInt(STRATEGY.in(options).orElseThrow());
    boolean interpreted = Boolean.parseBoolean(INTERPRET.in(options).orElseThrow());
    return new Execution(this, goal, strategySize, interpreted, control)
        .run(new Variant(!traced, tabled, traced));
  }

  private Term goal(String text, Cancellation cancellation) throws UsageException {
    String bare = text.strip().replaceFirst("^\\?-", "  ");
    ModelFile resource = parser.apply(bare);
    if (resource.getParseResult().hasSyntaxErrors()) {
      resource = parser.apply(bare + " .");
    }
    for (INode node : resource.getParseResult().getSyntaxErrors()) {
      throw new UsageException("In --goal: " + node.getSyntaxErrorMessage().getMessage());
    }
    Diagnostics diagnostics = new Diagnostics();
    Optional<Term> goal = instance.reading().readGoal(resource, diagnostics).map(instance::inGoal);
    goal.ifPresent(
        term -> new GoalChecks(instance.reading(), diagnostics, cancellation).checkQuery(term));
    for (Diagnostic found : diagnostics.all()) {
      if (found.severity() == Diagnostic.Severity.ERROR) {
        throw new UsageException(
            "In --goal, at column " + found.location().column() + ": " + found.message());
      }
    }
    return goal.orElseThrow(
        () -> new UsageException("--goal needs one goal, with commas between its parts"));
  }

  @Override
  public String show(String form, Cancellation cancellation) {
    Variant variant = new Variant(true, instance.reading().isTabled(), false);
    return Translation.of(instance, variant, cancellation)
        .map(
            java -> java.sources().stream().map(JavaSource::text).collect(Collectors.joining("\n")))
        .orElseGet(
            () ->
                "// The rules are too large for a Java class, so they are interpreted.\n"
                    + HostSource.of(instance).text());
  }
}
