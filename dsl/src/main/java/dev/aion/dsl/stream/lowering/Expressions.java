package dev.aion.dsl.stream.lowering;

import dev.aion.dsl.stream.parser.Spellings;
import dev.aion.dsl.stream.syntax.Aggregate;
import dev.aion.dsl.stream.syntax.Argument;
import dev.aion.dsl.stream.syntax.Chain;
import dev.aion.dsl.stream.syntax.Conditional;
import dev.aion.dsl.stream.syntax.Definition;
import dev.aion.dsl.stream.syntax.Expression;
import dev.aion.dsl.stream.syntax.Group;
import dev.aion.dsl.stream.syntax.Index;
import dev.aion.dsl.stream.syntax.Iteration;
import dev.aion.dsl.stream.syntax.Literal;
import dev.aion.dsl.stream.syntax.Prefix;
import dev.aion.dsl.stream.syntax.Reference;
import dev.aion.dsl.stream.syntax.Relation;
import dev.aion.dsl.stream.syntax.Sample;
import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.util.SyntaxSwitch;
import dev.aion.dsl.stream.validation.Codes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.stream.model.Indexed;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Operator;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;

/**
 * Turns expressions into terms. A branch that a constant condition rules out is skipped, so it may
 * hold an index that would be out of range, or end a recursion.
 */
final class Expressions {
  /** Passes recurse along a chain of operators, and of names that are defined by each other. */
  private static final int MAX_DEPTH = 250_000;

  private static final long MAX_STEPS = 20_000_000;
  private static final long MAX_SIZE = 2_000_000;

  private record Call(Definition definition, List<Term> arguments) {}

  private final Terms terms;
  private final Diagnostics diagnostics;
  private final Risks risks;
  private final Cancellation cancellation;
  private final Symbols symbols;
  private final Map<Call, Term> calls = new HashMap<>();
  private final Set<Call> openCalls = new HashSet<>();
  private int depth;
  private long steps;
  private long instances;
  private boolean overgrown;

  Expressions(
      Terms terms,
      Diagnostics diagnostics,
      Risks risks,
      Map<String, Long> parameters,
      Cancellation cancellation) {
    this.terms = terms;
    this.diagnostics = diagnostics;
    this.risks = risks;
    this.cancellation = cancellation;
    symbols = new Symbols(this, terms, diagnostics, parameters);
  }

  Symbols symbols() {
    return symbols;
  }

  static Symbol target(Reference reference) {
    if (reference.getTarget().eIsProxy()) {
      throw new Diagnostics.Abandoned();
    }
    return reference.getTarget();
  }

  long constant(Expression expression, Context context, String what) {
    Term term = term(expression, context);
    if (!term.isConstant()) {
      throw diagnostics.reject(
          Marks.of(expression),
          Codes.NOT_CONSTANT,
          what + " must be constant, so it cannot read a variable");
    }
    return term.number();
  }

  Term term(Expression expression, Context context) {
    cancellation.poll();
    try {
      checkDepth(expression, ++depth);
      Term term = new Translation(context).doSwitch(expression);
      checkDepth(expression, term.depth());
      checkSize(expression, instances + terms.size() > MAX_SIZE);
      return term;
    } catch (ArithmeticException overflow) {
      throw diagnostics.reject(
          Marks.of(expression),
          Codes.OVERFLOW,
          "This can overflow: every value must stay between -10^18 and 10^18" + context.where());
    } finally {
      depth--;
    }
  }

  private void checkDepth(Expression expression, int reached) {
    if (reached > MAX_DEPTH) {
      throw diagnostics.reject(
          Marks.of(expression),
          Codes.TOO_LARGE,
          "Written out, this is a chain of more than 250,000 operations");
    }
  }

  /** Only the first place to pass a limit is blamed. */
  private void checkSize(EObject place, boolean exceeded) {
    if (exceeded && !overgrown) {
      overgrown = true;
      throw diagnostics.reject(
          Marks.of(place),
          Codes.TOO_LARGE,
          "This is too large to write out: the limits are 2,000,000 terms and 20,000,000 index values");
    }
    if (overgrown) {
      throw new Diagnostics.Abandoned();
    }
  }

  /** Calls the body for each combination of the indices that meets the condition. */
  void iterate(Iteration iteration, Context context, Consumer<Context> body) {
    iterate(iteration, 0, context, body);
  }

  private void iterate(Iteration iteration, int position, Context context, Consumer<Context> body) {
    if (position == iteration.getIndices().size()) {
      Expression condition = iteration.getCondition();
      if (condition == null || constant(condition, context, "A `where` condition") != 0) {
        checkSize(iteration, ++instances + terms.size() > MAX_SIZE);
        body.accept(context);
      }
      return;
    }
    Index index = iteration.getIndices().get(position);
    Interval range = symbols.range(index.getRange(), context);
    steps += range.size();
    checkSize(index.getRange(), steps > MAX_STEPS);
    for (long value = range.low(); value <= range.high(); value++) {
      cancellation.poll();
      iterate(iteration, position + 1, context.with(index, terms.constant(value)), body);
    }
  }

  /** One node's translation, in one context. */
  private final class Translation extends SyntaxSwitch<Term> {
    private final Context context;

    Translation(Context context) {
      this.context = context;
    }

    @Override
    public Term defaultCase(EObject other) {
      throw new IllegalArgumentException(other.eClass().getName());
    }

    /** A relation inside an expression, which {@code RelationChecks} reports. */
    @Override
    public Term caseRelation(Relation relation) {
      throw new Diagnostics.Abandoned();
    }

    @Override
    public Term caseGroup(Group group) {
      return term(group.getInner(), context);
    }

    @Override
    public Term caseLiteral(Literal literal) {
      try {
        return terms.constant(Long.parseLong(literal.getDigits()));
      } catch (NumberFormatException tooLong) {
        throw new ArithmeticException();
      }
    }

    @Override
    public Term casePrefix(Prefix prefix) {
      if (prefix.getOperator().equals("first")) {
        return terms.at(term(prefix.getOperand(), context.atAnotherTime()), 0);
      }
      Operator operator = Spellings.operator(prefix.getOperator());
      Context inner = operator.isTemporal() ? context.atAnotherTime() : context;
      return terms.apply(operator, term(prefix.getOperand(), inner));
    }

    @Override
    public Term caseSample(Sample sample) {
      Term time = term(sample.getTime(), context);
      if (!time.isConstant()) {
        throw diagnostics.reject(
            Marks.of(sample.getTime()),
            Codes.TIME_NOT_CONSTANT,
            "The time after `@` must be a number or a parameter, not a stream");
      }
      if (time.number() < 0) {
        throw diagnostics.reject(
            Marks.of(sample.getTime()),
            Codes.NEGATIVE_TIME,
            "Time starts at 0, but this is " + time.number() + context.where());
      }
      if (time.number() > Integer.MAX_VALUE) {
        throw diagnostics.reject(
            Marks.of(sample.getTime()),
            Codes.TOO_LARGE,
            "The latest time for `@` is 2,147,483,647");
      }
      return terms.at(term(sample.getOperand(), context.atAnotherTime()), time.number());
    }

    @Override
    public Term caseConditional(Conditional conditional) {
      Term condition = term(conditional.getCondition(), context);
      if (condition.isConstant()) {
        return term(
            condition.isTrue() ? conditional.getWhenTrue() : conditional.getWhenFalse(), context);
      }
      return terms.apply(
          Operator.IF,
          condition,
          term(conditional.getWhenTrue(), context.assuming(condition, true)),
          term(conditional.getWhenFalse(), context.assuming(condition, false)));
    }

    @Override
    public Term caseAggregate(Aggregate aggregate) {
      List<Term> parts = new ArrayList<>();
      iterate(
          aggregate.getIteration(), context, inner -> parts.add(term(aggregate.getBody(), inner)));
      if (aggregate.getOperator().equals("sum")) {
        return terms.apply(Operator.SUM, parts);
      }
      // The last operand makes the result 0 or 1, whatever the parts' values.
      boolean all = aggregate.getOperator().equals("all");
      parts.add(terms.constant(all ? 1 : 0));
      return terms.apply(all ? Operator.AND : Operator.OR, parts);
    }

    @Override
    public Term caseChain(Chain chain) {
      Operator first = Spellings.operator(chain.getOperators().get(0));
      return switch (first) {
        case AND, OR -> junction(first, chain);
        case SUM, NEGATE -> sum(chain);
        case FBY -> sequence(chain);
        default -> leftToRight(chain);
      };
    }

    private Term junction(Operator operator, Chain chain) {
      boolean goesOn = operator == Operator.AND;
      List<Term> operands = new ArrayList<>();
      Context inner = context;
      for (Expression expression : chain.getOperands()) {
        Term operand = term(expression, inner);
        operands.add(operand);
        boolean decides = operand.isConstant() && operand.isTrue() != goesOn;
        if (decides && operands.size() < chain.getOperands().size()) {
          // Stands for the operands that are never reached.
          operands.add(operand);
          break;
        }
        inner = inner.assuming(operand, goesOn);
      }
      return terms.apply(operator, operands);
    }

    private Term sum(Chain chain) {
      List<Term> operands = new ArrayList<>();
      for (int at = 0; at < chain.getOperands().size(); at++) {
        Term operand = term(chain.getOperands().get(at), context);
        boolean added = at == 0 || chain.getOperators().get(at - 1).equals("+");
        operands.add(added ? operand : terms.apply(Operator.NEGATE, operand));
      }
      return terms.apply(Operator.SUM, operands);
    }

    private Term sequence(Chain chain) {
      List<Expression> operands = chain.getOperands();
      Term result = term(operands.get(operands.size() - 1), context.atAnotherTime());
      for (int at = operands.size() - 2; at >= 0; at--) {
        result = terms.apply(Operator.FBY, term(operands.get(at), context.atAnotherTime()), result);
      }
      return result;
    }

    private Term leftToRight(Chain chain) {
      Term result = term(chain.getOperands().get(0), context);
      for (int at = 1; at < chain.getOperands().size(); at++) {
        Operator operator = Spellings.operator(chain.getOperators().get(at - 1));
        Term right = term(chain.getOperands().get(at), context);
        if (operator == Operator.DIVIDE || operator == Operator.REMAINDER) {
          risks.divisor(chain.getOperands().get(at), right, context);
        }
        result = terms.apply(operator, result, right);
      }
      return result;
    }

    @Override
    public Term caseReference(Reference reference) {
      Symbol symbol = target(reference);
      Object value =
          symbol instanceof Index || symbol instanceof Argument
              ? context.value(symbol)
              : symbols.value(symbol);
      int expected =
          value instanceof Indexed indexed
              ? indexed.dimensions().size()
              : value instanceof Definition definition ? definition.getArguments().size() : 0;
      List<Term> indices = indices(reference, expected);
      if (value instanceof Indexed indexed) {
        for (int at = 0; at < expected; at++) {
          risks.index(
              reference.getIndices().get(at),
              indices.get(at),
              indexed.dimensions().get(at),
              context);
        }
        return terms.cell(indexed, indices);
      }
      return value instanceof Definition definition
          ? call(new Call(definition, indices))
          : (Term) value;
    }

    private List<Term> indices(Reference reference, int expected) {
      int given = reference.getIndices().size();
      if (given != expected) {
        String wanted =
            expected == 0 ? "no index" : expected == 1 ? "1 index" : expected + " indices";
        throw diagnostics.reject(
            Marks.of(reference),
            Codes.INDEX_COUNT,
            "`" + reference.getTarget().getName() + "` takes " + wanted + ", but has " + given);
      }
      List<Term> indices = new ArrayList<>(given);
      for (Expression index : reference.getIndices()) {
        indices.add(term(index, context));
      }
      return indices;
    }

    private Term call(Call call) {
      Term result = calls.get(call);
      if (result != null) {
        return result;
      }
      if (!openCalls.add(call)) {
        throw diagnostics.reject(
            Marks.of(call.definition),
            Codes.CIRCULAR_DEFINITION,
            "`"
                + call.definition.getName()
                + "` is defined by itself. For a stream that depends on its own past, declare a variable");
      }
      try {
        checkSize(call.definition, ++instances + terms.size() > MAX_SIZE);
        Map<Symbol, Term> arguments = new LinkedHashMap<>();
        for (Term argument : call.arguments) {
          arguments.put(call.definition.getArguments().get(arguments.size()), argument);
        }
        result = term(call.definition.getBody(), new Context(arguments, null, context.guards()));
      } finally {
        openCalls.remove(call);
      }
      calls.put(call, result);
      return result;
    }
  }
}
