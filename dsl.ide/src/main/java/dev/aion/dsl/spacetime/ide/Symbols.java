package dev.aion.dsl.spacetime.ide;

import dev.aion.dsl.ide.Style;
import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.scoping.Scopes;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Formal;
import dev.aion.dsl.spacetime.syntax.JavaText;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Segment;
import dev.aion.dsl.spacetime.syntax.Signature;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.SyntaxPackage;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.xtext.Nodes;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** What the editor services say of a declaration, and which one a token means. */
final class Symbols {
  private Symbols() {}

  static Style style(Symbol symbol) {
    if (symbol instanceof ClassDeclaration) {
      return Style.TYPE;
    }
    if (Members.isProcess(symbol) || Members.isMethod(symbol)) {
      return Style.FUNCTION;
    }
    return symbol instanceof Parameter
        ? Style.CONSTANT
        : symbol instanceof Formal ? Style.LOCAL : Style.VARIABLE;
  }

  /** The declaration without its body or value. */
  static String header(Symbol symbol) {
    if (symbol instanceof ClassDeclaration) {
      return "class " + symbol.getName();
    }
    String text = Nodes.text(symbol);
    return (Members.isReference(symbol) ? "ref " : "")
        + (symbol instanceof Parameter ? text : text.split("[={;]", 2)[0]).strip();
  }

  static Optional<INode> nameOf(Symbol symbol) {
    return NodeModelUtils.findNodesForFeature(symbol, SyntaxPackage.Literals.SYMBOL__NAME).stream()
        .filter(node -> node.getText().strip().endsWith(String.valueOf(symbol.getName())))
        .findFirst();
  }

  static boolean declares(ILeafNode token, Symbol symbol) {
    return nameOf(symbol).filter(node -> node.getOffset() == token.getOffset()).isPresent();
  }

  static Optional<? extends Symbol> meaning(ILeafNode token) {
    EObject owner = NodeModelUtils.findActualSemanticObjectFor(token);
    String word = token.getText();
    if (owner == null || token.isHidden() || !Character.isJavaIdentifierStart(word.charAt(0))) {
      return Optional.empty();
    }
    if (owner instanceof Symbol symbol && declares(token, symbol)) {
      return symbol instanceof Formal && symbol.eContainer() instanceof Signature
          ? inJava(token, owner)
          : Optional.of(symbol);
    }
    if (owner instanceof Segment segment) {
      return Links.target(segment);
    }
    return owner instanceof Type type
        ? Links.target(type)
        : owner instanceof JavaText ? inJava(token, owner) : Optional.empty();
  }

  /**
   * In Java, a word means the member or parameter of that name, unless it follows another object. A
   * Java variable that hides a field is renamed with it, which keeps a {@code ref} bound.
   */
  private static Optional<? extends Symbol> inJava(ILeafNode token, EObject owner) {
    String word = token.getText();
    String text = token.getRootNode().getText();
    String before =
        text.substring(Math.max(0, token.getOffset() - "this.".length()), token.getOffset());
    if (before.endsWith(".") && !before.equals("this.")) {
      return Optional.empty();
    }
    boolean called = text.startsWith("(", token.getEndOffset());
    Optional<Symbol> member =
        Scopes.visible(word, owner, 0).stream()
            .filter(each -> !Members.isProcess(each) && Members.isMethod(each) == called)
            .findFirst();
    return member.isPresent() ? member : Links.classes(word, owner).stream().findFirst();
  }
}
