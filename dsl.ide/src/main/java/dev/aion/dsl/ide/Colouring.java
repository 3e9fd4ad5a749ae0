package dev.aion.dsl.ide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;

/** Colours from the grammar: words that are keywords, and terminals by the names of their rules. */
final class Colouring {
  private Colouring() {}

  /** The tokens in order, without overlaps. A name's style wins over the grammar's. */
  static List<Token> of(XtextResource resource, Grammar grammar, List<Names.Name> names) {
    Set<String> keywords = GrammarUtil.getAllKeywords(grammar);
    List<Token> tokens = new ArrayList<>();
    int next = 0;
    int covered = 0;
    for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
      Span span = new Span(leaf.getTotalOffset(), leaf.getTotalEndOffset());
      for (; next < names.size() && names.get(next).span().start() < span.end(); next++) {
        tokens.add(new Token(names.get(next).span(), names.get(next).style()));
        covered = names.get(next).span().end();
      }
      if (span.start() >= covered && span.length() > 0) {
        style(leaf, keywords).ifPresent(style -> tokens.add(new Token(span, style)));
      }
    }
    return tokens;
  }

  /** The same, with the Java's own words and literals wherever nothing is coloured yet. */
  static List<Token> withJava(List<Token> tokens, String text, List<Span> java) {
    BitSet coloured = new BitSet();
    tokens.forEach(token -> coloured.set(token.span().start(), token.span().end()));
    List<Token> all = new ArrayList<>(tokens);
    for (Span code : java) {
      for (Token token : Lexicon.JAVA.tokens(code.of(text))) {
        Span span =
            new Span(code.start() + token.span().start(), code.start() + token.span().end());
        if (coloured.get(span.start(), span.end()).isEmpty()) {
          all.add(new Token(span, token.style()));
        }
      }
    }
    return all.stream().sorted(Comparator.comparing(token -> token.span().start())).toList();
  }

  private static Optional<Style> style(ILeafNode leaf, Set<String> keywords) {
    EObject element =
        leaf.getGrammarElement() instanceof RuleCall call
            ? call.getRule()
            : leaf.getGrammarElement();
    if (element instanceof TerminalRule rule) {
      String name = rule.getName();
      if (name.contains("COMMENT")) {
        return Optional.of(Style.COMMENT);
      }
      if (name.contains("STRING") || name.contains("QUOTED")) {
        return Optional.of(Style.STRING);
      }
      return Optional.of(Style.NUMBER)
          .filter(unused -> Character.isDigit(leaf.getText().charAt(0)));
    }
    // Past a syntax error, keywords are left without their grammar element.
    boolean keyword =
        (element == null || element instanceof Keyword)
            && Character.isLetter(leaf.getText().charAt(0))
            && keywords.contains(leaf.getText());
    return Optional.of(Style.KEYWORD).filter(unused -> keyword);
  }
}
