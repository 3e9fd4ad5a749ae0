package dev.aion.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a suite measures with: races of whole processes, and files for them to read. */
public final class Runner {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("aion.root"));

  /** The packaged command. */
  public static final String AION = ROOT.resolve("cli/target/aion/bin/aion").toString();

  private static final double WARM_UP_SECONDS = 1.5;

  private final int repeats;

  /** The medians of the repeated runs, and the last run's JSON. */
  public record Timing(double solveSeconds, double commandSeconds, JsonObject json) {
    /** The result's field, which must have the expected value. */
    public int expect(String field, int expected) {
      int actual = json.getAsJsonObject("result").get(field).getAsInt();
      if (actual != expected) {
        throw new IllegalStateException(field + " is " + actual + ", not " + expected);
      }
      return actual;
    }
  }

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
    return new Race(List.of(entrants)).run(repeats, repeats == 1 ? 0 : WARM_UP_SECONDS);
  }

  /** The same with one round, for a table of many rows. */
  public List<Figures> raceOnce(Entrant... entrants) throws IOException {
    return new Race(List.of(entrants)).run(1, repeats == 1 ? 0 : WARM_UP_SECONDS);
  }

  /** To be deleted with Timing and figure once every suite uses race and Table. */
  public Timing run(Path model, String... options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(ROOT.resolve("cli/target/aion/bin/aion").toString());
    command.addAll(List.of("run", model.toString(), "--format", "json"));
    command.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("AION_JAVA_OPTIONS", "-Xmx1g");
    double[] solving = new double[repeats];
    double[] whole = new double[repeats];
    JsonObject json = null;
    for (int at = 0; at < repeats; at++) {
      long start = System.nanoTime();
      Process process = builder.start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " gave " + out);
      }
      whole[at] = (System.nanoTime() - start) / 1e9;
      json = JsonParser.parseString(out).getAsJsonObject();
      solving[at] = json.getAsJsonObject("statistics").get("solveSeconds").getAsDouble();
    }
    return new Timing(median(solving), median(whole), json);
  }

  /** The middle value; of an even number, the upper of the two. */
  public static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** A figure with three significant digits. */
  public static String figure(double value) {
    return new BigDecimal(value).round(new java.math.MathContext(3)).toPlainString();
  }
}
