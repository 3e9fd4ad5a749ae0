package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.scoping.Builtin;
import dev.aion.dsl.msvl.syntax.Assignment;
import dev.aion.dsl.msvl.syntax.Block;
import dev.aion.dsl.msvl.syntax.Braces;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Conditional;
import dev.aion.dsl.msvl.syntax.Conjunction;
import dev.aion.dsl.msvl.syntax.Declaration;
import dev.aion.dsl.msvl.syntax.Disjunction;
import dev.aion.dsl.msvl.syntax.Exists;
import dev.aion.dsl.msvl.syntax.Forall;
import dev.aion.dsl.msvl.syntax.Group;
import dev.aion.dsl.msvl.syntax.Loop;
import dev.aion.dsl.msvl.syntax.Parallel;
import dev.aion.dsl.msvl.syntax.Phrase;
import dev.aion.dsl.msvl.syntax.Prefix;
import dev.aion.dsl.msvl.syntax.Projection;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.Repeat;
import dev.aion.dsl.msvl.syntax.Text;
import dev.aion.dsl.msvl.syntax.Word;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.dsl.xtext.Spelling;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics.Abandoned;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Statement.States;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Lowers phrases that stand for statements. */
final class Statements {
  private final Lowering lowering;
  private final Terms terms;
  private final Assignments assignments;

  Statements(Lowering lowering) {
    this.lowering = lowering;
    terms = lowering.terms;
    assignments = new Assignments(lowering);
  }

  /** A statement with an error becomes {@code true}, so that the others are still checked. */
  Statement lower(EObject element) {
    EObject phrase = Spellings.bare(element);
    lowering.spend(phrase);
    Location place =
        lowering.place(
            phrase instanceof Block block && block.getSteps().isEmpty()
                ? phrase.eContainer()
                : phrase);
    try {
      return compound(phrase, place);
    } catch (Abandoned recorded) {
      return new Statement.And(List.of(), place);
    }
  }

  private List<Statement> all(List<? extends EObject> phrases) {
    return phrases.stream().map(this::lower).toList();
  }

  private Statement compound(EObject phrase, Location place) {
    if (phrase instanceof Block block) {
      return block.getSteps().isEmpty() ? length(0, place) : sequence(all(block.getSteps()), place);
    } else if (phrase instanceof Parallel parallel) {
      return beside(all(parallel.getOperands()), place);
    } else if (phrase instanceof Conjunction conjunction) {
      return new Statement.And(all(conjunction.getOperands()), place);
    } else if (phrase instanceof Disjunction disjunction) {
      return new Statement.Or(all(disjunction.getOperands()), place);
    } else if (phrase instanceof Projection projection) {
      return new Statement.Projection(
          all(processes(projection.getProcesses())), lower(projection.getCoarse()), place);
    } else if (phrase instanceof Conditional choice) {
      return conditional(choice, place);
    } else if (phrase instanceof Loop loop) {
      Statement body = lower(loop.getBody());
      return new Statement.While(terms.present(loop.getCondition()), body, place);
    } else if (phrase instanceof Repeat loop) {
      Term again = new Term.Not(terms.present(loop.getCondition()));
      return new Statement.Chop(
          lower(loop.getBody()), new Statement.While(again, lower(loop.getBody()), place), place);
    } else if (phrase instanceof Exists exists) {
      List<Variable> locals = exists.getLocals().stream().map(lowering.variables::renew).toList();
      return new Statement.Exists(
          locals, lowering.dialect.declaring(locals, lower(exists.getBody())), place);
    } else if (phrase instanceof Forall forall) {
      List<Statement> parts = new ArrayList<>();
      lowering.constants.repeat(forall.getIteration(), () -> parts.add(lower(forall.getBody())));
      return new Statement.And(parts, place);
    }
    return simple(phrase, place);
  }

  private static List<? extends EObject> processes(Phrase list) {
    if (list instanceof Braces braces) {
      return Stream.concat(Stream.of(braces.getBody()), braces.getMore().stream()).toList();
    }
    return list instanceof Group group ? group.getParts() : List.of(list);
  }

  /** A tree of logarithmic depth. */
  private static Statement beside(List<Statement> parts, Location place) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : new Statement.Parallel(
            beside(parts.subList(0, half), place),
            beside(parts.subList(half, parts.size()), place),
            place);
  }

  private static Statement sequence(List<Statement> parts, Location place) {
    Statement rest = parts.get(parts.size() - 1);
    for (int at = parts.size() - 2; at >= 0; at--) {
      rest = new Statement.Chop(parts.get(at), rest, place);
    }
    return rest;
  }

  private static Statement length(int steps, Location place) {
    return new Statement.Length(Term.of(steps), place);
  }

  /** A missing {@code else} is {@code empty}, and has the place of the whole. */
  private Statement conditional(Conditional choice, Location place) {
    Term condition = terms.present(choice.getCondition());
    Supplier<Statement> otherwise =
        () -> choice.getWhenFalse() == null ? length(0, place) : lower(choice.getWhenFalse());
    if (condition instanceof Term.Constant constant) {
      return constant.value() != 0 ? lower(choice.getWhenTrue()) : otherwise.get();
    }
    return new Statement.If(condition, lower(choice.getWhenTrue()), otherwise.get(), place);
  }

  private Statement simple(EObject phrase, Location place) {
    if (phrase instanceof Assignment assignment) {
      return assignments.lower(assignment);
    } else if (phrase instanceof Declaration declaration) {
      return assignments.lower(declaration);
    } else if (phrase instanceof Call call) {
      return Builtin.of(call)
          .map(builtin -> builtin(builtin, call, place))
          .orElseGet(() -> lowering.functions.call(call));
    } else if (phrase instanceof Group || phrase instanceof Braces) {
      throw lowering.reject(
          phrase,
          Codes.NOT_A_STATEMENT,
          "A list of processes needs `prj` and a statement after it");
    }
    String word =
        phrase instanceof Word each
            ? each.getWord()
            : phrase instanceof Prefix prefix ? prefix.getOperator() : "";
    return switch (Spellings.plain(word)) {
      case "empty" -> length(0, place);
      case "skip" -> length(1, place);
      case "true" -> new Statement.And(List.of(), place);
      case "more" -> new Statement.Next(new Statement.And(List.of(), place), place);
      case "next" -> new Statement.Next(lower(((Prefix) phrase).getOperand()), place);
      case "alw" ->
          new Statement.Throughout(States.ALL, lower(((Prefix) phrase).getOperand()), place);
      default -> constraint(phrase, place);
    };
  }

  /** A Boolean variable alone, or negated, becomes a unification, which needs no solver. */
  private Statement constraint(EObject phrase, Location place) {
    Term term = terms.lower(phrase);
    if (!term.logical()) {
      Optional<String> meant =
          Spelling.nearest(
              Nodes.excerpt(phrase), List.of("empty", "skip", "more", "true", "false"));
      lowering
          .diagnostics
          .error(
              place,
              Codes.NOT_A_STATEMENT,
              "This is a number, and a statement is needed here"
                  + meant.map(word -> ". Did you mean " + word + "?").orElse(""))
          .hint(meant.orElse(""));
      throw new Abandoned();
    }
    Term atom = term instanceof Term.Not not ? not.operand() : term;
    if (atom instanceof Term.Read) {
      term = new Term.Binary(Operator.EQUAL, atom, atom == term ? Term.TRUE : Term.FALSE, place);
    }
    return new Statement.Constraint(term, place);
  }

  private Statement builtin(Builtin builtin, Call call, Location place) {
    return switch (builtin) {
      case FRAME -> new Statement.Frame(variables(call), place);
      case LBF -> new Statement.StateFrame(variables(call), place);
      case LEN -> length(call, place);
      case NEXT -> new Statement.Next(lower(lowering.onlyArgument(call)), place);
      case ALW, ALWAYS ->
          new Statement.Throughout(States.ALL, lower(lowering.onlyArgument(call)), place);
      case KEEP ->
          new Statement.Throughout(States.ALL_BUT_LAST, lower(lowering.onlyArgument(call)), place);
      case FIN -> new Statement.Throughout(States.LAST, lower(lowering.onlyArgument(call)), place);
      case HALT -> new Statement.Halt(terms.present(lowering.onlyArgument(call)), place);
      case AWAIT -> await(terms.present(lowering.onlyArgument(call)), place);
      case OUTPUT -> output(call, place);
      case PREV, ALLEQUAL, ALLDIFFER, ANY, SUM -> constraint(call, place);
    };
  }

  private Statement length(Call call, Location place) {
    Term steps = terms.present(lowering.onlyArgument(call));
    if (steps instanceof Term.Constant constant && constant.value() < 0) {
      throw lowering.reject(
          call, Codes.SIZE, "A length cannot be negative, and this is " + constant.value());
    }
    return new Statement.Length(steps, place);
  }

  private static Statement await(Term condition, Location place) {
    return new Statement.And(
        List.of(
            new Statement.Halt(condition, place),
            new Statement.Frame(List.copyOf(condition.variables()), place)),
        place);
  }

  private List<Variable> variables(Call call) {
    List<Variable> variables = new ArrayList<>();
    for (Block argument : Lowering.arguments(call)) {
      if (!(Spellings.bare(argument) instanceof Reference reference
          && reference.getIndices().isEmpty()
          && call.getIteration() == null)) {
        throw lowering.reject(
            call,
            Codes.NOT_A_VARIABLE,
            Spellings.name(call)
                + " takes names of variables. An array's name covers all its cells");
      }
      variables.add(lowering.variables.of(reference));
    }
    return variables;
  }

  private Statement output(Call call, Location place) {
    List<StringBuilder> texts = new ArrayList<>(List.of(new StringBuilder()));
    List<Term> values = new ArrayList<>();
    lowering.constants.repeat(
        call.getIteration(),
        () -> {
          for (Block argument : Lowering.arguments(call)) {
            if (Spellings.bare(argument) instanceof Text text) {
              texts.get(values.size()).append(Spellings.unquote(text.getQuoted()));
            } else {
              values.add(terms.presentOrArray(argument));
              texts.add(new StringBuilder());
            }
          }
        });
    return new Statement.Output(
        texts.stream().map(StringBuilder::toString).toList(), values, place);
  }
}
