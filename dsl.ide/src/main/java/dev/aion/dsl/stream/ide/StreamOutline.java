package dev.aion.dsl.stream.ide;

import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Forall;
import dev.aion.dsl.stream.syntax.Statement;
import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.SyntaxPackage;
import dev.aion.dsl.stream.syntax.Variables;
import dev.aion.dsl.xtext.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** Declarations by name, and constraints by their text. */
public class StreamOutline implements Outline {
  @Override
  public List<Item> of(XtextResource resource) {
    return resource.getParseResult().getRootASTElement() instanceof Document document
        ? items(document.getStatements())
        : List.of();
  }

  private static List<Item> items(List<? extends Statement> statements) {
    List<Item> items = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Variables variables) {
        variables.getNames().forEach(name -> declaration(name, statement, items));
      } else if (statement instanceof Symbol symbol) {
        declaration(symbol, statement, items);
      } else if (statement instanceof Forall forall && forall.getIteration() != null) {
        String head = "forall " + Nodes.excerpt(forall.getIteration());
        Span span = Span.of(forall);
        items.add(new Item(head, "", Style.KEYWORD, span, span, items(forall.getRules())));
      } else if (!Nodes.excerpt(statement).isEmpty()) {
        Span span = Span.of(statement);
        items.add(new Item(Nodes.excerpt(statement), "", Style.KEYWORD, span, span, List.of()));
      }
    }
    return items;
  }

  private static void declaration(Symbol symbol, Statement statement, List<Item> items) {
    if (symbol.getName() != null) {
      INode name =
          NodeModelUtils.findNodesForFeature(symbol, SyntaxPackage.Literals.SYMBOL__NAME).get(0);
      items.add(
          new Item(
              symbol.getName(),
              StreamNames.describe(symbol),
              StreamNames.styleOf(symbol),
              Span.of(statement),
              Span.of(name),
              List.of()));
    }
  }
}
