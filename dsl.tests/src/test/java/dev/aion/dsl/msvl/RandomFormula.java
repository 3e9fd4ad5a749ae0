package dev.aion.dsl.msvl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A formula over p and q, as text and as a direct reading of each operator's definition. */
final class RandomFormula {
  static final String CONDITIONS = "define p: x % 2 = 1; define q: x >= 2; ";

  final String text;

  private final Predicate<Run> meaning;
  private final Map<Run, Boolean> known = new HashMap<>();

  private RandomFormula(String text, Predicate<Run> meaning) {
    this.text = "(" + text + ")";
    this.meaning = meaning;
  }

  boolean holds(Run run) {
    if (!known.containsKey(run)) {
      known.put(run, meaning.test(run));
    }
    return known.get(run);
  }

  static RandomFormula of(Random random, int depth) {
    if (depth == 0) {
      return atom(random);
    }
    RandomFormula a = of(random, random.nextInt(4) == 0 ? 0 : depth - 1);
    RandomFormula b = of(random, random.nextInt(depth));
    RandomFormula c = of(random, random.nextInt(depth));
    return switch (random.nextInt(20)) {
      case 0, 1 -> new RandomFormula("!" + a.text, run -> !a.holds(run));
      case 2 -> new RandomFormula(a.text + " and " + b.text, run -> a.holds(run) && b.holds(run));
      case 3 -> new RandomFormula(a.text + " or " + b.text, run -> a.holds(run) || b.holds(run));
      case 4 -> new RandomFormula(a.text + " -> " + b.text, run -> !a.holds(run) || b.holds(run));
      case 5 -> new RandomFormula(a.text + " <-> " + b.text, run -> a.holds(run) == b.holds(run));
      case 6 -> new RandomFormula("next" + a.text, run -> !run.endsAt(0) && a.holds(run.from(1)));
      case 7 -> new RandomFormula("w_next" + a.text, run -> run.endsAt(0) || a.holds(run.from(1)));
      case 8 -> new RandomFormula("som" + a.text, run -> !always(run, rest -> !a.holds(rest)));
      case 9 -> new RandomFormula("alw" + a.text, run -> always(run, a::holds));
      case 10 ->
          new RandomFormula(
              "fin" + a.text, run -> always(run, rest -> !rest.endsAt(0) || a.holds(rest)));
      case 11 ->
          new RandomFormula(
              "keep" + a.text, run -> always(run, rest -> rest.endsAt(0) || a.holds(rest)));
      case 12 ->
          new RandomFormula(
              "halt" + a.text, run -> always(run, rest -> rest.endsAt(0) == a.holds(rest)));
      case 13, 14 ->
          new RandomFormula(
              a.text + "; " + b.text,
              run -> run.cuts(0).anyMatch(k -> a.holds(run.part(0, k)) && b.holds(run.from(k))));
      case 15, 16, 17 -> new RandomFormula(a.text + "#", run -> a.repeats(run, new HashSet<>()));
      case 18 -> projection(List.of(b), a);
      default -> projection(List.of(b, c), a);
    };
  }

  private static RandomFormula atom(Random random) {
    int steps = random.nextInt(3);
    Predicate<Run> p = run -> run.at(0) % 2 == 1;
    Predicate<Run> q = run -> run.at(0) >= 2;
    return switch (random.nextInt(9)) {
      case 0, 1 -> new RandomFormula("p", p);
      case 2 -> new RandomFormula("q", q);
      case 3 -> new RandomFormula("len(" + steps + ")", run -> run.endsAt(steps));
      case 4 -> new RandomFormula("more", run -> !run.endsAt(0));
      case 5 -> new RandomFormula("p and skip", p.and(run -> run.endsAt(1)));
      case 6 ->
          new RandomFormula("!q and len(2) or q and skip", run -> run.endsAt(q.test(run) ? 1 : 2));
      case 7 ->
          new RandomFormula(
              "som(q and empty)", run -> run.isFinite() && q.test(run.from(run.size() - 1)));
      default -> new RandomFormula("true", run -> true);
    };
  }

  private static boolean always(Run run, Predicate<Run> test) {
    return IntStream.range(0, run.size()).allMatch(k -> test.test(run.from(k)));
  }

  /** Pieces that lead back to a rest of the run that was met on the way can go on for ever. */
  private boolean repeats(Run run, Set<Run> met) {
    if (run.endsAt(0) || holds(run) || !met.add(run)) {
      return true;
    }
    boolean found =
        run.cuts(1)
            .filter(k -> holds(run.part(0, k)))
            .mapToObj(run::from)
            .distinct()
            .anyMatch(rest -> repeats(rest, met));
    met.remove(run);
    return found;
  }

  private static RandomFormula projection(List<RandomFormula> processes, RandomFormula coarse) {
    return new RandomFormula(
        processes.stream()
            .map(each -> each.text)
            .collect(Collectors.joining(", ", "{", "} prj {" + coarse.text + "}")),
        run -> coarse.projects(processes, run, List.of(run.at(0))));
  }

  /** The run starts at the latest cut, and the list has the states at all the cuts so far. */
  private boolean projects(List<RandomFormula> processes, Run run, List<Integer> seen) {
    if (processes.isEmpty()) {
      return run.endsAt(0)
          ? endsAtSomeCut(seen)
          : holds(
              new Run(
                  Stream.concat(seen.stream(), run.from(1).stem().stream()).toList(),
                  run.from(1).loop()));
    }
    RandomFormula first = processes.get(0);
    if (processes.size() == 1 && !run.isFinite() && first.holds(run) && endsAtSomeCut(seen)) {
      return true;
    }
    return run.cuts(0)
        .filter(k -> first.holds(run.part(0, k)))
        .anyMatch(
            k ->
                projects(
                    processes.subList(1, processes.size()),
                    run.from(k),
                    k == 0 ? seen : Stream.concat(seen.stream(), Stream.of(run.at(k))).toList()));
  }

  private boolean endsAtSomeCut(List<Integer> seen) {
    return IntStream.rangeClosed(1, seen.size())
        .anyMatch(count -> holds(new Run(seen.subList(0, count), List.of())));
  }
}
