package dev.aion.dsl.oz.lowering;

import dev.aion.dsl.oz.parser.Positions;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.scoping.OzScopeProvider;
import dev.aion.dsl.oz.scoping.Variables;
import dev.aion.dsl.oz.syntax.Alternatives;
import dev.aion.dsl.oz.syntax.Application;
import dev.aion.dsl.oz.syntax.Atom;
import dev.aion.dsl.oz.syntax.Attribute;
import dev.aion.dsl.oz.syntax.Binary;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Case;
import dev.aion.dsl.oz.syntax.Chain;
import dev.aion.dsl.oz.syntax.Compound;
import dev.aion.dsl.oz.syntax.Creation;
import dev.aion.dsl.oz.syntax.Declare;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Equation;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Listing;
import dev.aion.dsl.oz.syntax.Local;
import dev.aion.dsl.oz.syntax.Numeral;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Reflection;
import dev.aion.dsl.oz.syntax.Self;
import dev.aion.dsl.oz.syntax.Solving;
import dev.aion.dsl.oz.syntax.Wildcard;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.oz.builtins.BasicConstraints;
import dev.aion.solver.oz.builtins.FiniteDomains;
import dev.aion.solver.oz.builtins.Primitives;
import dev.aion.solver.oz.model.Arithmetic;
import dev.aion.solver.oz.model.Ask;
import dev.aion.solver.oz.model.Operand;
import dev.aion.solver.oz.model.Routine;
import dev.aion.solver.oz.model.Solve;
import dev.aion.solver.oz.model.Statements;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.runtime.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Compiles a checked program, with what it uses of the prelude, into one routine. Where a phrase
 * has a result, that is the key of the slot whose variable it must be equated with; a statement's
 * is null.
 */
public final class Lowering {
  private final Emitter code;
  private final Map<Parameter, Object> parameters;
  private final Conditionals conditionals;
  private final Methods methods;

  private Lowering(Emitter code, Map<Parameter, Object> parameters) {
    this.code = code;
    this.parameters = parameters;
    conditionals = new Conditionals(code, this);
    methods = new Methods(code, this);
  }

  /** The routine that runs the file, with these values in place of its parameters' defaults. */
  public static Routine of(
      Document document,
      OzScopeProvider scopes,
      Map<Parameter, Object> parameters,
      Cancellation cancellation) {
    Lowering lowering = new Lowering(new Emitter(scopes, cancellation), parameters);
    Statement body =
        lowering.code.nested(() -> lowering.code.at(document, () -> lowering.program(document)));
    return lowering.code.frame.close("", 0, body, null).routine();
  }

  /** The file is a procedure, so its free variables tell which definitions must come before it. */
  private void program(Document document) {
    Operand main = routine("", List.of(), () -> file(document), () -> null);
    List<Identifier> used = code.frame.free;
    for (int at = 0; at < used.size(); at++) {
      define(used.get(at));
    }
    code.createFirst(used);
    call(main, List.of(), null);
  }

  /** A definition of the prelude, and if it is an object's, the first messages to that. */
  private void define(Identifier variable) {
    for (Phrase phrase : ModelFile.of(variable).root(Document.class).getPhrases()) {
      if (phrase == variable.eContainer()
          || phrase instanceof Application message
              && message.getTarget() instanceof Identifier target
              && target.getDeclaration() == variable) {
        phrase(phrase, null);
      }
    }
  }

  private void file(Document document) {
    code.declare(document);
    for (Parameter parameter : EcoreUtil2.typeSelect(document.getPhrases(), Parameter.class)) {
      Object value = parameters.getOrDefault(parameter, Syntax.constant(parameter.getValue()));
      code.at(
          parameter,
          () -> code.unify(operand(parameter.getVariable()), new Operand.Constant(value)));
    }
    document.getPhrases().forEach(phrase -> phrase(phrase, null));
  }

  void block(Block block, Object result) {
    code.declare(block);
    contents(block, result);
  }

  /** A block whose variables exist already. */
  void contents(Block block, Object result) {
    if (block.isScoped()) {
      block.getFirst().forEach(phrase -> phrase(phrase, null));
    }
    List<Phrase> main = Syntax.main(block);
    for (int at = 0; at < main.size(); at++) {
      phrase(main.get(at), at == main.size() - 1 ? result : null);
    }
  }

  private void phrase(Phrase bracketed, Object result) {
    Phrase phrase = Syntax.bare(bracketed);
    code.at(
        phrase,
        () -> {
          if (phrase instanceof Application call) {
            List<Phrase> arguments = call.getArguments();
            call(operand(call.getTarget()), arguments, result);
          } else if (phrase instanceof Local local) {
            block(local.getBody(), result);
          } else if (phrase instanceof Alternatives alternatives) {
            conditionals.alternatives(alternatives, result);
          } else if (phrase instanceof Case choice) {
            conditionals.choice(choice, result);
          } else if (result == null) {
            statement(phrase);
          } else {
            equate(result, phrase);
          }
        });
  }

  private void call(Operand target, List<Phrase> arguments, Object result) {
    List<Operand> operands = new ArrayList<>(arguments.stream().map(this::operand).toList());
    if (result != null) {
      operands.add(code.slot(result));
    }
    code.emit(Statements.call(code.site, target, operands));
  }

  /** A bare variable and a parameter only declare, which their scope has done already. */
  private void statement(Phrase phrase) {
    if (Syntax.changesState(phrase)) {
      methods.change(phrase);
    } else if (phrase instanceof Equation equation) {
      equation(equation);
    } else if (phrase instanceof Binary relation) {
      call(
          code.operator(relation.getOperator(), relation),
          List.of(relation.getLeft(), relation.getRight()),
          null);
    } else if (phrase instanceof Definition definition) {
      code.unify(operand(definition.getHead().get(0)), procedure(definition));
    } else if (phrase instanceof Creation creation) {
      methods.create(creation);
    } else if (phrase instanceof Solving solving) {
      solve(solving);
    } else if (phrase instanceof Reflection reflection) {
      List<Phrase> items = reflection.getItems();
      Primitive actor = items.size() == 1 ? Primitives.IS_DETERMINED : FiniteDomains.REFLECT;
      call(new Operand.Constant(actor), items, null);
    } else if (phrase instanceof Compound basic) {
      Primitive constraint =
          BasicConstraints.named(Syntax.atom(basic.getLabel()), basic.getItems().size())
              .orElseThrow();
      call(new Operand.Constant(constraint), basic.getItems(), null);
    } else if (phrase instanceof Declare declare) {
      code.declare(declare);
      declare.getPhrases().forEach(each -> phrase(each, null));
    } else if (Syntax.isAtom(phrase, "false")) {
      code.emit(Statements.fail(code.site));
    } else if (!(phrase instanceof Identifier
        || phrase instanceof Parameter
        || Syntax.isAtom(phrase, "true"))) {
      throw unknown(phrase);
    }
  }

  private static IllegalStateException unknown(Phrase phrase) {
    return new IllegalStateException(
        "No code for the " + phrase.eClass().getName() + " at " + Nodes.location(phrase));
  }

  /** Equates the sides, the calls among them last, and returns the key of their slot. */
  private Object equation(Equation equation) {
    List<Phrase> sides =
        equation.getSides().stream()
            .map(Syntax::bare)
            .sorted(Comparator.comparing(Lowering::isNested))
            .toList();
    Object key = key(sides.get(0));
    for (Phrase other : sides.subList(1, sides.size())) {
      if (isNested(other)) {
        phrase(other, key);
      } else {
        equate(key, other);
      }
    }
    return key;
  }

  /** The key of a slot that holds the phrase's value. */
  Object key(Phrase phrase) {
    if (phrase instanceof Identifier name && Variables.builtIn(name.getDeclaration()).isEmpty()) {
      return name.getDeclaration();
    }
    Object key = new Object();
    code.keep(key, operand(phrase));
    return key;
  }

  /** Tells a tuple before it makes the calls inside it, so that they are last calls. */
  private void equate(Object result, Phrase phrase) {
    List<Runnable> calls = new ArrayList<>();
    Operand value = skeleton(phrase, calls);
    code.unify(code.slot(result), value);
    calls.forEach(Runnable::run);
  }

  private Operand skeleton(Phrase bracketed, List<Runnable> calls) {
    Phrase phrase = Syntax.bare(bracketed);
    Optional<Operand> tuple = tuple(phrase, item -> skeleton(item, calls));
    if (tuple.isPresent()) {
      return tuple.get();
    }
    boolean simple = Syntax.isPatternNode(phrase) && !(phrase instanceof Equation);
    if (simple || calls.isEmpty() && !isNested(phrase)) {
      return operand(phrase);
    }
    Object hole = new Object();
    calls.add(() -> phrase(phrase, hole));
    return code.keep(hole, new Operand.Fresh(null));
  }

  private Optional<Operand> tuple(Phrase phrase, Function<Phrase, Operand> part) {
    if (phrase instanceof Listing list) {
      return Optional.of(
          new Operand.Enumeration(list.getItems().stream().map(part).toArray(Operand[]::new)));
    }
    return Syntax.construction(phrase)
        .map(
            tuple ->
                tuple.fold(
                    part,
                    (label, parts) -> new Operand.Build(label, parts.toArray(Operand[]::new))));
  }

  /** Whether the phrase gives its value by binding a variable. */
  private static boolean isNested(Phrase phrase) {
    return phrase instanceof Application
        || phrase instanceof Local
        || phrase instanceof Alternatives
        || phrase instanceof Case;
  }

  /** The phrase's value. What must run first is emitted. */
  Operand operand(Phrase bracketed) {
    Phrase phrase = Syntax.bare(bracketed);
    if (phrase instanceof Identifier identifier) {
      return code.variable(identifier.getDeclaration());
    }
    if (phrase instanceof Numeral || phrase instanceof Atom) {
      return new Operand.Constant(Syntax.constant(phrase));
    }
    if (phrase instanceof Wildcard) {
      return new Operand.Fresh(null);
    }
    if (phrase instanceof Definition definition) {
      return procedure(definition);
    }
    if (phrase instanceof Self || phrase instanceof Attribute) {
      return methods.read(phrase);
    }
    if (phrase instanceof Equation equation) {
      return code.slot(equation(equation));
    }
    if (phrase instanceof Chain chain) {
      return calculation(chain);
    }
    return tuple(phrase, this::operand).orElseGet(() -> computed(phrase));
  }

  private Operand calculation(Chain chain) {
    Operand value = operand(chain.getOperands().get(0));
    for (int at = 1; at < chain.getOperands().size(); at++) {
      String token = chain.getOperators().get(at - 1);
      Operand right = operand(chain.getOperands().get(at));
      Optional<Arithmetic> known =
          code.builtIn(token, chain, Arithmetic.values(), Arithmetic::primitive);
      if (known.isPresent()) {
        value = new Operand.Calculation(known.get(), value, right);
      } else {
        Operand result = code.keep(new Object(), new Operand.Fresh(null));
        code.emit(
            Statements.call(code.site, code.operator(token, chain), List.of(value, right, result)));
        value = result;
      }
    }
    return value;
  }

  private Operand computed(Phrase phrase) {
    if (!isNested(phrase)) {
      throw unknown(phrase);
    }
    Object result = new Object();
    Operand slot = code.keep(result, new Operand.Fresh(null));
    phrase(phrase, result);
    return slot;
  }

  private Operand procedure(Definition definition) {
    List<Object> slots = keys(Positions.formals(definition));
    Object result = Positions.isFunction(definition) ? new Object() : null;
    if (result != null) {
      slots.add(result);
    }
    String name = Positions.defined(definition).map(Syntax::name).orElse("");
    Block body = definition.getBody();
    return routine(
        name,
        slots,
        () -> block(body, result),
        () -> result == null ? FlatGuard.ofBody(code, body) : null);
  }

  /** The keys of the formal parameters' slots. */
  List<Object> keys(List<Phrase> formals) {
    List<Object> keys = new ArrayList<>();
    formals.forEach(
        each -> keys.add(each instanceof Identifier name ? name.getDeclaration() : each));
    return keys;
  }

  Operand routine(String name, List<Object> arguments, Runnable body, Supplier<Ask> asGuard) {
    Frame frame = new Frame(code.frame);
    arguments.forEach(frame::define);
    code.frame = frame;
    Statement first = code.nested(body);
    Ask test = asGuard.get();
    code.frame = frame.outer();
    return frame.close(name, arguments.size(), first, test);
  }

  private void solve(Solving solving) {
    Object result = key(solving.getResult());
    Frame.Mark mark = code.frame.mark();
    Statement creation = code.nested(() -> code.declare(solving));
    Statement query = code.nested(() -> block(solving.getBody(), null));
    int root = code.frame.use(solving.getVariable().getDeclaration());
    int output = code.frame.use(result);
    code.emit(new Solve(code.site, root, creation, query, output, code.frame.readsSince(mark)));
  }
}
