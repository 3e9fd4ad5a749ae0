package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Creation;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.Expression;
import dev.aion.dsl.spacetime.syntax.Formal;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.spacetime.syntax.Use;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.NameChecks;
import dev.aion.dsl.spacetime.validation.Reporter;
import dev.aion.solver.spacetime.model.Code;
import dev.aion.solver.spacetime.model.Memory;
import dev.aion.solver.spacetime.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives declarations their variables. A module brings its fields, and its {@code ref}s are bound.
 */
final class Declarations {
  private final Context context;
  private final Set<ClassDeclaration> building = new HashSet<>();

  Declarations(Context context) {
    this.context = context;
  }

  /** Binds the declaration in the frame, and adds its variables in the order of initialisation. */
  void local(Declaration declaration, Frame frame, List<Variable> made) {
    Expressions java = new Expressions(context, frame);
    if (!Members.isModule(declaration)) {
      Code initial = java.code(java.initial(declaration), declaration);
      frame.locals().put(declaration, value(declaration, declaration.getName(), initial, made));
      return;
    }
    ClassDeclaration type = NameChecks.moduleClass(declaration, frame.reporter()).orElse(null);
    if (type == null) {
      return;
    }
    Map<Symbol, Binding> fields = new HashMap<>();
    String built = "null";
    if (declaration.getValue() instanceof Creation creation
        && creation.getType().getTarget() == type) {
      List<String> arguments = arguments(creation, java, frame, fields);
      built =
          Fragments.creation(
              context.type(creation.getType()), false, Fragments.arguments(arguments));
    } else if (declaration.getValue() == null || !Members.references(type).isEmpty()) {
      frame.error(
          declaration,
          Codes.MODULE_INITIALISER,
          "This module must be built with `= new " + type.getName() + "(...)`");
    } else {
      built = java.value(declaration.getValue(), "");
    }
    Variable object =
        context.variable(
            declaration.getName(),
            context.type(declaration.getType()),
            Memory.MODULE,
            java.code(built, declaration));
    Reporter inside = frame.reporter().through(declaration);
    frame.locals().put(declaration, instance(type, object, fields, inside, made));
  }

  /** The fields that are not yet bound take their values from the object. */
  Binding.Instance instance(
      ClassDeclaration type,
      Variable object,
      Map<Symbol, Binding> fields,
      Reporter reporter,
      List<Variable> made) {
    Binding.Instance instance = new Binding.Instance(object, fields);
    Frame frame = new Frame(instance, reporter);
    made.add(object);
    building.add(type);
    for (Declaration field : Members.of(type, Declaration.class)) {
      if (!fields.containsKey(field)) {
        field(field, frame, made).ifPresent(binding -> fields.put(field, binding));
      }
    }
    building.remove(type);
    return instance;
  }

  private Optional<Binding> field(Declaration field, Frame frame, List<Variable> made) {
    Variable object = frame.self().object();
    String name = (object.name().isEmpty() ? "" : object.name() + ".") + field.getName();
    Expressions java = new Expressions(context, frame);
    String member = Fragments.path(java.mention(object, field), List.of(field.getName()));
    if (!Members.isModule(field)) {
      boolean fresh = field.getMemory().equals("single_time") && !Members.isReference(field);
      String initial =
          Fragments.assignment(member, fresh ? java.initial(field) : Fragments.unshared(member));
      return Optional.of(value(field, name, java.code(initial, field), made));
    }
    Optional<ClassDeclaration> type = NameChecks.moduleClass(field, frame.reporter());
    if (type.filter(building::contains).isPresent()) {
      frame.error(
          field, Codes.RECURSION, "This field makes " + type.get().getName() + " contain itself");
      return Optional.empty();
    }
    if (type.isEmpty()) {
      return Optional.empty();
    }
    Variable inner =
        context.variable(
            name, context.type(field.getType()), Memory.MODULE, java.code(member, field));
    return Optional.of(
        instance(type.get(), inner, new HashMap<>(), frame.reporter().through(field), made));
  }

  private Binding value(Declaration declaration, String name, Code initial, List<Variable> made) {
    Variable variable =
        context.variable(
            name, context.type(declaration.getType()), Memory.of(declaration.getMemory()), initial);
    made.add(variable);
    return new Binding.Value(variable);
  }

  /**
   * The Java of a constructor's arguments. Those for {@code ref}s are also bound to their fields.
   */
  private List<String> arguments(
      Creation creation, Expressions java, Frame frame, Map<Symbol, Binding> fields) {
    ClassDeclaration type = creation.getType().getTarget();
    List<Expression> arguments = creation.getArguments();
    List<JavaMember> constructors = Members.constructors(type);
    if (!Members.isBuiltWith(type, arguments.size())) {
      String known =
          constructors.stream()
              .map(each -> Members.text(each.getSignature().getFormals()))
              .collect(Collectors.joining(" or "));
      frame.error(
          creation,
          Codes.ARGUMENTS,
          "The constructor of " + type.getName() + " takes " + (known.isEmpty() ? "()" : known));
      return List.of();
    }
    List<Formal> formals =
        constructors.size() == 1 ? constructors.get(0).getSignature().getFormals() : List.of();
    List<String> text = new ArrayList<>();
    for (int at = 0; at < arguments.size(); at++) {
      Formal formal = at < formals.size() ? formals.get(at) : null;
      Expression argument = arguments.get(at);
      Optional<Declaration> field =
          Members.references(type).stream()
              .filter(each -> formal != null && each.getName().equals(formal.getName()))
              .findFirst();
      if (field.isPresent()) {
        alias(argument, field.get().getType(), field.get().getMemory(), frame)
            .ifPresent(
                variable -> {
                  fields.put(field.get(), new Binding.Value(variable));
                  text.add(java.mention(variable, argument));
                });
      } else {
        String expected =
            formal == null || formal.getType() == null ? "" : Members.text(formal.getType());
        text.add(java.value(argument, Types.CHAINS.contains(expected) ? expected : ""));
      }
    }
    return text;
  }

  /** The variable that an argument hands over; any memory fits if that is empty. */
  Optional<Variable> alias(Expression argument, Type type, String memory, Frame frame) {
    Expressions java = new Expressions(context, frame);
    Optional<Variable> variable =
        argument instanceof Use use && !use.isCall() && !"pre".equals(use.getMode())
            ? java.variable(use.getPath())
            : Optional.empty();
    String wanted = (memory + " " + context.type(type)).strip();
    if (variable.isEmpty()) {
      int errors = context.diagnostics.errors();
      java.value(argument, context.type(type));
      if (errors == context.diagnostics.errors()) {
        frame.error(
            argument,
            Codes.REF_ARGUMENT,
            "This argument is shared, so it must be a variable: declare a `"
                + wanted
                + "` and pass that");
      }
    } else if (!variable.get().type().equals(context.type(type))
        || !memory.isEmpty() && variable.get().memory() != Memory.of(memory)) {
      String given = variable.get().memory().keyword() + " " + variable.get().type();
      frame.error(
          argument,
          Codes.REF_ARGUMENT,
          "This must be a `" + wanted + "`, but it is a `" + given + "`");
    }
    return variable;
  }
}
