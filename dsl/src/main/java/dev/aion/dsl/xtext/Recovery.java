package dev.aion.dsl.xtext;

import dev.aion.dsl.Lines;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/**
 * A file that does not parse, with its damaged lines blanked out so that it does. Every offset
 * stays.
 *
 * <p>ANTLR's own recovery leaves half-built trees, or drops the rest of the file. Here the damage
 * is found by trial: the line of the first error, then ever larger blocks around it, going by their
 * indentation. The checks thus only ever see whole trees.
 */
final class Recovery {
  /** The parses that are tried: at most so many, and of so many characters together. */
  private static final int MOST_TRIALS = 40;

  private static final int MOST_CHARACTERS = 4_000_000;

  private static final Pattern WORD = Pattern.compile("(?U)[\\p{L}_$][\\w$]*");
  private static final String OPERATOR = "[-+*/=<>|#,@]";
  private static final Pattern QUOTATION = Pattern.compile("`([^`]*)`");

  private final ModelFile damaged;
  private final Function<String, Trial> parser;
  private final Set<String> keywords;
  private final Lines lines;
  private final List<String> rows;
  private final BitSet blanked = new BitSet();
  private final Set<String> missingWords = new HashSet<>();

  /** The bracketed phrases of the mended file that have lost lines. */
  private final List<Block> torn = new ArrayList<>();

  private int trialsLeft;

  /** A text parsed, and the place of its first error. */
  record Trial(ModelFile file, Optional<Location> error) {
    int errorLine() {
      return error.map(Location::line).orElse(Integer.MAX_VALUE);
    }
  }

  /** Whole lines, from 1, the last included. */
  private record Block(int first, int last) {}

  Recovery(ModelFile damaged, Set<String> keywords, Function<String, Trial> parser) {
    this.damaged = damaged;
    this.keywords = keywords;
    this.parser = parser;
    lines = damaged.lines();
    rows = damaged.source().lines();
    trialsLeft = Math.min(MOST_TRIALS, MOST_CHARACTERS / (damaged.source().text().length() + 1));
  }

  /** The file that parses, if one is found. */
  Optional<ModelFile> mend(Location firstError) {
    Trial current = new Trial(damaged, Optional.of(firstError));
    while (current.error.isPresent()) {
      Optional<Trial> better = blankOneBlock(current);
      if (better.isEmpty()) {
        return Optional.empty();
      }
      current = better.get();
    }
    missingLines().flatMap(this::words).forEach(missingWords::add);
    findTorn(current.file);
    return Optional.of(current.file);
  }

  /** A phrase is bracketed if it ends with a token of its own, as a mere sequence does not. */
  private void findTorn(ModelFile mended) {
    INode root = mended.getParseResult().getRootNode();
    for (ILeafNode leaf : root.getLeafNodes()) {
      INode phrase = leaf.getParent();
      if (!leaf.isHidden() && !leaf.hasNextSibling() && phrase != root) {
        Location at = mended.location(phrase);
        if (!blanked.get(at.line(), at.endLine() + 1).isEmpty()) {
          torn.add(new Block(at.line(), at.endLine()));
        }
      }
    }
  }

  /**
   * Whether the place is in the same phrase as before the mending, and its lines name nothing that
   * heads a torn one. Damage on both sides of it may have been the two ends of its phrase.
   */
  boolean standsApart(Location at) {
    int above = blanked.previousSetBit(at.line());
    int below = blanked.nextSetBit(at.endLine());
    if (above > 0 && below > 0
        || above > 0
            && filledAtOrBefore(at.line() - 1) < above
            && (indentation(at.line()) > indentation(above)
                || rows.get(above - 1).matches(".*" + OPERATOR + "\\s*"))
        || below > 0
            && filledAtOrBefore(below) == at.endLine()
            && rows.get(below - 1).matches("\\s*" + OPERATOR + ".*")) {
      return false;
    }
    List<String> named = words(rows.get(at.line() - 1)).toList();
    return torn.stream()
        .noneMatch(
            block ->
                block.first <= at.endLine() && at.line() <= block.last
                    || words(rows.get(block.first - 1)).anyMatch(named::contains));
  }

  /** Takes the smallest block without which the text parses, or else parses furthest. */
  private Optional<Trial> blankOneBlock(Trial current) {
    Trial best = current;
    Block chosen = null;
    for (Block block : suspects(current.error.orElseThrow())) {
      if (best.error.isEmpty() || trialsLeft-- <= 0) {
        break;
      }
      Trial trial = parser.apply(without(block, current.file.source().text()));
      if (trial.errorLine() > Math.max(best.errorLine(), block.last + 1)) {
        best = trial;
        chosen = block;
      }
    }
    if (chosen == null) {
      return Optional.empty();
    }
    blanked.set(chosen.first, chosen.last + 1);
    return Optional.of(best);
  }

  /** A missing token is noticed only at the next one, so the line before is suspect too. */
  private List<Block> suspects(Location error) {
    // An unclosed comment or quotation is one error to the end of the file.
    int errorEnd = Math.min(error.endLine(), rows.size());
    Set<Block> blocks = new LinkedHashSet<>();
    int own = filledAtOrBefore(Math.min(error.line(), rows.size()));
    for (int start : List.of(own, filledAtOrBefore(own - 1))) {
      for (int line = start; line > 0; line = parent(line)) {
        int last = Math.max(lastIndentedUnder(line), error.endLine() > error.line() ? errorEnd : 0);
        blocks.add(new Block(line, last));
        // The next line may close the block.
        if (last > line && last < rows.size()) {
          blocks.add(new Block(line, last + 1));
        }
      }
    }
    List<Block> bySize = new ArrayList<>(blocks);
    bySize.sort(Comparator.comparingInt(block -> block.last - block.first));
    return bySize;
  }

  private boolean isFilled(int line) {
    return !blanked.get(line) && !rows.get(line - 1).isBlank();
  }

  private int filledAtOrBefore(int line) {
    int found = line;
    while (found > 0 && !isFilled(found)) {
      found--;
    }
    return found;
  }

  private int indentation(int line) {
    return rows.get(line - 1).length() - rows.get(line - 1).stripLeading().length();
  }

  /** The nearest line above that is indented less; zero if there is none. */
  private int parent(int line) {
    int above = filledAtOrBefore(line - 1);
    while (above > 0 && indentation(above) >= indentation(line)) {
      above = filledAtOrBefore(above - 1);
    }
    return above;
  }

  private int lastIndentedUnder(int line) {
    int last = line;
    for (int next = line + 1; next <= rows.size(); next++) {
      if (isFilled(next)) {
        if (indentation(next) <= indentation(line)) {
          break;
        }
        last = next;
      }
    }
    return last;
  }

  private String without(Block block, String text) {
    char[] characters = text.toCharArray();
    for (int line = block.first; line <= block.last; line++) {
      Arrays.fill(characters, lines.offset(line, 1), lines.endOf(line), ' ');
    }
    return new String(characters);
  }

  /**
   * Whether a finding in the mended file cannot be due to what was blanked out: it marks none of
   * those lines, and neither marks nor quotes a word of them.
   */
  boolean isIndependent(Finding finding) {
    Location at = finding.location();
    if (!at.file().equals(damaged.source().name())
        || !blanked.get(at.line(), at.endLine() + 1).isEmpty()) {
      return false;
    }
    Stream<String> quoted =
        QUOTATION.matcher(finding.message()).results().map(each -> each.group(1));
    String marked = damaged.source().text().substring(lines.start(at), lines.end(at));
    return Stream.concat(Stream.of(marked), quoted.limit(1))
        .flatMap(this::words)
        .noneMatch(missingWords::contains);
  }

  /** The text of the lines that were blanked out. */
  Stream<String> missingLines() {
    return blanked.stream().mapToObj(line -> rows.get(line - 1));
  }

  private Stream<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> !keywords.contains(word));
  }
}
