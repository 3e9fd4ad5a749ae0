package dev.aion.solver.stream.export;

import dev.aion.solver.stream.automaton.Letters;
import dev.aion.solver.stream.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words a set of letters briefly, by merging those that differ in one variable alone. */
final class EdgeLabels {
  private static final int MOST_LINES = 3;
  private static final int MOST_MERGED = 2_000;

  /** With more variables than this, a label gives values without names. */
  private static final int NAMED = 2;

  private final Letters letters;
  private final int[] shown;

  EdgeLabels(Letters letters) {
    this.letters = letters;
    shown =
        IntStream.range(0, letters.variables().size()).filter(at -> !letters.isFree(at)).toArray();
  }

  /** Says how to read the labels, where that is not plain. */
  String legend() {
    return shown.length <= NAMED
        ? ""
        : Arrays.stream(shown)
            .mapToObj(at -> letters.variables().get(at).name())
            .collect(Collectors.joining(", ", "Labels give (", "); * is any value. "));
  }

  List<String> of(List<Integer> numbers) {
    // A box has a set of values for each variable, and stands for all their combinations.
    Collection<List<Set<Long>>> boxes = new ArrayList<>();
    for (int letter : numbers.subList(0, Math.min(numbers.size(), MOST_MERGED))) {
      boxes.add(Arrays.stream(shown).mapToObj(at -> Set.of(letters.value(letter, at))).toList());
    }
    for (int position = shown.length - 1; position >= 0 && boxes.size() > 1; position--) {
      boxes = mergedAlong(position, boxes);
    }
    List<String> lines = new ArrayList<>(boxes.stream().limit(MOST_LINES).map(this::line).toList());
    if (boxes.size() > MOST_LINES || numbers.size() > MOST_MERGED) {
      lines.add("... " + numbers.size() + " in all");
    }
    return lines;
  }

  private static Collection<List<Set<Long>>> mergedAlong(
      int position, Collection<List<Set<Long>>> boxes) {
    Map<List<Set<Long>>, List<Set<Long>>> byRest = new LinkedHashMap<>();
    for (List<Set<Long>> box : boxes) {
      List<Set<Long>> rest = new ArrayList<>(box);
      rest.remove(position);
      byRest
          .computeIfAbsent(
              rest,
              unused -> {
                List<Set<Long>> merged = new ArrayList<>(box);
                merged.set(position, new TreeSet<>());
                return merged;
              })
          .get(position)
          .addAll(box.get(position));
    }
    return byRest.values();
  }

  private String line(List<Set<Long>> box) {
    StringJoiner line = new StringJoiner(shown.length <= NAMED ? " " : ",").setEmptyValue("any");
    for (int at = 0; at < shown.length; at++) {
      Variable variable = letters.variables().get(shown[at]);
      boolean all = box.get(at).size() > 1 && box.get(at).size() == variable.alphabet().size();
      if (shown.length > NAMED) {
        line.add(all ? "*" : runs(box.get(at)));
      } else if (!all) {
        line.add(variable.name() + "=" + runs(box.get(at)));
      }
    }
    return line.toString();
  }

  /** Such as {@code 1..3|7}. */
  private static String runs(Set<Long> values) {
    List<String> runs = new ArrayList<>();
    for (long low : values) {
      if (!values.contains(low - 1)) {
        long high = low;
        while (values.contains(high + 1)) {
          high++;
        }
        runs.add(low == high ? "" + low : low + ".." + high);
      }
    }
    return runs.size() <= 4
        ? String.join("|", runs)
        : String.join("|", runs.subList(0, 3)) + "|...";
  }
}
