package dev.aion.dsl.ide;

import dev.aion.dsl.Language;
import dev.aion.dsl.xtext.XtextLanguage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.TerminalRule;

/**
 * What an editor or a page can do without the server. Its patterns mean the same in Java and in
 * JavaScript.
 *
 * @param keywords those that are words
 * @param blockComments whether comments may stand between a slash and a star, and back
 * @param strings whether there are strings in double quotes
 */
public record Lexicon(
    List<String> keywords,
    String lineComment,
    boolean blockComments,
    boolean strings,
    Typing typing) {
  /** For the Java that a model is compiled to. */
  static final Lexicon JAVA =
      new Lexicon(
          List.of(
              ("boolean break byte case catch char class continue default do double else enum extends false final"
                      + " finally float for if implements import instanceof int interface long new null private"
                      + " protected public record return short static super switch this throw throws true try var void while")
                  .split(" ")),
          "//",
          true,
          true,
          Typing.brackets("//"));

  /** Loads the language's grammar, if it is not loaded yet. */
  public static Lexicon of(Language language) {
    Grammar grammar = ((XtextLanguage) language).frontEnd().grammar();
    List<String> terminals =
        GrammarUtil.allTerminalRules(grammar).stream().map(TerminalRule::getName).toList();
    EditorSetup setup = EditorSetup.of(language);
    return new Lexicon(
        GrammarUtil.getAllKeywords(grammar).stream()
            .filter(word -> word.matches("[A-Za-z]\\w*"))
            .sorted()
            .toList(),
        setup.lineComment(),
        terminals.contains("ML_COMMENT"),
        terminals.contains("STRING"),
        setup.typing());
  }

  /** A pattern for each of some styles, by its name in lower case; the strongest is first. */
  public Map<String, String> colours() {
    Map<String, String> patterns = new LinkedHashMap<>();
    patterns.put("comment", lineComment + ".*" + (blockComments ? "|/\\*[\\s\\S]*?\\*/" : ""));
    patterns.put("string", typing.quoted());
    patterns.put("keyword", "\\b(?:" + String.join("|", keywords) + ")\\b");
    patterns.put("number", "\\b\\d+\\b");
    return patterns;
  }

  /** What to colour in a text that is not parsed. */
  List<Token> tokens(String text) {
    List<String> styles = List.copyOf(colours().keySet());
    Matcher token =
        Pattern.compile("(" + String.join(")|(", colours().values()) + ")").matcher(text);
    List<Token> tokens = new ArrayList<>();
    while (token.find()) {
      int group =
          IntStream.range(0, styles.size())
              .filter(at -> token.start(at + 1) >= 0)
              .findFirst()
              .orElseThrow();
      tokens.add(
          new Token(
              new Span(token.start(), token.end()),
              Style.valueOf(styles.get(group).toUpperCase(Locale.ROOT))));
    }
    return tokens;
  }
}
