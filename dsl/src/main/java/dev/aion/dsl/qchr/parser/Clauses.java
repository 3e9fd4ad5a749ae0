package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.qchr.parser.antlr.internal.InternalQchrParser;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.antlr.runtime.CommonToken;

/**
 * A text cut into clauses at its full stops, and its blocks of Java. This works on tokens because
 * ANTLR's recovery can drop the rest of a file, whereas here damage ends at the next full stop.
 */
final class Clauses {
  /** Passes over a term recurse as deep as its longest list or chain of operators. */
  private static final int MOST_TOKENS = 2_000_000;

  /** The parser's own limit on brackets may not have seen all of a file that does not parse. */
  private static final int DEEPEST_IN_DAMAGE = 1_000;

  final List<Item> blocks = new ArrayList<>();
  private final String source;
  private final Places places;
  private final Diagnostics diagnostics;
  private final BiConsumer<List<Item>, String> reader;
  private final Deque<Item> open = new ArrayDeque<>();
  private List<Item> items = new ArrayList<>();
  private int start;
  private int count;
  private boolean damaged;

  /** The reader gets each clause's items, or none if the grammar refuses them, and its text. */
  Clauses(
      ModelFile file,
      Diagnostics diagnostics,
      Cancellation cancellation,
      BiConsumer<List<Item>, String> reader) {
    this(file.source().text(), file::location, diagnostics, reader);
    int deepest = file.getErrors().isEmpty() ? Integer.MAX_VALUE : DEEPEST_IN_DAMAGE;
    cut(tokens -> Tokens.of(file, tokens), deepest, cancellation);
  }

  private Clauses(
      String source,
      Places places,
      Diagnostics diagnostics,
      BiConsumer<List<Item>, String> reader) {
    this.source = source;
    this.places = places;
    this.diagnostics = diagnostics;
    this.reader = reader;
  }

  /** The items of each clause of a text that is in no file. */
  static List<List<Item>> of(String text) {
    List<List<Item>> all = new ArrayList<>();
    new Clauses(text, Places.NONE, new Diagnostics(), (items, unused) -> all.add(items))
        .cut(tokens -> Tokens.read(text, tokens), DEEPEST_IN_DAMAGE, Cancellation.NEVER);
    return all;
  }

  private void cut(Consumer<Consumer<CommonToken>> tokens, int deepest, Cancellation cancellation) {
    tokens.accept(
        token -> {
          cancellation.poll();
          if (!Tokens.isHidden(token.getType())) {
            take(token);
            damaged |= open.size() > deepest;
          }
        });
    if (count > 0) {
      damaged = true;
      finish(source.length());
    }
  }

  private void take(CommonToken token) {
    int from = token.getStartIndex();
    int to = token.getStopIndex() + 1;
    if (token.getType() == InternalQchrParser.RULE_JAVA) {
      blocks.add(new Item(token.getText(), from, to, null));
      return;
    }
    start = count == 0 ? from : start;
    if (++count == MOST_TOKENS + 1) {
      diagnostics.error(
          places.of(from, to),
          PlainSyntaxErrors.CODE,
          "A clause may have at most 2,000,000 tokens");
      damaged = true;
    }
    damaged |= token.getType() == InternalQchrParser.RULE_ANY_OTHER;
    if (token.getType() == InternalQchrParser.RULE_END) {
      finish(to);
    } else if (!damaged) {
      add(Typography.word(token.getText()), from, to);
    }
  }

  private void add(String text, int from, int to) {
    if ("([{".contains(text)) {
      open.push(new Item(text, from, to, new ArrayList<>()));
    } else if (!")]}".contains(text)) {
      innermost().add(new Item(text, from, to, null));
    } else if (open.isEmpty() || "([{".indexOf(open.peek().text()) != ")]}".indexOf(text)) {
      damaged = true;
    } else {
      Item group = open.pop();
      innermost().add(new Item(group.text(), group.start(), to, List.copyOf(group.inside())));
    }
  }

  private List<Item> innermost() {
    return open.isEmpty() ? items : open.peek().inside();
  }

  private void finish(int end) {
    reader.accept(damaged || !open.isEmpty() ? List.of() : items, source.substring(start, end));
    items = new ArrayList<>();
    open.clear();
    count = 0;
    damaged = false;
  }
}
