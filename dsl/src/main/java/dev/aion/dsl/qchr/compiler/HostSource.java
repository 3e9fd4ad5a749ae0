package dev.aion.dsl.qchr.compiler;

import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.qchr.reading.HostCode;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.solver.qchr.runtime.HostState;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the class that holds a model's own Java, its parameters, and the saving of its state. */
public final class HostSource {
  /** The name of the class. */
  public static final String CLASS = "Host";

  private HostSource() {}

  /** A compiler that sees the runtime. */
  public static JavaCompiler compiler() {
    return new JavaCompiler(HostState.class.getClassLoader());
  }

  /** The class {@code Host}. */
  public static JavaSource of(Reading reading) {
    HostCode host = reading.host();
    JavaSource source = new JavaSource(CLASS);
    host.imports().forEach(passage -> source.copy(passage.text(), passage.location()));
    source.add("final class Host extends " + HostState.class.getName() + " {");
    String java =
        host.members().stream().map(HostCode.Passage::text).collect(Collectors.joining(" "));
    Set<String> words = new HashSet<>(Arrays.asList(JavaCode.code(java).split("[^\\p{L}\\d_]+")));
    for (Reading.ModelConstant parameter : reading.parameters().values()) {
      long value = parameter.value();
      if (words.contains(parameter.name())) {
        String declared = (int) value == value ? "int %s = %s;" : "long %s = %sL;";
        source.add(
            "static final " + declared.formatted(parameter.name(), "" + value),
            parameter.location());
      }
    }
    host.members().forEach(passage -> source.copy(passage.text(), passage.location()));
    String size =
        host.state().stream()
            .map(state -> state.array() ? " + " + state.name() + ".length" : " + 1")
            .collect(Collectors.joining());
    return source.add(
        Templates.hostState(
            "0" + size,
            host.state().stream()
                .map(state -> each(state, "$words[$at++] = " + word(state) + ";"))
                .toList(),
            host.state().stream()
                .map(state -> each(state, element(state) + " = " + value(state) + ";"))
                .toList()));
  }

  private static String each(HostCode.State state, String statement) {
    return (state.array() ? "for (int $i = 0; $i < " + state.name() + ".length; $i++) " : "")
        + statement;
  }

  private static String element(HostCode.State state) {
    return state.name() + (state.array() ? "[$i]" : "");
  }

  private static String word(HostCode.State state) {
    return switch (state.type()) {
      case "boolean" -> element(state) + " ? 1 : 0";
      case "double" -> "Double.doubleToRawLongBits(" + element(state) + ")";
      default -> element(state);
    };
  }

  private static String value(HostCode.State state) {
    return switch (state.type()) {
      case "boolean" -> "$words[$at++] != 0";
      case "double" -> "Double.longBitsToDouble($words[$at++])";
      default -> "(" + state.type() + ") $words[$at++]";
    };
  }
}
