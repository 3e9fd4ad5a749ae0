package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.flat.Code;
import dev.aion.dsl.spacetime.flat.Memory;
import dev.aion.dsl.spacetime.flat.Variable;
import dev.aion.dsl.spacetime.scoping.Classes;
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
import dev.aion.dsl.xtext.Nodes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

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
      frame
          .locals()
          .put(
              declaration,
              value(
                  declaration,
                  declaration.getName(),
                  java.code(java.initial(declaration), declaration),
                  made));
      return;
    }
    ClassDeclaration type = moduleClass(declaration, frame).orElse(null);
    if (type == null) {
      return;
    }
    Map<Symbol, Binding> fields = new HashMap<>();
    String built = "null";
    if (declaration.getValue() instanceof Creation creation
        && context.classes.find(creation.getType()).orElse(null) == type) {
      built =
          "new "
              + context.type(creation.getType())
              + arguments(creation, type, java, frame, fields);
    } else if (declaration.getValue() == null || !Members.references(type).isEmpty()) {
      context.findings.add(
          Codes.MODULE_INITIALISER,
          "This module must be built with `= new " + type.getName() + "(...)`",
          frame.place(declaration));
    } else {
      built = java.value(declaration.getValue(), "");
    }
    Variable object =
        context.variable(
            declaration.getName(),
            context.type(declaration.getType()),
            Memory.MODULE,
            java.code(built, declaration));
    frame
        .locals()
        .put(declaration, instance(type, object, fields, frame.place(declaration).anchor(), made));
  }

  /** The fields that are not yet bound take their values from the object. */
  Binding.Instance instance(
      ClassDeclaration type,
      Variable object,
      Map<Symbol, Binding> fields,
      EObject anchor,
      List<Variable> made) {
    Binding.Instance instance = new Binding.Instance(object, fields);
    Frame frame = new Frame(instance, anchor);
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
    String member = java.mention(object, field) + "." + field.getName();
    if (!Members.isModule(field)) {
      boolean fresh = field.getMemory().equals("single_time") && !Members.isReference(field);
      String initial =
          member + " = " + (fresh ? java.initial(field) : Expressions.unshared(member));
      return Optional.of(value(field, name, java.code(initial, field), made));
    }
    Optional<ClassDeclaration> type = moduleClass(field, frame);
    if (type.filter(building::contains).isPresent()) {
      context.findings.add(
          Codes.RECURSION,
          "This field makes " + type.get().getName() + " contain itself",
          frame.place(field));
      return Optional.empty();
    }
    return type.map(
        known ->
            instance(
                known,
                context.variable(
                    name, context.type(field.getType()), Memory.MODULE, java.code(member, field)),
                new HashMap<>(),
                frame.place(field).anchor(),
                made));
  }

  private Binding value(Declaration declaration, String name, Code initial, List<Variable> made) {
    Variable variable =
        context.variable(
            name, context.type(declaration.getType()), Memory.of(declaration.getMemory()), initial);
    made.add(variable);
    return new Binding.Value(variable);
  }

  private Optional<ClassDeclaration> moduleClass(Declaration declaration, Frame frame) {
    Type type = declaration.getType();
    Optional<ClassDeclaration> found = context.classes.find(type);
    if (found.isEmpty()) {
      context.findings.unknown(
          Codes.UNKNOWN_CLASS,
          "There is no class `"
              + type.getName()
              + "` in this file, the library or the files beside this one",
          frame.place(type),
          type.getName(),
          context.suggests() ? context.classes.names() : List.of());
    } else if (Classes.isDamaged(found.get())) {
      context.findings.add(
          Codes.UNKNOWN_CLASS,
          "`"
              + type.getName()
              + "` is in "
              + Classes.fileName(found.get())
              + ", which has syntax errors",
          frame.place(type));
      return Optional.empty();
    }
    return found;
  }

  private String arguments(
      Creation creation,
      ClassDeclaration type,
      Expressions java,
      Frame frame,
      Map<Symbol, Binding> fields) {
    List<Expression> arguments = creation.getArguments();
    List<JavaMember> constructors = Members.constructors(type);
    if (!Members.isBuiltWith(type, arguments.size())) {
      String known =
          constructors.stream()
              .map(
                  each ->
                      each.getSignature().getFormals().stream()
                          .map(Nodes::text)
                          .collect(Collectors.joining(", ")))
              .collect(Collectors.joining(") or ("));
      context.findings.add(
          Codes.ARGUMENTS,
          "The constructor of " + type.getName() + " takes (" + known + ")",
          frame.place(creation));
      return "()";
    }
    List<Formal> formals =
        constructors.size() == 1 ? constructors.get(0).getSignature().getFormals() : List.of();
    StringJoiner text = new StringJoiner(", ", "(", ")");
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
    return text.toString();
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
      int errors = context.findings.errors();
      java.value(argument, context.type(type));
      if (errors == context.findings.errors()) {
        context.findings.add(
            Codes.REF_ARGUMENT,
            "This argument is shared, so it must be a variable: declare a `"
                + wanted
                + "` and pass that",
            frame.place(argument));
      }
    } else if (!variable.get().type().equals(context.type(type))
        || !memory.isEmpty() && variable.get().memory() != Memory.of(memory)) {
      context.findings.add(
          Codes.REF_ARGUMENT,
          "This must be a `"
              + wanted
              + "`, but it is a `"
              + variable.get().memory().keyword()
              + " "
              + variable.get().type()
              + "`",
          frame.place(argument));
    }
    return variable;
  }
}
