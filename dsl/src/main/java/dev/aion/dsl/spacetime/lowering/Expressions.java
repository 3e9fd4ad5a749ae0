package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.flat.Access.Growth;
import dev.aion.dsl.spacetime.flat.Access.Mode;
import dev.aion.dsl.spacetime.flat.Code;
import dev.aion.dsl.spacetime.flat.Variable;
import dev.aion.dsl.spacetime.scoping.Classes;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.scoping.Scopes;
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
import dev.aion.dsl.spacetime.syntax.Segment;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.spacetime.syntax.Use;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.xtext.Nodes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Writes the expressions of one step as Java, and collects their accesses. */
public final class Expressions {
  private static final int MOST_ARGUMENTS = 2_000;
  static final String TRUTH = "dev.aion.solver.spacetime.lattice.Truth";
  private static final String LATTICE = "dev.aion.solver.spacetime.lattice.Lattice";
  private static final Set<String> PACKAGES = Set.of("java", "javax", "org", "com", "dev");

  private static final Pattern SYSTEM = Pattern.compile("^System(?=\\.out\\b)");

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
  public static Optional<String> ofField(Declaration field, Context context, EObject anchor) {
    boolean assigned =
        !Types.CHAINS.contains(field.getType().getName())
            && Members.constructors(Members.owner(field)).stream()
                .anyMatch(
                    each ->
                        Pattern.compile("\\b" + field.getName() + "\\s*=[^=]")
                            .matcher(Nodes.text(each))
                            .find());
    if (Members.isReference(field)
        || field.getMemory().equals("single_time")
        || field.getValue() == null && assigned) {
      return Optional.empty();
    }
    return Optional.of(new Expressions(context, new Frame(null, anchor)).initial(field));
  }

  Code code(String java, EObject element) {
    return new Code(java, accesses.all(), frame.place(element));
  }

  String mention(Variable variable, EObject element) {
    return accesses.add(variable, Mode.NONE, Growth.NEVER, element);
  }

  static String unshared(String java) {
    return LATTICE + ".unshared(" + java + ")";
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
        ? "new " + type + "(" + java + ")"
        : Types.isPlain(type) ? java : unshared(java);
  }

  private String bottom(String type, EObject element) {
    if (Types.isPlain(type) || type.equals("IntVar")) {
      return error(
          Codes.VALUE,
          type.isEmpty()
              ? "Nothing here says which lattice this belongs to"
              : type + " is not a lattice, so it has no bottom or top. Give a value",
          element);
    }
    return "new " + type + "()";
  }

  String condition(Expression condition) {
    testing = true;
    return truth(condition, Growth.THEN) + " == " + TRUTH + ".TRUE";
  }

  String effect(Effect effect) {
    Expression left = effect.getLeft();
    if (effect.getTold() == null) {
      return left instanceof Creation || left instanceof Use use && use.isCall()
          ? value(left, "")
          : error(
              Codes.VALUE,
              "This value is not a statement. A process is started with `run`, and a variable is told with `<-`",
              left);
    }
    String told = value(effect.getTold(), typeOf(left));
    if (!(left instanceof Use target) || target.isCall()) {
      return error(Codes.NOT_VARIABLE, "Only a variable can be told something", left);
    }
    if ("pre".equals(target.getMode())) {
      return error(Codes.PRE, "The past cannot be changed: leave `pre` out", left);
    }
    if (target.getMode() != null && !target.getMode().equals("write")) {
      return error(
          Codes.ACCESS,
          "The left of `<-` is written, so it cannot be `" + target.getMode() + "`",
          left);
    }
    int errors = context.findings.errors();
    String variable = use(target, Mode.WRITE, Growth.NEVER);
    if (errors == context.findings.errors() && variable(target.getPath()).isEmpty()) {
      error(Codes.NOT_VARIABLE, "Only a spacetime variable can be told something", left);
    }
    return variable + ".join(" + told + ")";
  }

  /** The variable that the whole path names. */
  Optional<Variable> variable(Path path) {
    List<Symbol> meanings = Scopes.resolve(path, context.classes);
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
            Types.isPlain(expected)
                ? bottom(expected, constant)
                : expected.replaceFirst("(.*?)(<.*>)?$", "$1.$2top()");
        default -> "new ES(" + TRUTH + "." + constant.getWord().toUpperCase(Locale.ROOT) + ")";
      };
    }
    if (expression instanceof Numeral numeral) {
      return lifted(
          Types.number(numeral.getDigits())
              .orElseGet(() -> error(Codes.VALUE, "This number does not fit in 32 bits", numeral)),
          expected);
    }
    if (expression instanceof Quotation quotation) {
      return lifted(Types.quote(quotation.getText()), expected);
    }
    if (expression instanceof Creation creation) {
      refuseInTest(creation);
      return "new "
          + context.type(creation.getType())
          + (creation.isDiamond() ? "<>" : "")
          + arguments(creation.getArguments());
    }
    if (expression instanceof Use use) {
      String java = use(use, Mode.READ, growth);
      return !typeOf(use).isEmpty() && Types.isPlain(typeOf(use)) ? lifted(java, expected) : java;
    }
    return "new ES(" + truth(expression, Growth.NEVER) + ")";
  }

  private static String lifted(String java, String expected) {
    return Types.isPlain(expected) ? java : "new " + expected + "(" + java + ")";
  }

  private String arguments(List<Expression> arguments) {
    if (arguments.size() > MOST_ARGUMENTS) {
      return error(
          Codes.TOO_COMPLEX,
          "A Java call has room for only 2,000 arguments",
          arguments.get(MOST_ARGUMENTS));
    }
    return arguments.stream()
        .map(each -> value(each, ""))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private String truth(Expression expression, Growth growth) {
    if (expression instanceof Group group) {
      return truth(group.getInner(), growth);
    }
    if (expression instanceof Negation negation) {
      return truth(negation.getOperand(), growth.opposite()) + ".not()";
    }
    if (expression instanceof Junction junction) {
      return Junctions.java(
          junction.getOperands().stream().map(each -> truth(each, growth)).toList(),
          junction.getOperators());
    }
    return expression instanceof Relation relation
        ? relation(relation, growth)
        : TRUTH + ".of(" + value(expression, "") + ")";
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
    return relation.getOperator().equals("|=")
        ? left + ".entails(" + right + ")"
        : LATTICE
            + (relation.getOperator().equals("==") ? ".equal(" : ".exceeds(")
            + left
            + ", "
            + right
            + ")";
  }

  /** Empty if it is not known. */
  private String typeOf(Expression expression) {
    if (expression instanceof Group group) {
      return typeOf(group.getInner());
    }
    if (expression instanceof Use use) {
      Symbol symbol =
          use.isCall() ? null : Scopes.target(use.getPath(), context.classes).orElse(null);
      Type type =
          symbol instanceof Declaration declaration
              ? declaration.getType()
              : symbol instanceof Formal formal
                  ? formal.getType()
                  : symbol instanceof JavaMember member ? member.getType() : null;
      return type != null ? context.type(type) : symbol instanceof Parameter ? "int" : "";
    }
    boolean logical =
        expression instanceof Constant constant
            ? !Set.of("bot", "top").contains(constant.getWord())
            : expression instanceof Relation
                || expression instanceof Junction
                || expression instanceof Negation;
    return logical ? "ES" : "";
  }

  private String use(Use use, Mode usual, Growth growth) {
    if (use.isCall()) {
      refuseInTest(use);
    }
    String arguments = use.isCall() ? arguments(use.getArguments()) : "";
    Path path = use.getPath();
    List<Symbol> meanings = context.resolve(path, frame);
    int known =
        (int)
            meanings.stream()
                .takeWhile(each -> each instanceof Declaration || each instanceof Formal)
                .count();
    Binding binding = frame.find(meanings.subList(0, known));
    List<String> names = path.getSegments().stream().map(Segment::getName).toList();
    String rest =
        names.stream().skip(known).map(name -> "." + name).collect(Collectors.joining())
            + arguments;
    if (binding instanceof Binding.Value value) {
      return accesses.add(
              value.variable(),
              accesses.mode(
                  use, usual, testing, value.variable(), names.subList(known, names.size())),
              growth,
              use)
          + rest;
    }
    if (use.getMode() != null && (frame.self() != null || known == 0)) {
      error(
          use.getMode().equals("pre") ? Codes.PRE : Codes.ACCESS,
          "`" + use.getMode() + "` applies to a spacetime variable, and this is not one",
          use);
    }
    if (meanings.isEmpty()) {
      if (!isHosted(use, names)) {
        context.unknown(path, meanings, frame);
      }
      boolean inherited =
          names.size() == 1 && Members.owner(use).getParent() != null && frame.self() != null;
      return (inherited ? mention(frame.self().object(), use) + "." : "")
          + SYSTEM.matcher(String.join(".", names)).replaceFirst(Types.OUTPUT)
          + arguments;
    }
    if (meanings.get(0) instanceof Parameter parameter) {
      return "("
          + context.value(parameter)
          + ")"
          + rest.substring(1 + parameter.getName().length());
    }
    if (binding instanceof Binding.Instance module) {
      if (meanings.size() == known && known < names.size() && !use.isCall()) {
        context.unknown(path, meanings, frame);
      }
      return mention(module.object(), use) + rest;
    }
    return String.join(".", names) + arguments;
  }

  /** Whether a path that names nothing of ours can be Java's. */
  private static boolean isHosted(Use use, List<String> names) {
    String head = names.get(0);
    return names.size() > 1
        ? Character.isUpperCase(head.charAt(0)) || PACKAGES.contains(head)
        : use.isCall() && Scopes.named(head, use).stream().noneMatch(Members::isProcess)
            || Classes.document(use).getImports().stream()
                .anyMatch(
                    each ->
                        each.isStatic()
                            && (each.getPath().endsWith("*")
                                || each.getPath().endsWith("." + head)));
  }

  private void refuseInTest(Expression call) {
    if (testing) {
      error(
          Codes.CALL_IN_CONDITION,
          "A condition compares variables and constants. Put this in a `single_time` variable first",
          call);
    }
  }

  private String error(String code, String message, EObject element) {
    context.findings.add(code, message, frame.place(element));
    return "null";
  }
}
