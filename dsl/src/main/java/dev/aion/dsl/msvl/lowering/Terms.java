package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.scoping.Builtin;
import dev.aion.dsl.msvl.syntax.Binder;
import dev.aion.dsl.msvl.syntax.Block;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Chain;
import dev.aion.dsl.msvl.syntax.Conditional;
import dev.aion.dsl.msvl.syntax.Conjunction;
import dev.aion.dsl.msvl.syntax.Disjunction;
import dev.aion.dsl.msvl.syntax.Membership;
import dev.aion.dsl.msvl.syntax.Numeral;
import dev.aion.dsl.msvl.syntax.Parallel;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.msvl.syntax.Phrase;
import dev.aion.dsl.msvl.syntax.Prefix;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.Relation;
import dev.aion.dsl.msvl.syntax.Row;
import dev.aion.dsl.msvl.syntax.Symbol;
import dev.aion.dsl.msvl.syntax.Text;
import dev.aion.dsl.msvl.syntax.Word;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.solver.checking.Diagnostics.Abandoned;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Lowers phrases that stand for values, and folds what is constant. */
final class Terms {
  private final Lowering lowering;

  Terms(Lowering lowering) {
    this.lowering = lowering;
  }

  /** A term that is computed in its state, and so cannot look ahead. */
  Term present(EObject phrase) {
    Term term = lower(phrase);
    if (term.contains(Term.Next.class::isInstance)) {
      throw lowering.reject(
          phrase,
          Codes.MISPLACED_TIME,
          "This is computed before the next state exists. Only the operands of a constraint can use next");
    }
    return term;
  }

  /** Like {@link #present}, but an array may stand without indices. */
  Term presentOrArray(EObject phrase) {
    if (Spellings.bare(phrase) instanceof Reference reference
        && reference.getIndices().isEmpty()
        && !isConstant(reference)) {
      return new Term.Read(lowering.variables.of(reference), List.of(), lowering.place(reference));
    }
    return present(phrase);
  }

  /** The value as the variable stores it: a Boolean takes any other integer than 0 as true. */
  Term fitted(Term value, Variable variable, EObject place) {
    return variable.logical() && !value.logical()
        ? binary(Operator.UNEQUAL, value, Term.of(0), place)
        : value;
  }

  Term lower(EObject element) {
    EObject phrase = Spellings.bare(element);
    lowering.spend(phrase);
    if (phrase instanceof Numeral numeral) {
      return number(numeral.getDigits(), numeral);
    } else if (phrase instanceof Reference reference) {
      return isConstant(reference) ? constant(reference) : cell(reference);
    } else if (phrase instanceof Chain chain) {
      Term term = lower(chain.getOperands().get(0));
      for (int at = 0; at < chain.getOperators().size(); at++) {
        term =
            binary(
                lowering.dialect.operator(chain.getOperators().get(at)),
                term,
                lower(chain.getOperands().get(at + 1)),
                chain);
      }
      return term;
    } else if (phrase instanceof Relation relation) {
      return relation(relation);
    } else if (phrase instanceof Membership range) {
      Term value = lower(range.getElement());
      lowering.spendAgain(value, range);
      return binary(
          Operator.AND,
          binary(
              range.isLowOpen() ? Operator.GREATER : Operator.AT_LEAST,
              value,
              lower(range.getLow()),
              range),
          binary(
              range.isHighOpen() ? Operator.LESS : Operator.AT_MOST,
              value,
              lower(range.getHigh()),
              range),
          range);
    } else if (phrase instanceof Conjunction conjunction) {
      return connected(Operator.AND, conjunction.getOperands(), phrase);
    } else if (phrase instanceof Disjunction disjunction) {
      return connected(Operator.OR, disjunction.getOperands(), phrase);
    } else if (phrase instanceof Prefix prefix) {
      return prefix(prefix);
    } else if (phrase instanceof Call call) {
      return Builtin.of(call)
          .map(builtin -> builtin(builtin, call))
          .orElseGet(() -> lowering.functions.result(call));
    } else if (phrase instanceof Word word && List.of("true", "false").contains(word.getWord())) {
      return word.getWord().equals("true") ? Term.TRUE : Term.FALSE;
    } else if (phrase instanceof Conditional choice && choice.getWhenFalse() != null) {
      Term condition = lower(choice.getCondition());
      return condition instanceof Term.Constant constant
          ? lower(constant.value() != 0 ? choice.getWhenTrue() : choice.getWhenFalse())
          : new Term.Cases(condition, lower(choice.getWhenTrue()), lower(choice.getWhenFalse()));
    }
    throw notAnExpression(
        phrase instanceof Block block && block.getSteps().isEmpty() ? phrase.eContainer() : phrase);
  }

  private Abandoned notAnExpression(EObject phrase) {
    String advice = "";
    if (phrase instanceof Parallel) {
      advice = ". `||` runs statements in parallel; a condition uses `or`";
    } else if (phrase instanceof Conditional) {
      advice = ". An `if` that gives a value needs an `else`";
    } else if (phrase instanceof Text) {
      advice = ". Only output takes text";
    } else if (phrase instanceof Row) {
      advice = ". A list can only be assigned to a whole array";
    } else if (phrase instanceof Word) {
      advice = ". To act by whether the interval ends, use fin or keep";
    }
    return lowering.reject(phrase, Codes.NOT_AN_EXPRESSION, "A value is needed here" + advice);
  }

  private Term number(String digits, EObject place) {
    try {
      return Term.of(Long.parseLong(digits));
    } catch (NumberFormatException tooLong) {
      throw lowering.reject(place, Fault.OVERFLOW, "This number does not fit in 64 bits");
    }
  }

  private static boolean isConstant(Reference reference) {
    return reference.getTarget() instanceof Parameter || reference.getTarget() instanceof Binder;
  }

  private Term constant(Reference reference) {
    if (!reference.getIndices().isEmpty()) {
      throw lowering.reject(
          reference, Codes.RANK, Spellings.name(reference) + " is a number, not an array");
    }
    return Term.of(lowering.constants.valueOf((Symbol) reference.getTarget(), reference));
  }

  Term.Read cell(Reference reference) {
    Variable variable = lowering.variables.of(reference);
    int rank = variable.sizes().size();
    if (reference.getIndices().size() != rank) {
      throw lowering.reject(
          reference,
          Codes.RANK,
          variable.name()
              + (rank == 0
                  ? " is not an array. Declare it with its size, as in `int "
                      + variable.name()
                      + "[10]`"
                  : " needs " + (rank == 1 ? "one index" : "two indices")));
    }
    Term.Read read =
        new Term.Read(
            variable,
            reference.getIndices().stream().map(this::present).toList(),
            lowering.place(reference));
    for (int at = 0; at < rank; at++) {
      int size = variable.sizes().get(at);
      if (size > 0
          && read.operands().get(at) instanceof Term.Constant index
          && (index.value() < 0 || index.value() >= size)) {
        throw lowering.reject(Fault.outOfBounds(read, index.value(), size));
      }
    }
    return read;
  }

  private Term relation(Relation relation) {
    List<Term> operands = relation.getOperands().stream().map(this::lower).toList();
    List<Term> links = new ArrayList<>();
    operands.subList(1, operands.size() - 1).forEach(each -> lowering.spendAgain(each, relation));
    for (int at = 1; at < operands.size(); at++) {
      links.add(
          binary(
              Spellings.operator(relation.getOperators().get(at - 1)),
              operands.get(at - 1),
              operands.get(at),
              relation));
    }
    return balanced(Operator.AND, links, Term.TRUE, relation);
  }

  /** What a constant operand cuts off is not lowered, so a range's end can guard an index. */
  private Term connected(Operator operator, List<Phrase> operands, EObject place) {
    List<Term> terms = new ArrayList<>();
    for (Phrase operand : operands) {
      terms.add(lower(operand));
      if (terms.get(terms.size() - 1) instanceof Term.Constant constant
          && (constant.value() != 0) == (operator == Operator.OR)) {
        return operator == Operator.OR ? Term.TRUE : Term.FALSE;
      }
    }
    return balanced(operator, terms, Term.TRUE, place);
  }

  private Term prefix(Prefix prefix) {
    String operator = Spellings.plain(prefix.getOperator());
    if (operator.equals("-")) {
      return prefix.getOperand() instanceof Numeral numeral
          ? number("-" + numeral.getDigits(), prefix)
          : binary(Operator.MINUS, Term.of(0), lower(prefix.getOperand()), prefix);
    } else if (operator.equals("!")) {
      Term operand = lower(prefix.getOperand());
      return operand instanceof Term.Constant constant
          ? (constant.value() == 0 ? Term.TRUE : Term.FALSE)
          : new Term.Not(operand);
    } else if (operator.equals("alw")) {
      throw notAnExpression(prefix);
    }
    return operator.equals("next")
        ? new Term.Next(lower(prefix.getOperand()))
        : previous(prefix.getOperand(), prefix);
  }

  private Term previous(EObject operand, EObject place) {
    Term term = present(operand);
    if (term.contains(Term.Previous.class::isInstance)) {
      throw lowering.reject(
          place,
          Codes.MISPLACED_TIME,
          "prev looks back one state only. Carry an older value in a variable");
    }
    return new Term.Previous(term, lowering.place(place));
  }

  private Term builtin(Builtin builtin, Call call) {
    return switch (builtin) {
      case NEXT -> new Term.Next(lower(lowering.onlyArgument(call)));
      case PREV -> previous(lowering.onlyArgument(call), call);
      case SUM -> balanced(Operator.PLUS, operands(call), Term.of(0), call);
      case ANY ->
          binary(
              Operator.OR,
              Term.FALSE,
              balanced(Operator.OR, operands(call), Term.FALSE, call),
              call);
      case ALLDIFFER -> new Term.Distinct(operands(call));
      case ALLEQUAL -> {
        List<Term> all = operands(call);
        all.stream().skip(2).forEach(unused -> lowering.spendAgain(all.get(0), call));
        List<Term> links =
            all.stream()
                .skip(1)
                .map(each -> binary(Operator.EQUAL, all.get(0), each, call))
                .toList();
        yield balanced(Operator.AND, links, Term.TRUE, call);
      }
      default -> throw notAnExpression(call);
    };
  }

  /** The arguments for each index, with an array standing for all its cells. */
  private List<Term> operands(Call call) {
    List<Term> terms = new ArrayList<>();
    lowering.constants.repeat(
        call.getIteration(),
        () -> {
          for (Block argument : Lowering.arguments(call)) {
            Term term =
                Spellings.bare(argument) instanceof Reference
                    ? presentOrArray(argument)
                    : lower(argument);
            if (term instanceof Term.Read array && array.isWholeArray()) {
              terms.addAll(cells(array.variable(), argument));
            } else {
              terms.add(term);
            }
          }
        });
    return terms;
  }

  /** All the cells of a variable, row by row. */
  List<Term.Read> cells(Variable variable, EObject place) {
    if (variable.cells() == 0) {
      throw lowering.reject(
          place,
          Codes.SIZE,
          "The size of "
              + variable.name()
              + " depends on the caller, so its cells must be named by index");
    }
    List<Term.Read> cells = new ArrayList<>();
    for (int cell = 0; cell < variable.cells(); cell++) {
      lowering.spend(place);
      cells.add(new Term.Read(variable, variable.indices(cell), lowering.place(place)));
    }
    return cells;
  }

  /** A tree of logarithmic depth, for an operator whose grouping does not matter. */
  private Term balanced(Operator operator, List<Term> terms, Term ifNone, EObject place) {
    if (terms.size() <= 1) {
      return terms.isEmpty() ? ifNone : terms.get(0);
    }
    int half = terms.size() / 2;
    return binary(
        operator,
        balanced(operator, terms.subList(0, half), ifNone, place),
        balanced(operator, terms.subList(half, terms.size()), ifNone, place),
        place);
  }

  private Term binary(Operator operator, Term left, Term right, EObject place) {
    Term.Binary term = new Term.Binary(operator, left, right, lowering.place(place));
    if (!(right instanceof Term.Constant second)) {
      return term;
    } else if (operator.divides() && second.value() == 0) {
      throw lowering.reject(place, Fault.DIVISION_BY_ZERO, "This divides by zero");
    }
    try {
      return left instanceof Term.Constant first
          ? new Term.Constant(
              Fault.checked(operator, first.value(), second.value(), term.place()), term.logical())
          : term;
    } catch (Fault overflow) {
      throw lowering.reject(overflow);
    }
  }
}
