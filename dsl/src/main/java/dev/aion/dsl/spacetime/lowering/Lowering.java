package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Effect;
import dev.aion.dsl.spacetime.syntax.Expression;
import dev.aion.dsl.spacetime.syntax.Formal;
import dev.aion.dsl.spacetime.syntax.Local;
import dev.aion.dsl.spacetime.syntax.Loop;
import dev.aion.dsl.spacetime.syntax.Nothing;
import dev.aion.dsl.spacetime.syntax.Parallel;
import dev.aion.dsl.spacetime.syntax.Path;
import dev.aion.dsl.spacetime.syntax.Pause;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Prune;
import dev.aion.dsl.spacetime.syntax.Run;
import dev.aion.dsl.spacetime.syntax.Sequence;
import dev.aion.dsl.spacetime.syntax.Space;
import dev.aion.dsl.spacetime.syntax.Statement;
import dev.aion.dsl.spacetime.syntax.Stop;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.Universe;
import dev.aion.dsl.spacetime.syntax.Use;
import dev.aion.dsl.spacetime.syntax.When;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.NameChecks;
import dev.aion.dsl.spacetime.validation.Reporter;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.spacetime.model.Access;
import dev.aion.solver.spacetime.model.Code;
import dev.aion.solver.spacetime.model.Memory;
import dev.aion.solver.spacetime.model.Place;
import dev.aion.solver.spacetime.model.Term;
import dev.aion.solver.spacetime.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Inlines a process with all that it runs, and checks each statement where it ends up. */
public final class Lowering {
  /** The Java name of the object whose process is being compiled. */
  public static final String ROOT = "root";

  private static final int LONGEST_LABEL = 500;

  private final Context context;
  private final Declarations declarations;
  private final Set<Process> visited;

  /** The processes that are being inlined, in which alone a cycle can close. */
  private final Map<Process, Integer> open = new HashMap<>();

  /** Every process that gets inlined is added to the set. */
  public Lowering(Context context, Set<Process> visited) {
    this.context = context;
    this.visited = visited;
    declarations = new Declarations(context);
  }

  /** The process on its own: its {@code ref}s and parameters are taken to be distinct variables. */
  public Term lower(Process process) {
    ClassDeclaration owner = Members.owner(process);
    Reporter reporter = new Reporter(context.diagnostics, process);
    Place place = reporter.place(process);
    List<Variable> made = new ArrayList<>();
    Variable object =
        context.variable("", owner.getName(), Memory.MODULE, new Code(ROOT, List.of(), place, ""));
    Binding.Instance self = declarations.instance(owner, object, new HashMap<>(), reporter, made);
    Frame frame = new Frame(self, new HashMap<>(), process, null, reporter);
    Code none = new Code("", List.of(), place, "");
    for (Formal formal : process.getFormals()) {
      if (formal.getType() != null) {
        Variable variable =
            context.variable(formal.getName(), context.type(formal.getType()), Memory.MODULE, none);
        made.add(variable);
        frame.locals().put(formal, new Binding.Value(variable));
      }
    }
    return scoped(made, body(frame));
  }

  private Term body(Frame frame) {
    Process process = frame.process();
    visited.add(process);
    open.merge(process, 1, Integer::sum);
    Term body = sequence(process.getBody().getStatements(), frame);
    open.merge(process, -1, Integer::sum);
    return process.isFlow() ? flow(body, process, frame) : body;
  }

  private Term flow(Term body, EObject element, Frame frame) {
    return new Term.Repetition(new Term.Chain(List.of(body, delay(false, element, frame))));
  }

  private static Term scoped(List<Variable> variables, Term body) {
    Term term = body;
    for (int at = variables.size() - 1; at >= 0; at--) {
      term = new Term.Scope(variables.get(at), term);
    }
    return term;
  }

  private static Term nothing() {
    return new Term.Chain(List.of());
  }

  private Term sequence(Sequence sequence, Frame frame) {
    return sequence == null ? nothing() : sequence(sequence.getStatements(), frame);
  }

  private Term sequence(List<Statement> statements, Frame frame) {
    List<Term> terms = new ArrayList<>();
    for (int at = 0; at < statements.size(); at++) {
      context.count();
      if (statements.get(at) instanceof Local local) {
        List<Variable> made = new ArrayList<>();
        declarations.local(local.getDeclaration(), frame, made);
        terms.add(scoped(made, sequence(statements.subList(at + 1, statements.size()), frame)));
        break;
      }
      if (!(statements.get(at) instanceof Nothing)) {
        terms.add(statement(statements.get(at), frame));
      }
    }
    return terms.size() == 1 ? terms.get(0) : new Term.Chain(terms);
  }

  private Term statement(Statement statement, Frame frame) {
    Expressions java = new Expressions(context, frame);
    if (statement instanceof Pause || statement instanceof Stop) {
      return delay(statement instanceof Stop, statement, frame);
    }
    if (statement instanceof Effect effect) {
      return new Term.Action(java.code(java.effect(effect), effect));
    }
    if (statement instanceof When when) {
      return new Term.Choice(
          java.code(java.condition(when.getCondition()), when.getCondition()),
          sequence(when.getThen(), frame),
          sequence(when.getOtherwise(), frame));
    }
    if (statement instanceof Loop loop) {
      return loop(loop, frame);
    }
    if (statement instanceof Parallel parallel) {
      return parallel(parallel, frame);
    }
    if (statement instanceof Run run) {
      return run(run, frame);
    }
    if (context.isInSpace()) {
      frame.error(
          statement,
          Codes.SPACE_BRANCHES,
          "A `space` body makes one child, so it cannot branch, prune or search");
    }
    if (statement instanceof Space space) {
      return new Term.Child(context.inSpace(() -> sequence(space.getBody(), frame)), label(space));
    }
    if (statement instanceof Universe universe) {
      return universe(universe, java, frame);
    }
    if (statement instanceof Prune) {
      return new Term.Cut();
    }
    throw new IllegalArgumentException(statement.eClass().getName());
  }

  private static String label(Space space) {
    String text = Nodes.text(space.getBody());
    return text.length() <= LONGEST_LABEL ? text : text.substring(0, LONGEST_LABEL) + "...";
  }

  private Term delay(boolean stops, EObject element, Frame frame) {
    if (context.isInSpace()) {
      frame.error(
          element,
          Codes.SPACE_DELAYS,
          "A `space` body runs at once, between two nodes, so it cannot pause or stop");
    }
    return new Term.Delay(stops);
  }

  private Term loop(Loop loop, Frame frame) {
    int errors = context.diagnostics.errors();
    Term body = sequence(loop.getBody(), frame);
    if (loop.isFlow()) {
      return flow(body, loop, frame);
    }
    if (!body.delays() && errors == context.diagnostics.errors()) {
      frame.error(
          loop,
          Codes.INSTANT_LOOP,
          "This loop can go round without a `pause`, so its instant might never end");
    }
    return new Term.Repetition(body);
  }

  private Term parallel(Parallel parallel, Frame frame) {
    if (parallel.getOperators().stream().distinct().count() > 1) {
      frame.error(
          parallel,
          Codes.MIXED_PAR,
          "One `par` has either `||` or `<>`. Put the other in a `par` of its own");
    }
    return new Term.Fork(
        parallel.getOperators().contains("<>"),
        parallel.getArms().stream().map(arm -> sequence(arm, frame)).toList());
  }

  /**
   * A universe has its own instants, and so its own copy of each single_time variable it writes.
   */
  private Term universe(Universe universe, Expressions java, Frame frame) {
    String queue = "null";
    if (universe.getQueue() != null) {
      Optional<Variable> variable = java.variable(universe.getQueue());
      if (variable.isEmpty()) {
        frame.error(
            universe.getQueue(),
            Codes.NOT_VARIABLE,
            "A universe needs a variable that holds a queue, such as `single_space StackLR queue`");
      }
      queue = variable.map(known -> java.mention(known, universe)).orElse(queue);
    }
    Term body = sequence(universe.getBody(), frame);
    List<Variable> renewed =
        body.free().stream()
            .filter(each -> each.mode().writes() && each.variable().memory() == Memory.SINGLE_TIME)
            .map(Access::variable)
            .distinct()
            .sorted(Comparator.comparing(Variable::id))
            .toList();
    return new Term.Search(java.code(queue, universe), scoped(renewed, body));
  }

  private Term run(Run run, Frame frame) {
    Binding.Closure callee = closure(run.getTarget(), run.getArguments(), frame).orElse(null);
    if (callee == null) {
      // An unknown process counts as pausing, so that a loop around it is not blamed too.
      return context.isInSpace() ? nothing() : new Term.Delay(false);
    }
    Process process = callee.process();
    Deque<String> cycle = new ArrayDeque<>(List.of(Members.qualifiedName(process)));
    for (Frame outer = callee.origin();
        outer != null && open.getOrDefault(process, 0) > 0;
        outer = outer.caller()) {
      cycle.push(Members.qualifiedName(outer.process()));
      if (outer.process() == process) {
        frame.error(
            run,
            Codes.RECURSION,
            "A process cannot run itself, but " + String.join(" runs ", cycle) + ". Use `loop`");
        return nothing();
      }
    }
    Map<Symbol, Binding> locals = new HashMap<>(callee.arguments());
    Reporter inside = frame.reporter().through(run);
    return body(new Frame(callee.instance(), locals, process, callee.origin(), inside));
  }

  private Optional<? extends Binding> argument(Formal formal, Expression argument, Frame frame) {
    if (formal.getType() != null) {
      return declarations.alias(argument, formal.getType(), "", frame).map(Binding.Value::new);
    }
    if (argument instanceof Use use && use.getMode() == null) {
      return closure(use.getPath(), use.getArguments(), frame);
    }
    frame.error(argument, Codes.REF_ARGUMENT, "This must be a process");
    return Optional.empty();
  }

  /** Empty after an error, and for a parameter that nobody has bound. */
  private Optional<Binding.Closure> closure(Path path, List<Expression> arguments, Frame frame) {
    List<Symbol> meanings = NameChecks.check(path, frame.reporter());
    if (meanings.size() < path.getSegments().size()) {
      return Optional.empty();
    }
    int last = meanings.size() - 1;
    List<Formal> formals =
        meanings.get(last) instanceof Process process ? process.getFormals() : List.of();
    if (formals.size() != arguments.size()) {
      frame.error(
          path,
          Codes.ARGUMENTS,
          "`" + meanings.get(last).getName() + "` takes " + Members.text(formals));
      return Optional.empty();
    }
    if (meanings.get(last) instanceof Process process
        && frame.find(meanings.subList(0, last)) instanceof Binding.Instance module) {
      Map<Symbol, Binding> bound = new HashMap<>();
      for (int at = 0; at < formals.size(); at++) {
        Formal formal = formals.get(at);
        argument(formal, arguments.get(at), frame).ifPresent(binding -> bound.put(formal, binding));
      }
      return Optional.of(new Binding.Closure(process, module, bound, frame));
    }
    return frame.find(meanings) instanceof Binding.Closure given
        ? Optional.of(given)
        : Optional.empty();
  }
}
