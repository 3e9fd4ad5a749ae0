package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.syntax.Block;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Turns a document into a model. The parts of the work find each other here. */
public final class Lowering {
  private static final int MOST_PHRASES = 2_000_000;

  final Findings findings;
  final Scopes scopes;
  final Constants constants;
  final Variables variables;
  final Terms terms;
  final Functions functions;
  final Statements statements;

  private final Cancellation cancellation;
  private int phrases;

  /** Gives up the whole document. */
  private static final class Exhaustion extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private Lowering(
      List<EObject> elements,
      Map<String, Long> parameters,
      Findings findings,
      Cancellation cancellation) {
    this.findings = findings;
    this.cancellation = cancellation;
    scopes = new Scopes(elements);
    constants = new Constants(parameters, this);
    variables = new Variables(elements, this);
    terms = new Terms(this);
    functions = new Functions(this);
    statements = new Statements(this);
  }

  /** The model; empty if an error went to the findings. */
  public static Optional<Model> of(
      Document document,
      Map<String, Long> parameters,
      Findings findings,
      Cancellation cancellation) {
    List<EObject> elements = EcoreUtil2.eAllContentsAsList(document);
    Lowering lowering = new Lowering(elements, parameters, findings, cancellation);
    try {
      EcoreUtil2.typeSelect(elements, Definition.class).forEach(lowering::define);
      Statement body = lowering.statements.lower(document.getBody());
      lowering.functions.checkPurity();
      return Optional.of(
              new Model(lowering.variables.globals(), lowering.functions.procedures(), body))
          .filter(unused -> findings.all().isEmpty());
    } catch (Exhaustion recorded) {
      return Optional.empty();
    }
  }

  private void define(Definition definition) {
    String name = definition.getName();
    Object first =
        definition instanceof Function
            ? scopes.functions().get(name)
            : scopes.meaning(name, definition);
    try {
      if (first != definition) {
        throw findings.reject(definition, Codes.DUPLICATE, name + " is already defined");
      } else if (definition instanceof Function function) {
        functions.define(function);
      } else {
        constants.valueOf(definition, definition);
      }
    } catch (Findings.Rejection recorded) {
      // The other definitions are still checked.
    }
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
      findings.reject(place, Codes.TOO_LARGE, "The program expands to more than 2,000,000 terms");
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
      throw findings.reject(call, Codes.ARGUMENTS, call.getName() + " takes one argument");
    }
    return call.getArguments().get(0);
  }
}
