package dev.aion.benchmarks;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.DeepStack;
import dev.aion.solver.RunListener;
import dev.aion.solver.Supervisor;
import dev.aion.solver.report.JsonReport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * The main class of a measured JVM. Its arguments are the seconds of warming up, a peer's class or
 * {@link #AION}, and their own arguments. It prints a line for each round after the warming up,
 * just as a single cold run would; with no warming up, that is one round.
 */
public final class Rounds {
  static final String AION = "aion";

  /** Stands between the arguments of a model that is only read, and those of a peer. */
  static final String THEN = "then";

  private static final int MOST_ROUNDS = 5;

  private Rounds() {}

  /** See the class. */
  public static void main(String[] words) throws ExecutionException, InterruptedException {
    List<String> arguments = List.of(words).subList(1, words.length);
    long warmUp = (long) (Double.parseDouble(words[0]) * 1e9);
    FutureTask<List<String>> task = new FutureTask<>(() -> repeat(round(arguments), warmUp));
    DeepStack.thread(task).start();
    task.get().forEach(System.out::println);
  }

  private static Supplier<String> round(List<String> words)
      throws UsageException, ReflectiveOperationException {
    int then = words.indexOf(THEN);
    if (then >= 0) {
      round(words.subList(0, then));
    }
    List<String> arguments = words.subList(then + 2, words.size());
    return words.get(then + 1).equals(AION)
        ? aion(arguments)
        : peer(words.get(then + 1), arguments);
  }

  private static List<String> repeat(Supplier<String> round, long nanoseconds) {
    for (long start = System.nanoTime(); System.nanoTime() - start < nanoseconds; ) {
      round.get();
    }
    List<String> lines = new ArrayList<>();
    long start = System.nanoTime();
    do {
      lines.add(round.get());
    } while (lines.size() < MOST_ROUNDS && System.nanoTime() - start < nanoseconds);
    return lines;
  }

  private static Supplier<String> peer(String name, List<String> arguments)
      throws ReflectiveOperationException {
    Peer peer = Class.forName(name).asSubclass(Peer.class).getConstructor().newInstance();
    return () -> {
      long start = System.nanoTime();
      String answer = peer.solve(arguments);
      double seconds = (System.nanoTime() - start) / 1e9;
      return seconds + " " + answer;
    };
  }

  /** The model is read once. The arguments are its file and then the options of a run. */
  private static Supplier<String> aion(List<String> arguments) throws UsageException {
    String file = arguments.get(0);
    Map<String, String> parameters = new HashMap<>();
    Map<String, String> options = new HashMap<>();
    for (int at = 1; at < arguments.size(); at++) {
      String[] word = arguments.get(at).substring(2).split("=", 2);
      if (arguments.get(at).startsWith("-D")) {
        parameters.put(word[0], word[1]);
      } else if (word.length == 2) {
        options.put(word[0], word[1]);
      } else {
        boolean flag = at + 1 == arguments.size() || arguments.get(at + 1).startsWith("-");
        options.put(word[0], flag ? "true" : arguments.get(++at));
      }
    }
    Language language = Languages.ofFile(file).orElseThrow();
    Program program =
        language.prepare(Source.read(file), parameters, Cancellation.NEVER).program().orElseThrow();
    return () -> {
      Control control = new Control(RunListener.SILENT);
      return JsonReport.of(
          Supervisor.run(
              language.id(), file, Optional.empty(), control, () -> program.run(options, control)));
    };
  }
}
