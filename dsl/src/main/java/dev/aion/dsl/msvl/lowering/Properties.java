package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.scoping.Declarations;
import dev.aion.dsl.msvl.scoping.Modality;
import dev.aion.dsl.msvl.syntax.Bracketed;
import dev.aion.dsl.msvl.syntax.Connection;
import dev.aion.dsl.msvl.syntax.Formula;
import dev.aion.dsl.msvl.syntax.Literal;
import dev.aion.dsl.msvl.syntax.Mention;
import dev.aion.dsl.msvl.syntax.Modal;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.msvl.syntax.Projected;
import dev.aion.dsl.msvl.syntax.PropertyBlock;
import dev.aion.dsl.msvl.syntax.Proposition;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.Repetition;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.dsl.msvl.validation.MsvlValidator;
import dev.aion.solver.checking.Diagnostics.Abandoned;
import dev.aion.solver.msvl.model.Pptl;
import dev.aion.solver.msvl.model.Pptl.Kind;
import dev.aion.solver.msvl.model.Property;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Lowers property blocks. The validator has reported the names in their formulas that mean nothing.
 */
final class Properties {
  private final Lowering lowering;
  private final List<Property> properties = new ArrayList<>();
  private final Map<Proposition, Integer> bits = new HashMap<>();

  Properties(Lowering lowering) {
    this.lowering = lowering;
  }

  List<Property> all() {
    return properties;
  }

  /** A block without a formula claims nothing. */
  void add(PropertyBlock block) {
    if (block.getFormula() == null) {
      return;
    }
    List<Property.Condition> conditions = new ArrayList<>();
    for (Proposition proposition : block.getPropositions()) {
      if (bits.size() == Property.MOST_CONDITIONS) {
        throw lowering.reject(
            proposition, Codes.TOO_LARGE, "A program can define at most 63 conditions");
      }
      bits.put(proposition, bits.size());
      lowering.diagnostics.attempt(() -> conditions.add(condition(proposition)));
    }
    properties.add(
        new Property(conditions, lower(block.getFormula()), lowering.place(block.getFormula())));
  }

  private Property.Condition condition(Proposition proposition) {
    for (Reference reference : EcoreUtil2.eAllOfType(proposition, Reference.class)) {
      if (reference.getTarget().eIsProxy()) {
        if (Declarations.of(proposition).inFormula(proposition).get(Spellings.name(reference))
            instanceof Proposition) {
          throw lowering.reject(
              reference,
              Codes.UNKNOWN_NAME,
              "A condition reads variables, and "
                  + Spellings.name(reference)
                  + " is a condition. Join them in the formula");
        }
        MsvlValidator.reportUnknown(
            reference,
            Spellings.name(reference),
            "Neither the program nor exactly one function has a variable ",
            lowering.variables.globals().stream().map(Variable::name).toList(),
            lowering.diagnostics);
        throw new Abandoned();
      }
    }
    Term test = lowering.terms.lower(proposition.getValue());
    if (test.contains(term -> term instanceof Term.Next || term instanceof Term.Previous)) {
      throw lowering.reject(
          proposition.getValue(),
          Codes.MISPLACED_TIME,
          "A condition tests one state. Use next in the formula");
    }
    return new Property.Condition(Spellings.name(proposition), bits.get(proposition), test);
  }

  private Pptl lower(Formula formula) {
    lowering.spend(formula);
    if (formula instanceof Bracketed bracketed) {
      return lower(bracketed.getFormula());
    } else if (formula instanceof Connection connection) {
      return connection(connection);
    } else if (formula instanceof Repetition repetition) {
      return Pptl.of(Kind.STAR, lower(repetition.getOperand()));
    } else if (formula instanceof Projected projection) {
      return new Pptl(
          Kind.PROJECTION,
          0,
          Stream.concat(projection.getProcesses().stream(), Stream.of(projection.getCoarse()))
              .map(this::lower)
              .toList());
    } else if (formula instanceof Modal modal) {
      Kind kind = Modality.named(modal.getOperator()).map(each -> each.kind).orElse(Kind.NOT);
      return kind == Kind.LENGTH
          ? length(steps(modal.getOperand()))
          : Pptl.of(kind, lower(modal.getOperand()));
    } else if (formula instanceof Mention mention && mention.getTarget().eIsProxy()) {
      return Pptl.of(Kind.TRUE);
    } else if (formula instanceof Mention mention
        && mention.getTarget() instanceof Proposition condition) {
      return new Pptl(Kind.CONDITION, bits.get(condition), List.of());
    }
    return switch (formula instanceof Literal literal ? Spellings.plain(literal.getWord()) : "") {
      case "true" -> Pptl.of(Kind.TRUE);
      case "false" -> Pptl.of(Kind.FALSE);
      case "more" -> Pptl.of(Kind.MORE);
      case "empty" -> length(0);
      case "skip" -> length(1);
      default ->
          throw lowering.reject(
              formula, Codes.NOT_A_STATEMENT, "This is a number, and a formula is needed here");
    };
  }

  private static Pptl length(long steps) {
    return new Pptl(Kind.LENGTH, steps, List.of());
  }

  private long steps(Formula formula) {
    long steps = -1;
    if (formula instanceof Bracketed bracketed) {
      return steps(bracketed.getFormula());
    } else if (formula instanceof Literal literal && literal.getWord().matches("\\d{1,18}")) {
      steps = Long.parseLong(literal.getWord());
    } else if (formula instanceof Mention mention
        && mention.getTarget() instanceof Parameter parameter) {
      steps = lowering.constants.valueOf(parameter, mention);
    }
    if (steps < 0) {
      throw lowering.reject(
          formula,
          Codes.SIZE,
          "A length in a property is a number or a parameter, and not negative");
    }
    return steps;
  }

  /** Arrows group to the left. The other operators take any number of operands. */
  private Pptl connection(Connection connection) {
    List<Pptl> operands = connection.getOperands().stream().map(this::lower).toList();
    Kind kind = kind(connection.getOperators().get(0));
    if (kind != Kind.IMPLIES && kind != Kind.IFF) {
      return new Pptl(kind, 0, operands);
    }
    Pptl left = operands.get(0);
    for (int at = 1; at < operands.size(); at++) {
      left = Pptl.of(kind(connection.getOperators().get(at - 1)), left, operands.get(at));
    }
    return left;
  }

  private static Kind kind(String operator) {
    return switch (Spellings.plain(operator.strip())) {
      case ";" -> Kind.CHOP;
      case "and" -> Kind.AND;
      case "or" -> Kind.OR;
      case "->" -> Kind.IMPLIES;
      default -> Kind.IFF;
    };
  }
}
