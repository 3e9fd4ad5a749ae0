package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.Constant;
import dev.aion.dsl.spacetime.syntax.Creation;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.Effect;
import dev.aion.dsl.spacetime.syntax.Expression;
import dev.aion.dsl.spacetime.syntax.Formal;
import dev.aion.dsl.spacetime.syntax.Group;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Junction;
import dev.aion.dsl.spacetime.syntax.Negation;
import dev.aion.dsl.spacetime.syntax.Numeral;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Path;
import dev.aion.dsl.spacetime.syntax.Quotation;
import dev.aion.dsl.spacetime.syntax.Relation;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.spacetime.syntax.Universe;
import dev.aion.dsl.spacetime.syntax.Use;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.NameChecks;
import dev.aion.dsl.spacetime.validation.Reporter;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.spacetime.model.Access.Growth;
import dev.aion.solver.spacetime.model.Access.Mode;
import dev.aion.solver.spacetime.model.Code;
import dev.aion.solver.spacetime.model.Variable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;

/** Writes the expressions of one step as Java, and collects their accesses. */
public final class Expressions {
  private static final int MOST_ARGUMENTS = 2_000;

  private final Context context;
  private final Frame frame;
  private final Accesses accesses;
  private boolean testing;

  Expressions(Context context, Frame frame) {
    this.context = context;
    this.frame = frame;
    accesses = new Accesses(context, frame);
  }

  /** The initial value of a field, as Java of its own class; empty if it has none there. */
  public static Optional<String> ofField(Declaration field, Context context, Reporter reporter) {
    if (Members.isReference(field)
        || field.getMemory().equals("single_time")
        || field.getValue() == null && isLeftToConstructor(field)) {
      return Optional.empty();
    }
    return Optional.of(new Expressions(context, new Frame(null, reporter)).initial(field));
  }

  private static boolean isLeftToConstructor(Declaration field) {
    List<String> assignment = List.of(field.getName(), "=");
    return !Types.CHAINS.contains(Members.text(field.getType()))
        && Members.constructors(Members.owner(field)).stream()
            .map(each -> Members.tokens(each).stream().map(INode::getText).toList())
            .anyMatch(words -> Collections.indexOfSubList(words, assignment) >= 0);
  }

  Code code(String java, EObject element) {
    String quoted =
        accesses.all().isEmpty() || element instanceof Universe
            ? ""
            : "`" + Nodes.excerpt(element) + "`";
    return new Code(java, accesses.all(), frame.reporter().place(element), quoted);
  }

  String mention(Variable variable, EObject element) {
    return accesses.add(variable, Mode.NONE, Growth.NEVER, element);
  }

  String initial(Declaration declaration) {
    String type = context.type(declaration.getType());
    Expression value = declaration.getValue();
    if (value == null) {
      return bottom(type, declaration);
    }
    String java = value(value, type);
    if (!(value instanceof Use || value instanceof Group)) {
      return java;
    }
    return Types.CHAINS.contains(type)
        ? Fragments.element(type, java)
        : Types.isPlain(type) ? java : Fragments.unshared(java);
  }

  private String bottom(String type, EObject element) {
    if (Types.isPlain(type) || type.equals("IntVar")) {
      return frame.error(
          element,
          Codes.VALUE,
          type.isEmpty()
              ? "Nothing here says which lattice this belongs to"
              : type + " is not a lattice, so it has no bottom or top. Give a value");
    }
    return Fragments.element(type, "");
  }

  String condition(Expression condition) {
    testing = true;
    return Fragments.holds(truth(condition, Growth.THEN));
  }

  String effect(Effect effect) {
    Expression left = effect.getLeft();
    if (effect.getTold() == null) {
      return left instanceof Creation || left instanceof Use use && use.isCall()
          ? value(left, "")
          : frame.error(
              left,
              Codes.VALUE,
              "This value is not a statement. A process is started with `run`, and a variable is told with `<-`");
    }
    String told = value(effect.getTold(), typeOf(left));
    if (!(left instanceof Use target) || target.isCall()) {
      return frame.error(left, Codes.NOT_VARIABLE, "Only a variable can be told something");
    }
    if ("pre".equals(target.getMode())) {
      return frame.error(left, Codes.PRE, "The past cannot be changed: leave `pre` out");
    }
    if (target.getMode() != null && !target.getMode().equals("write")) {
      return frame.error(
          left,
          Codes.ACCESS,
          "The left of `<-` is written, so it cannot be `" + target.getMode() + "`");
    }
    int errors = context.diagnostics.errors();
    String variable = use(target, Mode.WRITE, Growth.NEVER);
    if (errors == context.diagnostics.errors() && variable(target.getPath()).isEmpty()) {
      frame.error(left, Codes.NOT_VARIABLE, "Only a spacetime variable can be told something");
    }
    return Fragments.tell(variable, told);
  }

  /** The variable that the whole path names. */
  Optional<Variable> variable(Path path) {
    List<Symbol> meanings = Links.meanings(path);
    return meanings.size() == path.getSegments().size()
            && frame.find(meanings) instanceof Binding.Value value
        ? Optional.of(value.variable())
        : Optional.empty();
  }

  /** A plain value becomes one of the expected lattice. */
  String value(Expression expression, String expected) {
    return value(expression, expected, Growth.NEVER);
  }

  private String value(Expression expression, String expected, Growth growth) {
    if (expression instanceof Group group) {
      return value(group.getInner(), expected, growth);
    }
    if (expression instanceof Constant constant) {
      return switch (constant.getWord()) {
        case "bot" -> bottom(expected, constant);
        case "top" ->
            Types.isPlain(expected) ? bottom(expected, constant) : Fragments.top(expected);
        default -> Fragments.element("ES", Fragments.constant(constant.getWord()));
      };
    }
    if (expression instanceof Numeral numeral) {
      return lifted(
          Types.number(numeral.getDigits())
              .map(String::valueOf)
              .orElseGet(
                  () -> frame.error(numeral, Codes.VALUE, "This number does not fit in 32 bits")),
          expected);
    }
    if (expression instanceof Quotation quotation) {
      return lifted(Fragments.quote(quotation.getText()), expected);
    }
    if (expression instanceof Creation creation) {
      refuseInTest(creation);
      return Fragments.creation(
          context.type(creation.getType()),
          creation.isDiamond(),
          arguments(creation.getArguments()));
    }
    if (expression instanceof Use use) {
      String java = use(use, Mode.READ, growth);
      return !typeOf(use).isEmpty() && Types.isPlain(typeOf(use)) ? lifted(java, expected) : java;
    }
    if (!isLogical(expression)) {
      throw new IllegalArgumentException(expression.eClass().getName());
    }
    return Fragments.element("ES", truth(expression, Growth.NEVER));
  }

  private static String lifted(String java, String expected) {
    return Types.isPlain(expected) ? java : Fragments.element(expected, java);
  }

  private String arguments(List<Expression> arguments) {
    if (arguments.size() > MOST_ARGUMENTS) {
      return frame.error(
          arguments.get(MOST_ARGUMENTS),
          Codes.TOO_COMPLEX,
          "A Java call has room for only 2,000 arguments");
    }
    return Fragments.arguments(arguments.stream().map(each -> value(each, "")).toList());
  }

  private String truth(Expression expression, Growth growth) {
    if (expression instanceof Group group) {
      return truth(group.getInner(), growth);
    }
    if (expression instanceof Negation negation) {
      return Fragments.not(truth(negation.getOperand(), growth.opposite()));
    }
    if (expression instanceof Junction junction) {
      return Fragments.junction(
          junction.getOperands().stream().map(each -> truth(each, growth)).toList(),
          junction.getOperators());
    }
    return expression instanceof Relation relation
        ? relation(relation, growth)
        : Fragments.truth(value(expression, ""));
  }

  private String relation(Relation relation, Growth growth) {
    boolean before = testing;
    testing = true;
    String type =
        Stream.of(typeOf(relation.getLeft()), typeOf(relation.getRight()))
            .filter(each -> !Types.isPlain(each))
            .findFirst()
            .orElse("LMax");
    Growth side = relation.getOperator().equals("==") ? Growth.NEVER : growth;
    String left = value(relation.getLeft(), type, side);
    String right = value(relation.getRight(), type, side.opposite());
    testing = before;
    return Fragments.relation(left, relation.getOperator(), right);
  }

  /** Empty if it is not known. */
  private String typeOf(Expression expression) {
    if (expression instanceof Group group) {
      return typeOf(group.getInner());
    }
    if (expression instanceof Use use) {
      Symbol symbol = use.isCall() ? null : Links.target(use.getPath()).orElse(null);
      Type type =
          symbol instanceof Declaration declaration
              ? declaration.getType()
              : symbol instanceof Formal formal
                  ? formal.getType()
                  : symbol instanceof JavaMember member ? member.getType() : null;
      return type != null ? context.type(type) : symbol instanceof Parameter ? "int" : "";
    }
    return isLogical(expression) ? "ES" : "";
  }

  private static boolean isLogical(Expression expression) {
    return expression instanceof Constant constant
        ? !Set.of("bot", "top").contains(constant.getWord())
        : expression instanceof Relation
            || expression instanceof Junction
            || expression instanceof Negation;
  }

  private String use(Use use, Mode usual, Growth growth) {
    if (use.isCall()) {
      refuseInTest(use);
    }
    String arguments = use.isCall() ? arguments(use.getArguments()) : "";
    return path(use, usual, growth) + arguments;
  }

  /** The path starts with our variables and modules, if any, and goes on with Java's members. */
  private String path(Use use, Mode usual, Growth growth) {
    List<Symbol> meanings = NameChecks.check(use.getPath(), frame.reporter());
    List<Symbol> ours =
        meanings.stream()
            .takeWhile(each -> each instanceof Declaration || each instanceof Formal)
            .toList();
    Binding binding = frame.find(ours);
    List<String> names = use.getPath().getSegments().stream().map(Nodes::text).toList();
    List<String> members = names.subList(ours.size(), names.size());
    if (binding instanceof Binding.Value value) {
      Mode mode = accesses.mode(use, usual, testing, value.variable(), members);
      return Fragments.path(accesses.add(value.variable(), mode, growth, use), members);
    }
    if (use.getMode() != null && (frame.self() != null || ours.isEmpty())) {
      frame.error(
          use,
          use.getMode().equals("pre") ? Codes.PRE : Codes.ACCESS,
          "`" + use.getMode() + "` applies to a spacetime variable, and this is not one");
    }
    List<String> tail = names.subList(1, names.size());
    if (!meanings.isEmpty() && meanings.get(0) instanceof Parameter parameter) {
      return Fragments.path(Fragments.number(context.value(parameter)), tail);
    }
    boolean inherited = tail.isEmpty() && Members.owner(use).getParent() != null;
    if (binding instanceof Binding.Instance module && (!meanings.isEmpty() || inherited)) {
      return Fragments.path(mention(module.object(), use), members);
    }
    boolean prints =
        meanings.isEmpty() && names.get(0).equals("System") && tail.indexOf("out") == 0;
    return Fragments.path(prints ? Fragments.OUTPUT : names.get(0), tail);
  }

  private void refuseInTest(Expression call) {
    if (testing) {
      frame.error(
          call,
          Codes.CALL_IN_CONDITION,
          "A condition compares variables and constants. Put this in a `single_time` variable first");
    }
  }
}
