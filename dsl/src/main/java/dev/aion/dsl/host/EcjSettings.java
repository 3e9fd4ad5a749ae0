package dev.aion.dsl.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;

/** What decides the compiler's output, apart from its input. Asking loads none of its classes. */
final class EcjSettings {
  static final Map<String, String> OPTIONS =
      Map.of(
          CompilerOptions.OPTION_Compliance, CompilerOptions.VERSION_17,
          CompilerOptions.OPTION_Source, CompilerOptions.VERSION_17,
          CompilerOptions.OPTION_TargetPlatform, CompilerOptions.VERSION_17,
          CompilerOptions.OPTION_LineNumberAttribute, CompilerOptions.GENERATE,
          CompilerOptions.OPTION_SourceFileAttribute, CompilerOptions.GENERATE);

  /** The version and the options, as text. */
  static final String IDENTITY = version() + " " + new TreeMap<>(OPTIONS);

  private EcjSettings() {}

  private static String version() {
    String name = "/org/eclipse/jdt/internal/compiler/batch/messages.properties";
    try (InputStream in = EcjSettings.class.getResourceAsStream(name)) {
      Properties messages = new Properties();
      messages.load(Objects.requireNonNull(in, name));
      return messages.getProperty("compiler.version");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
