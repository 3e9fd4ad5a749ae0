package dev.aion.dsl.qchr.generator;

import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.solver.qchr.runtime.HostState;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the class that holds a model's own Java, its parameters, and the saving of its state. */
public final class HostSource {
  public static final String CLASS = "Host";

  private HostSource() {}

  /** A compiler that sees the runtime. */
  public static JavaCompiler compiler() {
    return new JavaCompiler(HostState.class.getClassLoader());
  }

  /** The class {@code Host}. */
  public static JavaSource of(Instance program) {
    Reading reading = program.reading();
    HostCode host = reading.host();
    JavaSource source = new JavaSource(CLASS);
    host.imports().forEach(passage -> source.copy(passage.text(), passage.location()));
    source.add("final class Host extends " + HostState.class.getName() + " {");
    String java =
        host.members().stream().map(HostCode.Passage::text).collect(Collectors.joining(" "));
    Set<String> words = new HashSet<>(Arrays.asList(JavaCode.code(java).split("[^\\p{L}\\d_]+")));
    for (Reading.Parameter parameter : reading.parameters().values()) {
      long value = program.valueOf(parameter);
      if (words.contains(parameter.name())) {
        source.add(Templates.parameter(parameter.name(), value), parameter.location());
      }
    }
    host.members().forEach(passage -> source.copy(passage.text(), passage.location()));
    return source.add(Templates.hostState(host.state()));
  }
}
