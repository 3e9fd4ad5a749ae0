package dev.aion.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a suite measures with: races of whole processes, and files for them to read. */
public final class Runner {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("aion.root"));

  /** The packaged command. */
  public static final String AION = ROOT.resolve("cli/target/aion/bin/aion").toString();

  private static final double WARM_UP_SECONDS = 1.5;
  private static final double USUAL_PATIENCE_SECONDS = 12;
  private static final double LONG_PATIENCE_SECONDS = 45;

  private final int repeats;

  Runner(int repeats) {
    this.repeats = repeats;
  }

  /** Saves a model where the command can read it. */
  public Path model(String name, String text) throws IOException {
    Path directory = Files.createDirectories(ROOT.resolve("benchmarks/target/models"));
    return Files.writeString(directory.resolve(name), text);
  }

  /** Saves one of this module's resources as a model. */
  public Path resource(String name) throws IOException {
    try (InputStream in = Runner.class.getResourceAsStream("/" + name)) {
      return model(name.replace('/', '-'), new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  /**
   * Runs the entrants in turn, round after round, then warms up those that are Java. All must give
   * the same answer. The figures are in the order of the entrants.
   */
  public List<Figures> race(Entrant... entrants) throws IOException {
    return race(repeats, USUAL_PATIENCE_SECONDS, entrants);
  }

  /** The same with time for more rounds, for a target that is within the noise of one. */
  public List<Figures> raceClosely(Entrant... entrants) throws IOException {
    return race(repeats, LONG_PATIENCE_SECONDS, entrants);
  }

  /** The same with one round, for a table of many rows. */
  public List<Figures> raceOnce(Entrant... entrants) throws IOException {
    return race(1, USUAL_PATIENCE_SECONDS, entrants);
  }

  private List<Figures> race(int rounds, double patience, Entrant... entrants) throws IOException {
    return new Race(List.of(entrants)).run(rounds, patience, repeats == 1 ? 0 : WARM_UP_SECONDS);
  }

  /** The median of one figure of some runs. */
  public static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
    return median(runs.stream().mapToDouble(figure).toArray());
  }

  /** The middle value; of an even number, the upper of the two. */
  public static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
