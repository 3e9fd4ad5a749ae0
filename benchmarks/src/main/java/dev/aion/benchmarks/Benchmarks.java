package dev.aion.benchmarks;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Runs the suites named on the command line, or all of them, and prints their tables. */
public final class Benchmarks {

  private static final int REPEATS = 5;

  private Benchmarks() {}

  /** A suite, such as a language's, is the class {@code ID.IdSuite} below this package. */
  static Suite suite(String id) {
    String name = Character.toUpperCase(id.charAt(0)) + id.substring(1) + "Suite";
    try {
      return Class.forName(Benchmarks.class.getPackageName() + "." + id + "." + name)
          .asSubclass(Suite.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException("The language " + id + " has no benchmarks", missing);
    }
  }

  static List<String> names() {
    return Stream.concat(Languages.all().stream().map(Language::id), Stream.of("start", "editor"))
        .toList();
  }

  /** The system property {@code aion.root} names the checkout. */
  public static void main(String[] names) throws IOException {
    List<String> known = names();
    if (!known.containsAll(List.of(names))) {
      System.err.println("The suites are: " + String.join(", ", known));
      System.exit(2);
    }
    Runner runner = new Runner(REPEATS);
    for (String name : names.length == 0 ? known : List.of(names)) {
      System.out.println(name + "\n\n" + suite(name).measure(runner, false));
    }
  }
}
