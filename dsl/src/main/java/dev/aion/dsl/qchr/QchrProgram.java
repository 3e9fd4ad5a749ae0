package dev.aion.dsl.qchr;

import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.qchr.generator.HostSource;
import dev.aion.dsl.qchr.generator.Translation;
import dev.aion.dsl.qchr.generator.Variant;
import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.dsl.qchr.validation.CallChecks;
import dev.aion.dsl.qchr.validation.GoalChecks;
import dev.aion.dsl.xtext.FrontEnd;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Library;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.report.Form;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.nodemodel.INode;

/** A checked program. Its runs share its classes, and so what the JVM has learnt about them. */
final class QchrProgram implements Program {
  /** Stands for the file in the places of a goal that an option gave. */
  static final String GOAL_FILE = "--goal";

  private static final Option GOAL =
      new Option("goal", Option.Kind.TEXT, "The goal, instead of the file's ?- goal.", "");
  static final Option TABLE =
      new Option("table", Option.Kind.FLAG, "Remember the outcome of each quantifier.", "false");
  static final Option TRACE =
      new Option(
          "trace", Option.Kind.FLAG, "Print each rule tried and fired, and each wake-up.", "false");
  static final Option STRATEGY =
      new Option("strategy", Option.Kind.COUNT, "The most moves to give of a strategy.", "50");
  static final Option INTERPRET =
      new Option("interpret", Option.Kind.FLAG, "Run the rules without compiling them.", "false");

  static final Option SOLUTIONS =
      new Option("solutions", Option.Kind.COUNT, "List so many solutions, or with 0 all.", "");
  static final Option THREADS =
      new Option(
          "threads",
          Option.Kind.COUNT,
          "Search a game on so many threads, unless it is tabled or traced.",
          "1");
  static final List<Option> OPTIONS =
      List.of(GOAL, TABLE, TRACE, STRATEGY, INTERPRET, SOLUTIONS, THREADS);
  static final List<Option> SESSION_OPTIONS = List.of(TABLE, TRACE, STRATEGY, INTERPRET);

  /** The translation is empty if the rules are to be interpreted, and only the host is compiled. */
  record Compiled(Optional<Translation> translation, JavaCompiler.Compilation java) {}

  final Instance instance;

  /** By variant; without one, for the interpreter. */
  final Map<Optional<Variant>, Compiled> classes = new ConcurrentHashMap<>();

  private final FrontEnd frontEnd;

  QchrProgram(Instance instance, FrontEnd frontEnd) {
    this.instance = instance;
    this.frontEnd = frontEnd;
  }

  Compiled compile(Optional<Variant> variant, Cancellation cancellation) {
    Compiled compiled = classes.get(variant);
    if (compiled == null) {
      JavaCompiler compiler = HostSource.compiler();
      Optional<Translation> rules =
          variant.flatMap(chosen -> Translation.of(instance, chosen, cancellation));
      List<JavaSource> host = List.of(HostSource.of(instance));
      if (instance.reading().host().isPresent() && rules.isPresent()) {
        // Checking looks for this in the cache, and then need not start the compiler.
        compiler.compile(host, cancellation);
      }
      List<JavaSource> sources = rules.map(Translation::sources).orElse(host);
      compiled = new Compiled(rules, compiler.compile(sources, cancellation));
      classes.put(variant, compiled);
    }
    return compiled;
  }

  @Override
  public Answer run(Map<String, String> options, Control control) throws UsageException {
    Optional<String> given = GOAL.in(options);
    if (given.isEmpty()
        && instance.reading().goal().isEmpty()
        && instance.reading().startup().isEmpty()) {
      throw new UsageException(
          "There is no goal: give one with --goal, or write `?- Goal.` in the file");
    }
    Term nothing = new Term.Compound("true", List.of(), Library.NOWHERE, Library.NOWHERE);
    Term goal =
        given.isPresent() ? goal(given.get(), true, control) : instance.goal().orElse(nothing);
    return new Execution(this, options, control).run(goal);
  }

  /**
   * Reads and links a goal. If earlier goals may have defined predicates, calls are not checked.
   */
  Term goal(String text, boolean isFirst, Cancellation cancellation) throws UsageException {
    String where = isFirst ? "--goal" : "the goal";
    String bare = text.strip().replaceFirst("^\\?-", "  ");
    ModelFile resource = frontEnd.parse(new Source(GOAL_FILE, bare));
    if (resource.getParseResult().hasSyntaxErrors()) {
      resource = frontEnd.parse(new Source(GOAL_FILE, bare + " ."));
    }
    for (INode node : resource.getParseResult().getSyntaxErrors()) {
      throw new UsageException("In " + where + ": " + node.getSyntaxErrorMessage().getMessage());
    }
    Diagnostics diagnostics = new Diagnostics();
    Optional<Term> goal = instance.reading().readGoal(resource, diagnostics).map(instance::query);
    goal.filter(term -> isFirst)
        .ifPresent(new CallChecks(instance, diagnostics, cancellation)::checkQuery);
    goal.ifPresent(
        term -> new GoalChecks(instance.reading(), diagnostics, cancellation).checkQuery(term));
    for (Diagnostic found : diagnostics.all()) {
      if (found.severity() == Diagnostic.Severity.ERROR) {
        throw new UsageException(
            "In " + where + ", at column " + found.location().column() + ": " + found.message());
      }
    }
    return goal.orElseThrow(
        () ->
            new UsageException(
                (isFirst ? "--goal" : "This") + " needs one goal, with commas between its parts"));
  }

  @Override
  public String show(String form, Cancellation cancellation) {
    return trace(form, cancellation).text();
  }

  @Override
  public Form trace(String form, Cancellation cancellation) {
    Variant variant = new Variant(true, instance.reading().isTabled(), false);
    return Form.join(
        "\n",
        Translation.of(instance, variant, cancellation)
            .map(java -> java.sources().stream().map(JavaSource::form).toList())
            .orElseGet(
                () ->
                    List.of(
                        new Form(
                            "// The rules are too large for a Java class, so they are interpreted."),
                        HostSource.of(instance).form())));
  }
}
