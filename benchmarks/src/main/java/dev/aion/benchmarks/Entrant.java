package dev.aion.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Aion or a peer, set to one piece of work.
 *
 * @param command that of one whole run
 * @param rounds the arguments by which {@link Rounds} repeats the work; empty if it is not Java
 * @param reader reads the line that one run or round printed
 * @param capSeconds when a run is given up
 * @param warmed whether a warm figure is wanted
 */
public record Entrant(
    List<String> command,
    List<String> rounds,
    Function<String, Reply> reader,
    double capSeconds,
    boolean warmed) {
  private static final double USUAL_CAP = 300;

  /** The time that a run took to solve, by its own clock, and its answer. */
  public record Reply(double seconds, String answer) {}

  /**
   * The packaged {@code aion run}.
   *
   * @param answer picks from the run's JSON what a peer must agree with
   * @param options as on the command line, with each parameter as one word: {@code -Dn=8}
   */
  public static Entrant aion(Path model, Function<JsonObject, String> answer, String... options) {

    return new Entrant(
        join(List.of(Runner.AION, "run", model.toString(), "--format", "json"), options),
        join(List.of(Rounds.AION, model.toString()), options),
        line -> {
          JsonObject json = JsonParser.parseString(line).getAsJsonObject();
          if (json.has("stoppedBy") || json.get("status").getAsString().equals("error")) {
            throw new IllegalStateException(model + " gave " + line);
          }
          return new Reply(
              Double.parseDouble(field("statistics", "solveSeconds").apply(json)),
              answer.apply(json));
        },
        USUAL_CAP,
        true);
  }

  /** A peer in Java. */
  public static Entrant java(Class<? extends Peer> peer, String... arguments) {
    List<String> rounds = join(List.of(peer.getName()), arguments);
    return new Entrant(inRounds(0, rounds), rounds, Entrant::reply, USUAL_CAP, true);
  }

  /** Any other peer. It prints one line: its seconds of solving, a space and its answer. */
  public static Entrant program(String... command) {
    return new Entrant(List.of(command), List.of(), Entrant::reply, USUAL_CAP, false);
  }

  /** Picks a number or string from a run's JSON, by the names that lead to it. */
  public static Function<JsonObject, String> field(String... path) {
    return json -> {
      JsonObject holder = json;
      for (int at = 0; at < path.length - 1; at++) {
        holder = holder.getAsJsonObject(path[at]);
      }
      return holder.get(path[path.length - 1]).getAsString().strip();
    };
  }

  /** The same, given up after this long. Its time is then a lower bound, and it has no answer. */
  public Entrant cappedAt(double seconds) {
    return new Entrant(command, rounds, reader, seconds, warmed);
  }

  /** The same without a warm figure. */
  public Entrant onlyCold() {
    return new Entrant(command, rounds, reader, capSeconds, false);
  }

  boolean isAion() {
    return rounds.indexOf(Rounds.AION) == 0;
  }

  boolean isJavaPeer() {
    return !rounds.isEmpty() && !isAion();
  }

  /**
   * The command of one round in a new JVM that has read Aion's model. Reading it loads and compiles
   * much of the JDK, so a peer in a bare JVM would start at a disadvantage.
   */
  List<String> afterReading(Entrant aion) {
    List<String> reading = isAion() ? List.of() : join(aion.rounds, Rounds.THEN);
    return inRounds(0, join(reading, rounds.toArray(String[]::new)));
  }

  static List<String> inRounds(double warmUpSeconds, List<String> arguments) {
    return join(
        jvm(Rounds.class, Double.toString(warmUpSeconds)), arguments.toArray(String[]::new));
  }

  /** The command that starts a class of this module, with the heap and collector that Aion has. */
  public static List<String> jvm(Class<?> main, String... arguments) {
    return join(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            Execution.HEAP,
            "-XX:+UseSerialGC",
            "-Daion.root=" + Runner.ROOT,
            "-cp",
            System.getProperty("java.class.path"),
            main.getName()),
        arguments);
  }

  private static Reply reply(String line) {
    String[] parts = line.strip().split("\\s+", 2);
    return new Reply(Double.parseDouble(parts[0]), parts[1]);
  }

  private static List<String> join(List<String> first, String... rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toList();
  }
}
