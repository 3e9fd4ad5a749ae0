package dev.aion.solver.stream.automaton;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One solution: a stem, then a loop that repeats for ever. */
public final class Lasso {
  private final Letters letters;
  private final int[] word;
  private final int stemLength;

  /** The stream that reads the word and then repeats all of it but the stem, written shortest. */
  public Lasso(Letters letters, int[] word, int stemLength) {
    this.letters = letters;
    int period = 1;
    while (!repeats(word, stemLength, period)) {
      period++;
    }
    int stem = stemLength;
    while (stem > 0 && word[stem - 1] == word[stem - 1 + period]) {
      stem--;
    }
    this.word = Arrays.copyOf(word, stem + period);
    this.stemLength = stem;
  }

  private static boolean repeats(int[] word, int from, int period) {
    return (word.length - from) % period == 0
        && Arrays.equals(word, from, word.length - period, word, from + period, word.length);
  }

  /** What the numbers of the letters stand for. */
  public Letters letters() {
    return letters;
  }

  /** The number of instants in the stem and the loop together. */
  public int length() {
    return word.length;
  }

  /** The number of instants before the loop. */
  public int stemLength() {
    return stemLength;
  }

  /** The letter at any time. */
  public int letter(long time) {
    return word[
        (int)
            (time < stemLength
                ? time
                : stemLength + (time - stemLength) % (length() - stemLength))];
  }

  /** The assignments before the loop. */
  public List<Map<String, Long>> stem() {
    return assignments(0, stemLength);
  }

  /** The assignments that repeat. */
  public List<Map<String, Long>> loop() {
    return assignments(stemLength, word.length);
  }

  private List<Map<String, Long>> assignments(int from, int to) {
    return Arrays.stream(word, from, to).mapToObj(letters::assignment).toList();
  }
}
