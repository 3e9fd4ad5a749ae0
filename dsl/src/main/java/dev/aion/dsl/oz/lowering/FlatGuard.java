package dev.aion.dsl.oz.lowering;

import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Application;
import dev.aion.dsl.oz.syntax.Binary;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Chain;
import dev.aion.dsl.oz.syntax.Equation;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Listing;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Wildcard;
import dev.aion.solver.oz.builtins.FiniteDomains;
import dev.aion.solver.oz.builtins.Measure;
import dev.aion.solver.oz.builtins.Primitives;
import dev.aion.solver.oz.model.Arithmetic;
import dev.aion.solver.oz.model.Ask;
import dev.aion.solver.oz.model.Comparison;
import dev.aion.solver.oz.model.Operand;
import dev.aion.solver.oz.model.Shape;
import dev.aion.solver.oz.store.Tuple;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compiles one guard to a test that needs no space. Each method gives null if there is none. */
final class FlatGuard {
  private final Emitter code;
  private final Set<Identifier> locals;
  private final Set<Identifier> unseen;
  private boolean isBody;

  /** Whether the guard has one statement, so that no other can narrow a domain that it measures. */
  private boolean isSingle;

  FlatGuard(Emitter code, Collection<Identifier> locals) {
    this.code = code;
    this.locals = Set.copyOf(locals);
    unseen = new LinkedHashSet<>(locals);
  }

  /** A procedure's body as a test. It follows no further call, so that asking always ends. */
  static Ask ofBody(Emitter code, Block body) {
    FlatGuard guard = new FlatGuard(code, Emitter.declaredBy(body));
    guard.isBody = true;
    return guard.of(body);
  }

  Ask of(Block guard) {
    isSingle = Syntax.main(guard).size() == 1;
    if (guard.isScoped() && !guard.getFirst().stream().allMatch(Identifier.class::isInstance)) {
      return null;
    }
    List<Ask> tests = new ArrayList<>();
    for (Phrase phrase : Syntax.main(guard)) {
      if (!Syntax.isAtom(phrase, "true")) {
        tests.add(test(Syntax.bare(phrase)));
      }
    }
    if (tests.contains(null)) {
      return null;
    }
    return tests.size() == 1 && unseen.isEmpty()
        ? tests.get(0)
        : new Ask.All(tests, code.nested(() -> code.create(unseen)));
  }

  Ask matching(Operand subject, Phrase pattern) {
    Shape shape = subject == null ? null : shape(pattern);
    return shape == null ? null : new Ask.Match(subject, shape);
  }

  private Ask test(Phrase phrase) {
    if (phrase instanceof Equation equation) {
      return test(equation.getSides());
    }
    if (phrase instanceof Binary binary) {
      return code.builtIn(binary.getOperator(), binary, Comparison.values(), Comparison::primitive)
          .map(comparison -> compare(comparison, known(binary.getLeft()), known(binary.getRight())))
          .orElse(null);
    }
    return phrase instanceof Application call ? test(known(call.getTarget()), call) : null;
  }

  private Ask test(List<Phrase> sides) {
    Operand left = known(sides.get(0));
    Operand right = sides.size() == 2 ? known(sides.get(1)) : null;
    if (left == null || left instanceof Operand.Constant && right != null) {
      return matching(right, sides.get(0));
    }
    Shape shape = all(sides.subList(1, sides.size()));
    return shape == null ? null : new Ask.Match(left, shape);
  }

  private Ask test(Operand target, Application call) {
    List<Operand> arguments = call.getArguments().stream().map(this::known).toList();
    if (target == null || arguments.contains(null)) {
      return null;
    }
    if (!(target instanceof Operand.Constant known)) {
      return isSingle && !isBody ? new Ask.Call(target, arguments.toArray(Operand[]::new)) : null;
    }
    if (known.value() == FiniteDomains.DIFFERS) {
      return new Ask.Differ(arguments.get(0), arguments.get(1));
    }
    return known.value() == Primitives.IS_INTEGER
        ? compare(Comparison.AT_MOST, arguments.get(0), arguments.get(0))
        : null;
  }

  private static Ask compare(Comparison comparison, Operand left, Operand right) {
    return left == null || right == null ? null : new Ask.Compare(comparison, left, right);
  }

  /** A value that needs neither the clause's variables nor anything to be built. */
  private Operand known(Phrase bracketed) {
    Phrase phrase = Syntax.bare(bracketed);
    if (phrase instanceof Identifier name) {
      return locals.contains(name.getDeclaration()) ? null : code.variable(name.getDeclaration());
    }
    if (phrase instanceof Chain chain) {
      return calculation(chain);
    }
    if (phrase instanceof Application call && isSingle) {
      return known(call.getTarget()) instanceof Operand.Constant target
          ? Measure.of(target.value())
              .flatMap(
                  each -> Optional.ofNullable(known(call.getArguments().get(0))).map(each::applied))
              .orElse(null)
          : null;
    }
    Object constant = Syntax.constant(phrase);
    return constant == null ? null : new Operand.Constant(constant);
  }

  private Operand calculation(Chain chain) {
    Operand value = known(chain.getOperands().get(0));
    for (int at = 1; value != null && at < chain.getOperands().size(); at++) {
      Optional<Arithmetic> operator =
          code.builtIn(
              chain.getOperators().get(at - 1), chain, Arithmetic.values(), Arithmetic::primitive);
      Operand right = known(chain.getOperands().get(at));
      value =
          operator.isEmpty() || right == null
              ? null
              : new Operand.Calculation(operator.get(), value, right);
    }
    return value;
  }

  private Shape shape(Phrase bracketed) {
    Phrase pattern = Syntax.bare(bracketed);
    if (pattern instanceof Wildcard) {
      return new Shape.Capture(code.frame.define(new Object()));
    }
    if (pattern instanceof Identifier name && unseen.remove(name.getDeclaration())) {
      return new Shape.Capture(code.frame.use(name.getDeclaration()));
    }
    if (pattern instanceof Listing list) {
      Shape rest = new Shape.Same(new Operand.Constant(Tuple.NIL));
      for (int at = list.getItems().size() - 1; at >= 0; at--) {
        rest = structure(Tuple.CONS, shape(list.getItems().get(at)), rest);
      }
      return rest;
    }
    if (pattern instanceof Equation equation) {
      return all(equation.getSides());
    }
    Optional<Syntax.Construction> tuple = Syntax.construction(pattern);
    if (tuple.isPresent()) {
      return tuple
          .get()
          .fold(this::shape, (label, parts) -> structure(label, parts.toArray(Shape[]::new)));
    }
    Operand value = known(pattern);
    return value == null ? null : new Shape.Same(value);
  }

  /** Several patterns for one value. */
  private Shape all(List<Phrase> patterns) {
    List<Shape> shapes = patterns.stream().map(this::shape).toList();
    return shapes.contains(null) ? null : shapes.stream().reduce(Shape.Both::new).orElseThrow();
  }

  private static Shape structure(String label, Shape... parts) {
    return Arrays.asList(parts).contains(null) ? null : new Shape.Structure(label, parts);
  }
}
