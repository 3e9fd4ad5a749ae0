package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.scoping.Declarations;
import dev.aion.dsl.msvl.syntax.Block;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.msvl.syntax.PropertyBlock;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Diagnostics.Abandoned;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Turns a document into a model. The parts of the work find each other here. */
public final class Lowering {
  private static final int MOST_PHRASES = 2_000_000;

  final Dialect dialect;
  final Diagnostics diagnostics;
  final Declarations declarations;
  final Constants constants;
  final Variables variables;
  final Terms terms;
  final Functions functions;
  final Statements statements;

  private final Cancellation cancellation;

  /** A phrase that {@code forall} repeats has one place for all its copies. */
  private final Map<EObject, Location> places = new HashMap<>();

  private int phrases;

  /** Gives up the whole document. */
  private static final class Exhaustion extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private Lowering(
      Dialect dialect,
      Declarations declarations,
      List<EObject> elements,
      Map<String, Long> parameters,
      Diagnostics diagnostics,
      Cancellation cancellation) {
    this.dialect = dialect;
    this.diagnostics = diagnostics;
    this.cancellation = cancellation;
    this.declarations = declarations;
    constants = new Constants(parameters, this);
    variables = new Variables(elements, this);
    terms = new Terms(this);
    functions = new Functions(this);
    statements = new Statements(this);
  }

  /** The model in the paper's dialect; empty if the diagnostics have an error. */
  public static Optional<Model> of(
      Document document,
      Map<String, Long> parameters,
      Diagnostics diagnostics,
      Cancellation cancellation) {
    return of(document, Dialect.PAPER, parameters, diagnostics, cancellation);
  }

  /** The same in any dialect. */
  public static Optional<Model> of(
      Document document,
      Dialect dialect,
      Map<String, Long> parameters,
      Diagnostics diagnostics,
      Cancellation cancellation) {
    List<EObject> elements = EcoreUtil2.eAllContentsAsList(document);
    Lowering lowering =
        new Lowering(
            dialect, Declarations.of(document), elements, parameters, diagnostics, cancellation);
    try {
      EcoreUtil2.typeSelect(elements, Definition.class).forEach(lowering::define);
      Statement body = lowering.statements.lower(document.getBody());
      Properties properties = new Properties(lowering);
      for (PropertyBlock block : EcoreUtil2.typeSelect(elements, PropertyBlock.class)) {
        diagnostics.attempt(() -> properties.add(block));
      }
      lowering.functions.checkPurity();
      List<Variable> globals = lowering.variables.globals();
      List<Variable> declared =
          globals.stream().filter(each -> !lowering.variables.isUndeclared(each)).toList();
      return Optional.of(
              new Model(
                  globals,
                  lowering.functions.procedures(),
                  dialect.declaring(declared, body),
                  properties.all(),
                  dialect == Dialect.COMPILER))
          .filter(unused -> diagnostics.errors() == 0);
    } catch (Exhaustion recorded) {
      return Optional.empty();
    }
  }

  /** The validator has reported a second definition of one name. */
  private void define(Definition definition) {
    if (!declarations.isFirst(definition)) {
      return;
    }
    if (definition instanceof Function function) {
      diagnostics.attempt(() -> functions.define(function));
    } else {
      diagnostics.attempt(() -> constants.valueOf(definition, definition));
    }
  }

  Location place(EObject element) {
    return places.computeIfAbsent(element, Nodes::location);
  }

  /** Reports an error. The caller throws what this returns, to give up the statement at hand. */
  Abandoned reject(EObject element, String code, String message) {
    return diagnostics.reject(place(element), code, message);
  }

  Abandoned reject(Fault fault) {
    diagnostics.add(Finding.of(fault.diagnostic("")));
    return new Abandoned();
  }

  /** Counts one phrase against the limit on what ranges may expand to. */
  void spend(EObject place) {
    cancellation.poll();
    phrases++;
    reserve(0, place);
  }

  /** Counts a term again, because the model has it in a second place. */
  void spendAgain(Term term, EObject place) {
    term.visit(unused -> spend(place));
  }

  /** Gives up at once if so many more phrases would pass the limit. */
  void reserve(double more, EObject place) {
    if (phrases + more > MOST_PHRASES) {
      reject(place, Codes.TOO_LARGE, "The program expands to more than 2,000,000 terms");
      throw new Exhaustion();
    }
  }

  /** The grammar reads {@code f()} as one empty block. */
  static List<Block> arguments(Call call) {
    List<Block> blocks = call.getArguments();
    return blocks.size() == 1 && blocks.get(0).getSteps().isEmpty() ? List.of() : blocks;
  }

  Block onlyArgument(Call call) {
    if (arguments(call).size() != 1 || call.getIteration() != null) {
      throw reject(call, Codes.ARGUMENTS, Spellings.name(call) + " takes one argument");
    }
    return call.getArguments().get(0);
  }
}
