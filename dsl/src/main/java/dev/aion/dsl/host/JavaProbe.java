package dev.aion.dsl.host;

import dev.aion.solver.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.ast.AbstractMethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.batch.CompilationUnit;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.SourceTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;

/**
 * Asks the Java compiler what can be named at a place. The place is written as a call of a method
 * that does not exist, {@link #CALL}, alone or after a dot. The rest may have errors.
 */
public final class JavaProbe {
  private static final String NAME = "$probe";
  public static final String CALL = NAME + "()";

  private final Map<String, Member> found = new LinkedHashMap<>();
  private boolean onType;

  /** What a member is. */
  public enum Kind {
    LOCAL,
    FIELD,
    METHOD,
    CONSTRUCTOR,
    TYPE
  }

  /**
   * Something that can be named.
   *
   * @param type its own or its result's; of a type, its kind; of a constructor, "new"
   * @param owner the qualified name of the class that declares it, or of the type itself
   * @param position where the source has its name; negative if it comes from a library
   */
  public record Member(
      Kind kind,
      String name,
      String type,
      List<String> parameters,
      boolean isStatic,
      String owner,
      int position) {
    public boolean isCalled() {
      return kind == Kind.METHOD || kind == Kind.CONSTRUCTOR;
    }

    /** What stands before its parameters. */
    public String head() {
      return (isStatic && kind != Kind.TYPE ? "static " : "") + type + " " + name;
    }

    public String signature() {
      return head() + (isCalled() ? "(" + String.join(", ", parameters) + ")" : "");
    }
  }

  /**
   * What the probe has seen, the nearest first.
   *
   * @param onType whether it follows a type's name, and not a value
   */
  public record Sight(List<Member> members, boolean onType) {}

  private JavaProbe() {}

  /** The members in sight of the probe and, if it follows no dot, the types among these names. */
  public static Sight look(
      String java, List<String> typeNames, ClassLoader libraries, Cancellation cancellation) {
    Compiler compiler = new Ecj(libraries, cancellation).compiler(result -> {});
    compiler.options.performMethodsFullRecovery = true;
    compiler.options.performStatementsRecovery = true;
    compiler.initializeParser();
    JavaProbe probe = new JavaProbe();
    CompilationUnitDeclaration unit =
        compiler.resolve(
            new CompilationUnit(java.toCharArray(), "Draft.java", null), false, false, false);
    cancellation.poll();
    if (unit != null && unit.scope != null) {
      ASTVisitor finder =
          new ASTVisitor() {
            @Override
            public boolean visit(MessageSend call, BlockScope scope) {
              if (NAME.equals(new String(call.selector)) && scope != null) {
                probe.collect(call, scope, typeNames);
              }
              return true;
            }
          };
      unit.traverse(finder, unit.scope, false);
    }
    return new Sight(List.copyOf(probe.found.values()), probe.onType);
  }

  private void collect(MessageSend call, BlockScope scope, List<String> typeNames) {
    if (!call.receiver.isImplicitThis()) {
      onType = call.receiver instanceof NameReference name && name.binding instanceof TypeBinding;
      members(call.receiver.resolvedType, scope);
      return;
    }
    for (Scope outer = scope; outer != null; outer = outer.parent) {
      if (outer instanceof BlockScope block) {
        Stream.of(block.locals)
            .filter(local -> local != null && local.type != null)
            .forEach(
                local ->
                    add(variable(Kind.LOCAL, local, false, "", local.declaration.sourceStart)));
      } else if (outer instanceof ClassScope type) {
        members(type.referenceContext.binding, scope);
      }
    }
    for (String name : typeNames) {
      if (scope.getType(name.toCharArray()) instanceof ReferenceBinding type
          && type.isValidBinding()) {
        add(type(type));
      }
    }
  }

  private void members(TypeBinding receiver, BlockScope scope) {
    if (receiver != null && receiver.isArrayType()) {
      add(new Member(Kind.FIELD, "length", "int", List.of(), false, "", -1));
    }
    Deque<ReferenceBinding> open = new ArrayDeque<>();
    if (receiver instanceof ReferenceBinding type && type.isValidBinding()) {
      open.add(type);
    }
    for (Set<ReferenceBinding> seen = new HashSet<>(); !open.isEmpty(); ) {
      ReferenceBinding type = open.pop();
      if (seen.add(type)) {
        declared(type, type == receiver);
        Stream.ofNullable(type.superclass()).forEach(open::add);
        Stream.ofNullable(type.superInterfaces()).flatMap(Stream::of).forEach(open::add);
      }
    }
    if (receiver != null && (receiver.isArrayType() || receiver.isInterface())) {
      declared(scope.getJavaLangObject(), false);
    }
  }

  private void declared(ReferenceBinding type, boolean withConstructors) {
    boolean own = type.erasure() instanceof SourceTypeBinding;
    String owner = new String(type.erasure().readableName());
    for (FieldBinding field : type.availableFields()) {
      if ((own || field.isPublic()) && field.type != null) {
        int position = own ? field.original().sourceField().sourceStart : -1;
        add(variable(Kind.FIELD, field, field.isStatic(), owner, position));
      }
    }
    for (MethodBinding method : type.availableMethods()) {
      if ((own || method.isPublic())
          && !method.isBridge()
          && (withConstructors || !method.isConstructor())) {
        add(method(method, owner));
      }
    }
    Stream.of(type.memberTypes())
        .filter(each -> own || each.isPublic())
        .forEach(each -> add(type(each)));
  }

  /** An override hides what it overrides, which has the same parameters apart from their names. */
  private void add(Member member) {
    if (!member.name.contains("$")) {
      List<String> types =
          member.parameters.stream().map(each -> each.replaceFirst(" \\w+$", "")).toList();
      found.putIfAbsent(member.name + (member.isCalled() ? types : ""), member);
    }
  }

  private static Member variable(
      Kind kind, VariableBinding variable, boolean isStatic, String owner, int position) {
    return new Member(
        kind,
        new String(variable.name),
        words(variable.type),
        List.of(),
        isStatic,
        owner,
        position);
  }

  private static Member type(ReferenceBinding type) {
    int position =
        type.erasure() instanceof SourceTypeBinding source
            ? source.scope.referenceContext.sourceStart
            : -1;
    String kind = type.isEnum() ? "enum" : type.isInterface() ? "interface" : "class";
    return new Member(
        Kind.TYPE,
        new String(type.sourceName()),
        kind,
        List.of(),
        true,
        new String(type.erasure().readableName()),
        position);
  }

  private static Member method(MethodBinding method, String owner) {
    AbstractMethodDeclaration source = method.original().sourceMethod();
    char[][] names =
        source != null && source.arguments != null
            ? Stream.of(source.arguments).map(each -> each.name).toArray(char[][]::new)
            : method.original().parameterNames;
    List<String> parameters = new ArrayList<>();
    for (int at = 0; at < method.parameters.length; at++) {
      String type = words(method.parameters[at]);
      parameters.add(
          (method.isVarargs() && at == method.parameters.length - 1
                  ? type.replaceFirst("\\[]$", "...")
                  : type)
              + (names != null && at < names.length ? " " + new String(names[at]) : ""));
    }
    boolean constructs = method.isConstructor();
    return new Member(
        constructs ? Kind.CONSTRUCTOR : Kind.METHOD,
        new String(constructs ? method.declaringClass.sourceName() : method.selector),
        constructs ? "new" : words(method.returnType),
        parameters,
        method.isStatic(),
        owner,
        source == null ? -1 : source.sourceStart);
  }

  private static String words(TypeBinding type) {
    return type == null
        ? "?"
        : new String(type.shortReadableName()).replaceAll("capture#\\d+-of ", "");
  }
}
