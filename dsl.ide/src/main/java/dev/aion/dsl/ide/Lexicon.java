package dev.aion.dsl.ide;

import dev.aion.dsl.Language;
import java.util.List;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.TerminalRule;

/**
 * What an editor can colour without the server, taken from a language's grammar.
 *
 * @param keywords those that are words
 * @param blockComments whether comments may stand between a slash and a star, and back
 * @param strings whether there are strings in double quotes
 */
public record Lexicon(
    List<String> keywords, String lineComment, boolean blockComments, boolean strings) {
  /** Loads the language's grammar, if it is not loaded yet. */
  public static Lexicon of(Language language) {
    Grammar grammar = new Analysis(language, "").grammar();
    List<String> terminals =
        GrammarUtil.allTerminalRules(grammar).stream().map(TerminalRule::getName).toList();
    return new Lexicon(
        GrammarUtil.getAllKeywords(grammar).stream()
            .filter(word -> word.matches("[A-Za-z]\\w*"))
            .sorted()
            .toList(),
        EditorSetup.of(language).lineComment(),
        terminals.contains("ML_COMMENT"),
        terminals.contains("STRING"));
  }
}
