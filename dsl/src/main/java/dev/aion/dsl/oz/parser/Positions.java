package dev.aion.dsl.oz.parser;

import dev.aion.dsl.oz.syntax.Arm;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Clause;
import dev.aion.dsl.oz.syntax.Creation;
import dev.aion.dsl.oz.syntax.Declare;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Group;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Solving;
import dev.aion.dsl.oz.syntax.SyntaxPackage;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** Tells statements from expressions, which differ only in where they stand. */
public final class Positions {
  private Positions() {}

  /** Whether a value is needed of the phrase. */
  public static boolean isValue(EObject phrase) {
    EObject parent = phrase.eContainer();
    if (parent instanceof Block block) {
      List<Phrase> main = Syntax.main(block);
      return !main.isEmpty() && main.get(main.size() - 1) == phrase && yields(block);
    }
    if (parent instanceof Group) {
      return isValue(parent);
    }
    return !(parent instanceof Document || parent instanceof Declare);
  }

  /** Whether the last phrase of the block is its value. */
  public static boolean yields(Block block) {
    EObject parent = block.eContainer();
    if (parent instanceof Definition definition) {
      return isFunction(definition);
    }
    if (parent instanceof Clause || parent instanceof Arm) {
      return !isGuard(block) && isValue(parent.eContainer());
    }
    return !(parent instanceof Method || parent instanceof Solving) && isValue(parent);
  }

  public static boolean isGuard(EObject block) {
    return block.eContainer() instanceof Clause clause && clause.getGuard() == block;
  }

  public static boolean isFunction(Definition definition) {
    return "fun".equals(definition.getKind());
  }

  /** Whether the phrase stands before the {@code in} of a declaration. */
  public static boolean isDeclaration(EObject phrase) {
    return phrase.eContainer() instanceof Declare
        || phrase.eContainer() instanceof Block block
            && block.isScoped()
            && phrase.eContainingFeature() == SyntaxPackage.Literals.BLOCK__FIRST;
  }

  /** The variable that an object, or a procedure in a statement's position, is bound to. */
  public static Optional<Identifier> defined(EObject phrase) {
    if (phrase instanceof Creation creation) {
      return Optional.ofNullable(creation.getVariable());
    }
    return phrase instanceof Definition definition
            && !definition.getHead().isEmpty()
            && definition.getHead().get(0) instanceof Identifier name
            && !isValue(definition)
        ? Optional.of(name)
        : Optional.empty();
  }

  /** The parameters that are written, without a function's result. */
  public static List<Phrase> formals(Definition definition) {
    List<Phrase> head = definition.getHead();
    return head.isEmpty() || isValue(definition) ? head : head.subList(1, head.size());
  }

  /** The number of arguments, with a function's result. */
  public static int arity(Definition definition) {
    return formals(definition).size() + (isFunction(definition) ? 1 : 0);
  }
}
