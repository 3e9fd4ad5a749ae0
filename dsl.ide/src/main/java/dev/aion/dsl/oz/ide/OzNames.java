package dev.aion.dsl.oz.ide;

import com.google.inject.Inject;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.oz.scoping.Prelude;
import dev.aion.dsl.oz.scoping.Scopes;
import dev.aion.dsl.oz.scoping.Symbol;
import dev.aion.dsl.oz.syntax.Creation;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** Variables by their scopes. The prelude's own are the same in every file. */
final class OzNames implements Names {
  @Inject private Prelude prelude;

  @Override
  public List<Name> find(XtextResource resource) {
    if (!(resource.getParseResult().getRootASTElement() instanceof Document document)) {
      return List.of();
    }
    Scopes scopes = prelude.scopesOf(document);
    List<Name> names = new ArrayList<>();
    for (Identifier identifier : scopes.identifiers()) {
      Symbol symbol = scopes.meaning(identifier).orElse(null);
      if (symbol != null && identifier.getName() != null) {
        names.add(
            new Name(
                span(identifier),
                symbol.declaration() == null ? symbol : symbol.declaration(),
                style(symbol),
                symbol.declaration() == identifier));
      }
    }
    return names;
  }

  /** The name alone, without any tokens that the parser skipped beside it. */
  static Span span(Identifier identifier) {
    return Span.of(
        NodeModelUtils.findNodesForFeature(identifier, SyntaxPackage.Literals.IDENTIFIER__NAME)
            .get(0));
  }

  static Style style(Symbol symbol) {
    if (symbol.definition().orElse(null) instanceof Creation) {
      return Style.TYPE;
    }
    if (symbol.arity().isPresent()) {
      return Style.FUNCTION;
    }
    if (symbol.declaration() == null || symbol.declaration().eContainer() instanceof Parameter) {
      return Style.CONSTANT;
    }
    EObject owner = symbol.declaration().eContainer();
    return owner instanceof Definition || owner instanceof Method ? Style.LOCAL : Style.VARIABLE;
  }

  /** A few words on what the symbol is. */
  static String describe(Symbol symbol) {
    if (symbol.definition().orElse(null) instanceof Definition definition) {
      return definition.getKind() + " {" + words(definition.getHead()) + "}";
    }
    return switch (style(symbol)) {
      case TYPE -> "object";
      case FUNCTION -> "built-in procedure";
      case CONSTANT -> symbol.declaration() == null ? "built-in constant" : "parameter";
      case LOCAL -> "argument";
      default -> "logic variable";
    };
  }

  static String words(List<Phrase> formals) {
    return formals.stream().map(Nodes::text).collect(Collectors.joining(" "));
  }
}
