package dev.aion.benchmarks.oz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random job shop with as many machines as jobs. Each job visits every machine once. */
final class JobShop {
  private static final int LONGEST = 9;

  private final List<List<Task>> jobs = new ArrayList<>();

  private record Task(int machine, int duration) {}

  /** The size is the seed too. */
  JobShop(int size) {
    Random random = new Random(size);
    for (int job = 0; job < size; job++) {
      List<Integer> machines = new ArrayList<>(IntStream.range(0, size).boxed().toList());
      Collections.shuffle(machines, random);
      jobs.add(machines.stream().map(each -> new Task(each, 1 + random.nextInt(LONGEST))).toList());
    }
  }

  /** The function that the Oz program reads its jobs from. */
  String inOz() {
    return jobs.stream()
        .map(
            job ->
                job.stream()
                    .map(task -> task.machine + "#" + task.duration)
                    .collect(Collectors.joining(" ", "[", "]")))
        .collect(Collectors.joining(" ", "fun {Jobs} [", "] end\n"));
  }

  /** Each task's machine and duration, as the peers take them. */
  List<String> numbers() {
    return jobs.stream()
        .flatMap(List::stream)
        .flatMap(task -> Stream.of("" + task.machine, "" + task.duration))
        .toList();
  }
}
