package dev.aion.dsl.spacetime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** A process over integers that grow, as a tree that prints itself. Every variable starts at 0. */
record RandomProcess(Kind kind, String one, String other, List<RandomProcess> parts) {
  static final RandomProcess NOTHING = of(Kind.NOTHING);

  /** A variable's first letter is its memory: s, t or w. */
  enum Kind {
    NOTHING,
    PAUSE,
    STOP,
    PRUNE,
    SPACE,
    TELL,
    INC,
    SHOW,
    WHEN,
    THEN,
    EITHER,
    BOTH,
    LOOP,
    LOCAL
  }

  static RandomProcess of(Kind kind, RandomProcess... parts) {
    return new RandomProcess(kind, "", "", List.of(parts));
  }

  private static RandomProcess on(Kind kind, String one, String other, RandomProcess... parts) {
    return new RandomProcess(kind, one, other, List.of(parts));
  }

  private static RandomProcess flow(RandomProcess body) {
    return of(Kind.LOOP, of(Kind.THEN, body, of(Kind.PAUSE)));
  }

  /** A random process beside a tree, an observer of all the outer variables, and a node limit. */
  static RandomProcess draw(Random random) {
    List<String> variables = List.of("sn", "wa", "ta", "sa", "wb", "sb");
    RandomProcess tree =
        flow(of(Kind.THEN, of(Kind.SPACE, on(Kind.INC, "wa", "")), of(Kind.SPACE, NOTHING)));
    RandomProcess limit =
        flow(
            of(
                Kind.THEN,
                on(Kind.INC, "sn", ""),
                on(Kind.WHEN, "sn", "20", of(Kind.STOP), NOTHING)));
    RandomProcess body = flow(new Drawing(random).process(4, variables, false));
    RandomProcess whole =
        of(
            Kind.EITHER,
            of(random.nextBoolean() ? Kind.BOTH : Kind.EITHER, tree, body),
            limit,
            flow(on(Kind.SHOW, String.join(", ", variables), "")));
    for (String variable : variables) {
      whole = on(Kind.LOCAL, variable, "", whole);
    }
    return whole;
  }

  /** Mostly reads early variables and writes late ones, so that many processes are causal. */
  private static final class Drawing {
    private final Random random;
    private int locals;

    Drawing(Random random) {
      this.random = random;
    }

    RandomProcess process(int depth, List<String> names, boolean inSpace) {
      int choice = depth == 0 ? random.nextInt(6) : 4 + random.nextInt(10);
      if (inSpace) {
        return choice < 11
            ? write("wb", names)
            : on(Kind.WHEN, read(names), "2", write("wb", names), NOTHING);
      }
      return switch (choice) {
        case 0, 1 -> of(Kind.PAUSE);
        case 2 -> of(Kind.PRUNE);
        case 3, 4 -> write(names.get(2 + random.nextInt(names.size() - 2)), names);
        case 5 -> of(Kind.SPACE, process(depth, names, true));
        case 6, 7, 8 ->
            of(Kind.THEN, process(depth - 1, names, false), process(depth - 1, names, false));
        case 9 ->
            on(
                Kind.WHEN,
                read(names),
                random.nextBoolean() ? read(names) : "" + random.nextInt(6),
                process(depth - 1, names, false),
                process(depth - 1, names, false));
        case 10, 11 ->
            of(
                choice == 10 ? Kind.EITHER : Kind.BOTH,
                process(depth - 1, names, false),
                process(depth - 1, names, false));
        case 12 ->
            of(
                Kind.LOOP,
                of(
                    Kind.THEN,
                    of(Kind.THEN, process(0, names, false), of(Kind.PAUSE)),
                    process(depth - 1, names, false)));
        default -> local(depth, names);
      };
    }

    private RandomProcess local(int depth, List<String> names) {
      String name = "stw".charAt(random.nextInt(3)) + "" + locals++;
      List<String> inner = new ArrayList<>(names);
      inner.add(2, name);
      return on(
          Kind.LOCAL,
          name,
          "",
          of(
              Kind.THEN,
              of(Kind.THEN, write(name, inner), process(depth - 1, inner, false)),
              on(Kind.TELL, "sb", name)));
    }

    private String read(List<String> names) {
      return names.get(random.nextInt(random.nextInt(3) == 0 ? names.size() : 3));
    }

    private RandomProcess write(String name, List<String> names) {
      String source = read(names.subList(0, Math.max(3, names.indexOf(name))));
      return random.nextInt(3) == 0
          ? on(Kind.INC, name, "")
          : on(Kind.TELL, name, source.equals(name) ? "3" : source);
    }
  }

  @Override
  public String toString() {
    List<String> texts = parts.stream().map(RandomProcess::toString).toList();
    return switch (kind) {
      case NOTHING, PAUSE, STOP, PRUNE -> kind.name().toLowerCase(Locale.ROOT);
      case SPACE, LOOP -> kind.name().toLowerCase(Locale.ROOT) + " " + texts.get(0) + " end";
      case TELL -> one + " <- " + other;
      case INC -> "readwrite " + one + ".inc()";
      case SHOW -> "System.out.println(java.util.List.of(" + one + "))";
      case WHEN ->
          "when "
              + one
              + " |= "
              + other
              + " then "
              + texts.get(0)
              + " else "
              + texts.get(1)
              + " end";
      case THEN -> String.join("; ", texts);
      case EITHER, BOTH ->
          "par " + String.join(kind == Kind.BOTH ? " <> " : " || ", texts) + " end";
      case LOCAL ->
          "par "
              + Map.of('s', "single_space", 't', "single_time", 'w', "world_line")
                  .get(one.charAt(0))
              + " LMax "
              + one
              + " = 0; "
              + texts.get(0)
              + " end";
    };
  }
}
