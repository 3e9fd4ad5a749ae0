package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.qchr.parser.antlr.internal.InternalQchrParser;
import dev.aion.dsl.xtext.ModelFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.runtime.CommonToken;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;

/** Splits text into Prolog's tokens, quantifiers and blocks of Java. */
final class Tokens {
  private static final String SPACE = JavaCode.SPACE;
  private static final Pattern JAVA = Pattern.compile("java" + SPACE + "*+\\{");

  /** The first kind that matches is taken. */
  private static final List<Kind> KINDS =
      List.of(
          new Kind(InternalQchrParser.RULE_WS, SPACE + "++"),
          new Kind(InternalQchrParser.RULE_ID, "[\\p{Ll}\\p{Lo}][\\p{L}\\p{M}\\p{N}_]*+"),
          new Kind(InternalQchrParser.RULE_VARIABLE, "[\\p{Lu}\\p{Lt}_][\\p{L}\\p{M}\\p{N}_]*+"),
          new Kind(InternalQchrParser.RULE_PUNCTUATION, "[,|;!]"),
          new Kind(InternalQchrParser.RULE_END, "\\.(?=" + SPACE + "|%|\\z)"),
          new Kind(
              InternalQchrParser.RULE_NUMBER,
              "(?:[2-9]|[12]\\d|3[0-6])'[0-9a-zA-Z]++|0'(?:''|\\\\.|[^\\\\'\\r\\n])|0x\\p{XDigit}++|0o[0-7]++|0b[01]++"
                  + "|\\d++(?:_\\d++)*+(?:\\.\\d++)?(?:[eE][-+\u2212]?\\d++)?"),
          new Kind(InternalQchrParser.RULE_SL_COMMENT, "%[^\\r\\n]*+"),
          new Kind(InternalQchrParser.RULE_ML_COMMENT, "(?s)/\\*.*?\\*/"),
          new Kind(InternalQchrParser.RULE_ANY_OTHER, "(?s)/\\*.*+"),
          new Kind(InternalQchrParser.RULE_QUANTIFIER, "<(?:exists|forall|\u2203|\u2200)>"),
          new Kind(
              InternalQchrParser.RULE_SYMBOL,
              "[-+*/\\\\^<>=~:.?@#&$\u2212]++|[\\p{Sm}&&[^\\p{ASCII}]]"),
          new Kind(InternalQchrParser.RULE_QUOTED, quoted("'")),
          new Kind(InternalQchrParser.RULE_STRING, quoted("\"") + "|" + quoted("`")),
          new Kind(InternalQchrParser.RULE_ANY_OTHER, "(?s)."));

  private record Kind(int type, Pattern pattern) {
    Kind(int type, String pattern) {
      this(type, Pattern.compile(pattern));
    }
  }

  private Tokens() {}

  private static String quoted(String mark) {
    return "Q(?:[^Q\\\\\\r\\n]++|QQ|\\\\(?:x\\p{XDigit}++\\\\|[0-7]++\\\\|\\r\\n|(?s:.)))*+Q"
        .replace("Q", mark);
  }

  /**
   * Hands on a parsed file's tokens, of which only the hidden ones, full stops and blocks of Java
   * need have their type. The parser may have stopped short in a damaged file, so that is split
   * anew.
   */
  static void of(ModelFile file, Consumer<CommonToken> tokens) {
    if (!file.getErrors().isEmpty()) {
      read(file.source().text(), tokens);
      return;
    }
    for (ILeafNode leaf : file.getParseResult().getRootNode().getLeafNodes()) {
      if (!leaf.isHidden()) {
        String rule =
            leaf.getGrammarElement() instanceof RuleCall call ? call.getRule().getName() : "";
        int type =
            switch (rule) {
              case "END" -> InternalQchrParser.RULE_END;
              case "JAVA" -> InternalQchrParser.RULE_JAVA;
              default -> InternalQchrParser.RULE_ID;
            };
        CommonToken token = new CommonToken(type, leaf.getText());
        token.setStartIndex(leaf.getTotalOffset());
        token.setStopIndex(leaf.getTotalEndOffset() - 1);
        tokens.accept(token);
      }
    }
  }

  /** Hands on tokens that cover the whole text. */
  static void read(String text, Consumer<CommonToken> tokens) {
    Matcher matcher = JAVA.matcher(text);
    List<Matcher> matchers = KINDS.stream().map(kind -> kind.pattern.matcher(text)).toList();
    Map<String, String> words = new HashMap<>();
    boolean betweenClauses = true;
    for (int at = 0, line = 1; at < text.length(); ) {
      CommonToken token =
          betweenClauses
                  && text.startsWith("java", at)
                  && matcher.region(at, text.length()).lookingAt()
              ? java(text, at)
              : betweenClauses && text.startsWith("end_of_file.", at)
                  ? new CommonToken(InternalQchrParser.RULE_ML_COMMENT, text.substring(at))
                  : next(text, at, matchers);
      token.setText(words.computeIfAbsent(token.getText(), word -> word));
      token.setLine(line);
      token.setStartIndex(at);
      at += token.getText().length();
      token.setStopIndex(at - 1);
      line += (int) token.getText().chars().filter(letter -> letter == '\n').count();
      tokens.accept(token);
      int type = token.getType();
      if (!isHidden(type)) {
        betweenClauses =
            type == InternalQchrParser.RULE_END || type == InternalQchrParser.RULE_JAVA;
      }
    }
  }

  static boolean isHidden(int type) {
    return type == InternalQchrParser.RULE_WS
        || type == InternalQchrParser.RULE_SL_COMMENT
        || type == InternalQchrParser.RULE_ML_COMMENT;
  }

  private static CommonToken next(String text, int at, List<Matcher> matchers) {
    String first = text.substring(at, at + 1);
    if ("()[]{}".contains(first)) {
      return new CommonToken(
          Arrays.asList(InternalQchrParser.tokenNames).indexOf("'" + first + "'"), first);
    }
    int kind = 0;
    while (!matchers.get(kind).region(at, text.length()).lookingAt()) {
      kind++;
    }
    return new CommonToken(KINDS.get(kind).type, matchers.get(kind).group());
  }

  /** The block up to its closing brace; without one, the rest of the text as an error. */
  private static CommonToken java(String text, int start) {
    int depth = 0;
    for (int at = start; at < text.length(); at = JavaCode.after(text, at)) {
      depth += text.charAt(at) == '{' ? 1 : 0;
      if (text.charAt(at) == '}' && --depth == 0) {
        return new CommonToken(InternalQchrParser.RULE_JAVA, text.substring(start, at + 1));
      }
    }
    return new CommonToken(InternalQchrParser.RULE_ANY_OTHER, text.substring(start));
  }
}
