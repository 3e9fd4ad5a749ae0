package dev.aion.dsl.spacetime.scoping;

import com.google.common.collect.Lists;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Formal;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.xtext.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Questions about the members of a class, which may be half typed. */
public final class Members {
  /** The Java types that need no import, and that another file's class does not hide. */
  public static final List<String> BUILT_IN =
      List.of(
          ("LMax LMin ES L VarStore ConstraintStore IntVar Model Constraint StackLR StackRL QueueLR"
                  + " QueueRL BestFirst RoundStack VariableOrder ValueOrder Lattice Restorable Truth")
              .split(" "));

  private Members() {}

  public static <T extends Symbol> List<T> of(ClassDeclaration owner, Class<T> kind) {
    return Scopes.cached(
        owner,
        kind,
        () -> EcoreUtil2.typeSelect(Lists.transform(owner.getMembers(), Member::getSymbol), kind));
  }

  public static Document document(EObject element) {
    return EcoreUtil2.getContainerOfType(element, Document.class);
  }

  public static ClassDeclaration owner(EObject element) {
    return EcoreUtil2.getContainerOfType(element, ClassDeclaration.class);
  }

  public static List<JavaMember> constructors(ClassDeclaration owner) {
    return of(owner, JavaMember.class).stream()
        .filter(each -> each.getName() == null && each.getSignature() != null)
        .toList();
  }

  public static List<Declaration> references(ClassDeclaration owner) {
    return of(owner, Declaration.class).stream().filter(Members::isReference).toList();
  }

  public static boolean isReference(Symbol symbol) {
    return symbol.eContainer() instanceof Member member && member.isRef();
  }

  public static boolean isPublic(Symbol symbol) {
    return symbol.eContainer() instanceof Member member && member.getModifiers().contains("public");
  }

  public static boolean isModule(Symbol symbol) {
    return symbol instanceof Declaration declaration && "module".equals(declaration.getMemory());
  }

  public static boolean isMethod(Symbol symbol) {
    return symbol instanceof JavaMember member && member.getSignature() != null;
  }

  /** Whether {@code run} can take it. */
  public static boolean isProcess(Symbol symbol) {
    return symbol instanceof Process || symbol instanceof Formal formal && formal.getType() == null;
  }

  public static boolean isValue(Symbol symbol) {
    return !isProcess(symbol) && !isMethod(symbol);
  }

  /** As in {@code Solver.search}. */
  public static String qualifiedName(Symbol member) {
    return owner(member).getName() + "." + member.getName();
  }

  /** Whether a call with this many arguments finds a constructor. */
  public static boolean isBuiltWith(ClassDeclaration owner, int arguments) {
    List<JavaMember> constructors = constructors(owner);
    return constructors.isEmpty()
        ? arguments == 0
        : constructors.stream()
            .map(each -> each.getSignature().getFormals())
            .anyMatch(
                formals ->
                    formals.size() == arguments
                        || formals.stream().anyMatch(each -> Nodes.text(each).contains("...")));
  }

  /** The type as Java writes it, whatever its spacing. */
  public static String text(Type type) {
    String text = Nodes.text(type);
    return text.contains(" ") ? text.replaceAll("(?U) ?([^\\w ?]) ?", "$1") : text;
  }

  /** The parameters as they are written, in brackets. */
  public static String text(List<Formal> formals) {
    return formals.stream().map(Nodes::text).collect(Collectors.joining(", ", "(", ")"));
  }

  /** The words of an element's text, outside comments and strings. */
  public static List<ILeafNode> tokens(EObject element) {
    List<ILeafNode> tokens = new ArrayList<>();
    NodeModelUtils.getNode(element).getLeafNodes().forEach(tokens::add);
    tokens.removeIf(ILeafNode::isHidden);
    return tokens;
  }
}
