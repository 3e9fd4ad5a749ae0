package dev.aion.dsl.spacetime;

import dev.aion.dsl.spacetime.RandomProcess.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The manual's rule of causality, read literally: every path through every instant that can be
 * reached, and through the bodies of each of its children, must have an order of its accesses.
 */
final class NaiveCausality {
  private enum Mode {
    WRITE,
    READWRITE,
    READ
  }

  /** One access. It may grow if it is the side of a test that later writes cannot upset. */
  private record Access(int id, String location, Mode mode, boolean mayGrow, Set<Integer> after) {}

  private record Body(RandomProcess process, Map<String, String> names) {}

  /** The accesses that control has passed are those that whatever follows comes after. */
  private record End(
      boolean paused, RandomProcess rest, List<List<Body>> children, Set<Integer> passed) {}

  private final List<Access> accesses = new ArrayList<>();

  /** The outcomes of this path's tests. Those that are not given yet are false. */
  private final List<Boolean> outcomes;

  private int tests;
  private int locations;

  private NaiveCausality(List<Boolean> outcomes) {
    this.outcomes = outcomes;
  }

  static boolean isCausal(RandomProcess process) {
    Set<RandomProcess> seen = new HashSet<>(List.of(process));
    Set<List<Body>> children = new HashSet<>();
    for (Deque<RandomProcess> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      RandomProcess rest = open.pop();
      if (!everyPath(
          path -> {
            End end = path.walk(rest, Map.of(), Set.of());
            children.addAll(end.children);
            return end.paused && seen.add(end.rest) && open.add(end.rest);
          })) {
        return false;
      }
    }
    return children.stream()
        .allMatch(
            bodies ->
                everyPath(
                    path ->
                        bodies.stream()
                            .map(each -> path.walk(each.process, each.names, Set.of()))
                            .toList()));
  }

  private static boolean everyPath(Function<NaiveCausality, ?> walk) {
    List<Boolean> outcomes = new ArrayList<>();
    while (true) {
      NaiveCausality path = new NaiveCausality(outcomes);
      walk.apply(path);
      if (!path.hasOrder()) {
        return false;
      }
      int last = outcomes.lastIndexOf(false);
      if (last < 0) {
        return true;
      }
      outcomes.subList(last, outcomes.size()).clear();
      outcomes.add(true);
    }
  }

  private boolean hasOrder() {
    List<Access> left = new ArrayList<>(accesses);
    while (!left.isEmpty()) {
      List<Access> ready =
          left.stream()
              .filter(each -> left.stream().noneMatch(other -> waits(each, other)))
              .toList();
      if (!left.removeAll(ready)) {
        return false;
      }
    }
    return true;
  }

  /** Two readwrites of a variable wait for each other. */
  private static boolean waits(Access one, Access other) {
    boolean ranked =
        other.mode.compareTo(one.mode) < 0
            || one != other && one.mode == Mode.READWRITE && other.mode == Mode.READWRITE;
    return one.after.contains(other.id)
        || one.location.equals(other.location)
            && ranked
            && !(one.mayGrow && other.after.contains(one.id));
  }

  /** A literal has no location. */
  private Set<Integer> access(String location, Mode mode, boolean mayGrow, Set<Integer> after) {
    if (location == null) {
      return after;
    }
    accesses.add(new Access(accesses.size(), location, mode, mayGrow, after));
    return union(after, Set.of(accesses.size() - 1));
  }

  private static Set<Integer> union(Set<Integer> one, Set<Integer> other) {
    Set<Integer> both = new HashSet<>(one);
    both.addAll(other);
    return both;
  }

  private static End done(Set<Integer> passed, List<List<Body>> children) {
    return new End(false, RandomProcess.NOTHING, children, passed);
  }

  private End walk(RandomProcess process, Map<String, String> names, Set<Integer> after) {
    List<RandomProcess> parts = process.parts();
    String one = names.get(process.one());
    String other = names.get(process.other());
    return switch (process.kind()) {
      case NOTHING -> done(after, List.of());
      case PAUSE, STOP -> new End(true, RandomProcess.NOTHING, List.of(), after);
      case PRUNE -> done(after, List.of(List.of()));
      case SPACE -> done(after, List.of(List.of(new Body(parts.get(0), names))));
      case INC -> done(access(one, Mode.READWRITE, false, after), List.of());
      case TELL ->
          done(access(one, Mode.WRITE, false, access(other, Mode.READ, false, after)), List.of());
      case SHOW ->
          done(
              Stream.of(process.one().split(", "))
                  .map(name -> access(names.get(name), Mode.READ, false, after))
                  .reduce(after, NaiveCausality::union),
              List.of());
      case WHEN -> {
        if (tests == outcomes.size()) {
          outcomes.add(false);
        }
        boolean holds = outcomes.get(tests++);
        yield walk(
            parts.get(holds ? 0 : 1),
            names,
            union(access(one, Mode.READ, holds, after), access(other, Mode.READ, !holds, after)));
      }
      case LOOP -> walk(RandomProcess.of(Kind.THEN, parts.get(0), process), names, after);
      case THEN -> sequence(walk(parts.get(0), names, after), parts.get(1), names);
      case EITHER, BOTH ->
          parallel(process.kind(), parts.stream().map(arm -> walk(arm, names, after)).toList());
      case LOCAL -> {
        Map<String, String> inner = new HashMap<>(names);
        inner.put(process.one(), process.one() + "@" + locations++);
        End body = walk(parts.get(0), inner, after);
        RandomProcess rest = new RandomProcess(Kind.LOCAL, process.one(), "", List.of(body.rest));
        yield new End(body.paused, rest, body.children, body.passed);
      }
    };
  }

  private End sequence(End first, RandomProcess next, Map<String, String> names) {
    if (first.paused) {
      return new End(
          true, RandomProcess.of(Kind.THEN, first.rest, next), first.children, first.passed);
    }
    End second = walk(next, names, first.passed);
    return new End(
        second.paused,
        second.rest,
        Stream.concat(first.children.stream(), second.children.stream()).toList(),
        second.passed);
  }

  /** Bodies at one position are checked together, even if that position is pruned. */
  private static End parallel(Kind kind, List<End> arms) {
    List<List<Body>> children =
        IntStream.range(0, arms.stream().mapToInt(arm -> arm.children.size()).max().orElseThrow())
            .mapToObj(
                at ->
                    arms.stream()
                        .flatMap(
                            arm ->
                                arm.children.stream()
                                    .skip(Math.max(0, Math.min(at, arm.children.size() - 1)))
                                    .limit(1))
                        .flatMap(List::stream)
                        .toList())
            .toList();
    boolean dropped = kind == Kind.BOTH && !arms.stream().allMatch(End::paused);
    RandomProcess[] rests =
        arms.stream()
            .map(arm -> arm.paused ? arm.rest : RandomProcess.NOTHING)
            .toArray(RandomProcess[]::new);
    return new End(
        arms.stream().anyMatch(End::paused),
        dropped ? RandomProcess.NOTHING : RandomProcess.of(kind, rests),
        children,
        arms.stream().map(End::passed).reduce(Set.of(), NaiveCausality::union));
  }
}
