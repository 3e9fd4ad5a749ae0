package dev.aion.dsl.spacetime;

import dev.aion.dsl.spacetime.RandomProcess.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The behavioural semantics, by rewriting and without any schedule. An instant is derived from a
 * guess at its writes, again and again, until it makes exactly the writes that were guessed.
 */
final class NaiveInterpreter {
  private static final int MOST_GUESSES = 100;

  private final Map<String, Integer> store = new HashMap<>();
  private final List<String> output = new ArrayList<>();
  private List<Write> guess = List.of();
  private List<Write> writes;
  private List<String> shown;
  private int instant;

  /** An increment if the value is null. The tests are those that it comes after. */
  private record Write(String location, Integer value, Set<String> tests) {}

  private record Body(RandomProcess process, Map<String, String> names) {}

  /**
   * A branch is its bodies, or empty if it is pruned. The code is 0, or 1 to pause, or 2 to stop.
   */
  private record Result(
      int code, RandomProcess rest, List<Optional<List<Body>>> branches, Set<String> tests) {}

  private record Node(Map<String, Integer> worldLines, List<Body> bodies) {}

  List<String> run(RandomProcess process, boolean depthFirst) {
    Deque<Node> queue = new ArrayDeque<>();
    for (RandomProcess rest = process; ; ) {
      Result result = settle(List.of(new Body(rest, Map.of())));
      Map<String, Integer> saved = new HashMap<>(store);
      saved.keySet().removeIf(location -> !location.startsWith("w"));
      List<Node> children =
          result.branches.stream()
              .flatMap(Optional::stream)
              .map(bodies -> new Node(saved, bodies))
              .toList();
      for (int at = 0; at < children.size(); at++) {
        if (depthFirst) {
          queue.addFirst(children.get(children.size() - 1 - at));
        } else {
          queue.addLast(children.get(at));
        }
      }
      if (result.code != 1 || queue.isEmpty()) {
        return output;
      }
      Node node = queue.removeFirst();
      store.keySet().removeIf(location -> location.startsWith("w"));
      store.putAll(node.worldLines);
      settle(node.bodies);
      rest = result.rest;
    }
  }

  private Result settle(List<Body> bodies) {
    instant++;
    guess = List.of();
    for (int round = 0; round < MOST_GUESSES; round++) {
      writes = new ArrayList<>();
      shown = new ArrayList<>();
      Result result = null;
      for (int at = 0; at < bodies.size(); at++) {
        result = derive(bodies.get(at).process, "/" + at, bodies.get(at).names, Set.of());
      }
      if (writes.equals(guess)) {
        store.putAll(
            writes.stream()
                .map(Write::location)
                .distinct()
                .collect(Collectors.toMap(each -> each, each -> value(each, ""))));
        output.addAll(shown);
        return result;
      }
      guess = writes;
    }
    throw new AssertionError("The instant has no derivation");
  }

  /** A test does not see the writes that it has itself led to. */
  private int value(String location, String test) {
    List<Write> seen =
        guess.stream()
            .filter(each -> each.location.equals(location) && !each.tests.contains(test))
            .toList();
    int joined =
        seen.stream()
            .map(Write::value)
            .filter(Objects::nonNull)
            .reduce(store.getOrDefault(location, 0), Math::max);
    return joined + (seen.stream().anyMatch(each -> each.value == null) ? 1 : 0);
  }

  private int value(String atom, Map<String, String> names, String test) {
    return names.containsKey(atom) ? value(names.get(atom), test) : Integer.parseInt(atom);
  }

  private Result derive(
      RandomProcess process, String path, Map<String, String> names, Set<String> tests) {
    List<RandomProcess> parts = process.parts();
    Result done = new Result(0, RandomProcess.NOTHING, List.of(), tests);
    return switch (process.kind()) {
      case NOTHING -> done;
      case PAUSE, STOP ->
          new Result(process.kind() == Kind.PAUSE ? 1 : 2, done.rest, List.of(), tests);
      case PRUNE -> new Result(0, done.rest, List.of(Optional.empty()), tests);
      case SPACE ->
          new Result(
              0, done.rest, List.of(Optional.of(List.of(new Body(parts.get(0), names)))), tests);
      case TELL, INC -> {
        writes.add(
            new Write(
                names.get(process.one()),
                process.kind() == Kind.INC ? null : value(process.other(), names, ""),
                tests));
        yield done;
      }
      case SHOW -> {
        shown.add(
            Stream.of(process.one().split(", "))
                .map(name -> value(name, names, ""))
                .toList()
                .toString());
        yield done;
      }
      case WHEN -> {
        int side = value(process.one(), names, path) >= value(process.other(), names, path) ? 0 : 1;
        yield derive(
            parts.get(side),
            path + side,
            names,
            Stream.concat(tests.stream(), Stream.of(path)).collect(Collectors.toSet()));
      }
      case LOOP ->
          derive(RandomProcess.of(Kind.THEN, parts.get(0), process), path + "l", names, tests);
      case THEN -> sequence(parts, path, names, tests);
      case EITHER, BOTH -> parallel(process, path, names, tests);
      case LOCAL -> {
        String location =
            process.other().isEmpty() ? process.one() + "@" + instant + path : process.other();
        Map<String, String> inner = new HashMap<>(names);
        inner.put(process.one(), location);
        Result body = derive(parts.get(0), path + "v", inner, tests);
        yield new Result(
            body.code,
            new RandomProcess(
                Kind.LOCAL,
                process.one(),
                location.startsWith("t") ? "" : location,
                List.of(body.rest)),
            body.branches,
            body.tests);
      }
    };
  }

  private Result sequence(
      List<RandomProcess> parts, String path, Map<String, String> names, Set<String> tests) {
    Result first = derive(parts.get(0), path + "a", names, tests);
    if (first.code != 0) {
      return new Result(
          first.code,
          RandomProcess.of(Kind.THEN, first.rest, parts.get(1)),
          first.branches,
          first.tests);
    }
    Result second = derive(parts.get(1), path + "b", names, first.tests);
    return new Result(
        second.code,
        second.rest,
        Stream.concat(first.branches.stream(), second.branches.stream()).toList(),
        second.tests);
  }

  private Result parallel(
      RandomProcess process, String path, Map<String, String> names, Set<String> tests) {
    List<Result> arms =
        IntStream.range(0, process.parts().size())
            .mapToObj(at -> derive(process.parts().get(at), path + "p" + at, names, tests))
            .toList();
    boolean both = process.kind() == Kind.BOTH;
    List<List<Optional<List<Body>>>> sequences =
        arms.stream().map(Result::branches).filter(each -> !each.isEmpty()).toList();
    List<Optional<List<Body>>> branches = new ArrayList<>();
    for (int at = 0; at < sequences.stream().mapToInt(List::size).max().orElse(0); at++) {
      int index = at;
      List<Optional<List<Body>>> column =
          sequences.stream().map(each -> each.get(Math.min(index, each.size() - 1))).toList();
      boolean pruned =
          both
              ? column.stream().anyMatch(Optional::isEmpty)
              : column.stream().allMatch(Optional::isEmpty);
      branches.add(
          pruned
              ? Optional.empty()
              : Optional.of(
                  column.stream().flatMap(Optional::stream).flatMap(List::stream).toList()));
    }
    RandomProcess rest =
        both && arms.stream().anyMatch(arm -> arm.code == 0)
            ? RandomProcess.NOTHING
            : RandomProcess.of(
                process.kind(),
                arms.stream()
                    .map(arm -> arm.code == 0 ? RandomProcess.NOTHING : arm.rest)
                    .toArray(RandomProcess[]::new));
    return new Result(
        arms.stream().mapToInt(Result::code).max().orElseThrow(),
        rest,
        branches,
        arms.stream().flatMap(arm -> arm.tests.stream()).collect(Collectors.toSet()));
  }
}
